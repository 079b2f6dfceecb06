// The check as a script that any installation of Z3 can run, so that an assessor need not trust ours.
import { dataCaveatsOf } from '../../model/caveats';
import { InputError } from '../../model/errors';
import { expandModel } from '../../model/expand';
import { coneOf, goalsOf } from '../../model/graph';
import { overrulingsOf } from '../../model/measures/overrulings';
import { isLatent } from '../../model/model';
import type { Model } from '../../model/types';
import { TOOL_VERSION } from '../../model/version';
import { checkGoal } from '../check/check';
import { kindsOf } from '../check/latent/kinds';
import { isSettled } from '../check/results';
import type { GoalCheck } from '../check/types';
import { verdictText } from '../check/wording';
import { stillOpen } from '../doubts/results';
import { findDoubts } from '../doubts/search';
import { doubtText } from '../doubts/wording';
import { arithmeticScript } from '../measures/script';
import { EventCircuit } from './circuit';
import { allOf, anyOf, atMost, definitionOf, equationTerm, expecting, not, type SymbolOf } from './encoding';
import { latentQueries } from './latentScript';
import { described, quoted, RULE, symbolFor, type Script } from './scriptText';
import { withSession } from './session';
import type { Z3 } from './z3';

function symbolsOf(circuit: EventCircuit): SymbolOf {
  return (event) => symbolFor(circuit.nameOf(event), event);
}

function* eventsAndGates(circuit: EventCircuit, symbolOf: SymbolOf): Generator<string> {
  yield '\n; The events of its cone. Each is true when it has occurred.';
  for (const [number, event] of circuit.events.entries())
    yield `(declare-const ${symbolOf(number)} Bool) ; ${isLatent(event) ? 'latent ' : ''}${event.kind} ${described(event)}`;
  yield '\n; Gates and house events';
  for (const number of circuit.events.keys()) {
    const term = definitionOf(circuit, number, symbolOf);
    if (term !== undefined) yield `(assert (= ${symbolOf(number)} ${term}))`;
  }
}

function* formulas(model: Model, circuit: EventCircuit, symbolOf: SymbolOf): Generator<string> {
  yield* eventsAndGates(circuit, symbolOf);
  for (const equation of circuit.equations) {
    const overruled = overrulingsOf(model).get(equation.dependency)?.measure;
    yield overruled
      ? `\n; Measure ${quoted(overruled.name)} is overruled: it is opposed, and it is called`
      : `\n; Dependency ${quoted(equation.dependency)}: its measure works, and a covered event has occurred`;
    yield `(assert ${equationTerm(equation, symbolOf)})`;
  }
  const faults = circuit.faults.map(symbolOf);
  yield '\n; The limit on faults, which holds where a query assumes it';
  yield `(declare-const one-fault-at-most Bool)\n(assert (=> one-fault-at-most ${atMost(1, faults)}))`;
  yield `(declare-const no-fault Bool)\n(assert (= no-fault ${not(anyOf(faults))}))`;
}

function query(assumptions: readonly string[], satisfiable: boolean): string {
  return expecting(['one-fault-at-most', ...assumptions], satisfiable);
}

const singleStateless = ({ inconsistent }: GoalCheck): GoalCheck['inconsistent'] =>
  inconsistent.filter(({ faults }) => faults.length < 2);

function* questions(circuit: EventCircuit, symbolOf: SymbolOf, result: GoalCheck): Generator<string> {
  const symbolNamed = (fault: string): string => symbolOf(circuit.numberOf(fault));
  const goal = symbolNamed(result.top);
  const violating = result.violations.flatMap(({ fault }) => (fault === null ? [] : symbolNamed(fault)));
  const faultless = result.verdict === 'fails-without-fault';
  yield `\n; Can the goal be reached with at most one fault?\n${query([goal], result.violations.length > 0)}`;
  yield `\n; With none?\n${query([goal, 'no-fault'], faultless)}`;
  if (violating.length > 0) {
    yield '\n; With each of these faults alone?';
    for (const fault of violating) yield query([goal, fault], true);
    yield `\n; With any other?\n(declare-const other Bool)\n(assert (= other ${allOf(violating.map(not))}))`;
    yield query([goal, 'other'], false);
  }
  if (circuit.equations.length === 0) return;
  yield '\n; Is there a state with no fault, and with each fault alone? Where there is none, nothing is proved.';
  const inconsistent = new Set(
    singleStateless(result).map(({ faults }) => faults.map(symbolNamed)[0] ?? 'no-fault'),
  );
  for (const cause of ['no-fault', ...circuit.faults.map(symbolOf)])
    yield query([cause], !inconsistent.has(cause));
}

/** Formulas that contradict each other would pass every query that expects `unsat`, but not these. */
function* notEmpty(
  circuit: EventCircuit,
  symbolOf: SymbolOf,
  result: GoalCheck,
  reachable: boolean,
): Generator<string> {
  const hasState = singleStateless(result).length <= circuit.faults.length;
  yield `\n; Is the proof about anything? Has the model a state with at most one fault?\n${query([], hasState)}`;
  yield '\n; Can the goal be reached once the limit on faults is lifted?';
  if (!reachable) yield '; It cannot, so that no single fault reaches it shows nothing.';
  yield expecting([symbolOf(circuit.numberOf(result.top))], reachable);
}

/** It has a scope of its own, since the equations, once asserted, would hide the sets that have no state. */
function latentPart(z3: Z3, circuit: EventCircuit, symbolOf: SymbolOf, result: GoalCheck): string[] {
  if (result.verdict === 'fails-without-fault' || kindsOf(circuit).latent.length === 0) return [];
  return [
    '\n(push 1) ; The same goal after latent faults',
    ...eventsAndGates(circuit, symbolOf),
    ...latentQueries(z3, circuit, symbolOf, result),
    '(pop 1)',
  ];
}

/** Checks every goal, and writes its formulas with the answers that they should give. */
export function writeSmtLib(z3: Z3, model: Model): Script {
  const expanded = expandModel(model);
  const results = goalsOf(model).map((top) => checkGoal(z3, model, top, { chainsPerFault: 1 }));
  const omission = ({ top, blockers, gaveUp }: GoalCheck): string =>
    `The goal ${quoted(top)} is left out, as it cannot be checked: ${blockers[0] ?? gaveUp}`;
  if (!results.some(isSettled))
    throw new InputError(results[0] ? omission(results[0]) : 'The model has no goal to check.');

  const open = stillOpen(model, findDoubts(z3, model, results));
  const doubts = open.doubts.map((doubt) => doubtText(model, doubt));
  const sections = results.map((result) => {
    if (!isSettled(result)) return `; ${quoted(omission(result))}`;
    const circuit = new EventCircuit(expanded, coneOf(expanded, result.top));
    const symbolOf = symbolsOf(circuit);
    const demand = { equations: circuit.equations, goal: circuit.numberOf(result.top) };
    const reachable =
      result.violations.length > 0 || withSession(z3, circuit, (session) => session.possible(demand, []));
    return [
      `${RULE}\n; Goal ${described(expanded.events.get(result.top)!)}\n; ${verdictText(result, open)}.`,
      '(push 1)',
      ...formulas(model, circuit, symbolOf),
      ...questions(circuit, symbolOf, result),
      ...notEmpty(circuit, symbolOf, result, reachable),
      '(pop 1)',
      ...latentPart(z3, circuit, symbolOf, result),
    ].join('\n');
  });
  const header = [
    `; The single-fault check of ${quoted(model.title)}, written by Faultline ${TOOL_VERSION}.`,
    '; Run it with `z3 FILE`. Each query prints one line, and Z3 reports an error wherever that line',
    "; is not the query's expected answer.",
    ...doubts.map((doubt) => `; Doubt: ${quoted(doubt)}`),
    ...dataCaveatsOf(model).map((caveat) => `; Caution: ${quoted(caveat)}`),
  ].join('\n');
  const arithmetic = arithmeticScript(z3, model);
  return {
    text: `${[header, ...sections].join('\n\n')}\n${arithmetic.text}`,
    notices: [
      ...results.flatMap((it) => (isSettled(it) ? [] : { message: omission(it), affectsResults: true })),
      ...arithmetic.notices,
    ],
  };
}
