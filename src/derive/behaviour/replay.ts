// Plain evaluation of one state at a time. It shares nothing with the diagrams, so that it can check their runs.
import {
  codeOf,
  showValue,
  type Condition,
  type Constraint,
  type DccaQuestion,
  type State,
  type StateVariable,
} from './machine';
import { FIRST_SYMBOL, termsUnder, variablesIn, type MachineTerm } from './terms';
import type { Run, RunError, RunSignal } from './types';

type Valuation = (term: MachineTerm) => number;

function compute(term: MachineTerm, valueOf: Valuation, now: State, next: State): number {
  const [a, b, c] = term.operands as [MachineTerm, MachineTerm, MachineTerm];
  switch (term.operator) {
    case 'constant':
      return term.value;
    case 'failure':
      return 1;
    case 'now':
      return now[term.value]!;
    case 'next':
      return next[term.value]!;
    case 'not':
      return 1 - valueOf(a);
    case 'and':
      return Number(term.operands.every(valueOf));
    case 'or':
      return Number(term.operands.some(valueOf));
    case 'if':
      return valueOf(valueOf(a) ? b : c);
    case '=':
      return Number(valueOf(a) === valueOf(b));
    case '<':
      return Number(valueOf(a) < valueOf(b));
    case '+':
      return valueOf(a) + valueOf(b);
    case '-':
      return valueOf(a) - valueOf(b);
    case '*':
      return valueOf(a) * valueOf(b);
    case '/':
      return (valueOf(a) - (valueOf(a) % valueOf(b))) / valueOf(b);
    case 'mod':
      return valueOf(a) % valueOf(b);
  }
}

function evaluator(roots: readonly MachineTerm[]): (now: State, next?: State) => Valuation {
  const terms = termsUnder(roots);
  return (now, next = now) => {
    const values = new Float64Array((terms.at(-1)?.id ?? 0) + 1);
    const valueOf: Valuation = ({ id }) => values[id]!;
    for (const term of terms) values[term.id] = compute(term, valueOf, now, next);
    return valueOf;
  };
}

function evaluatorOf({ machine, hazard, faults }: DccaQuestion): ReturnType<typeof evaluator> {
  return evaluator([...machine.constraints, hazard, ...faults].flatMap(({ holds, fails }) => [holds, fails]));
}

function reject(reason: string): never {
  throw new Error(`A run did not replay against the model: ${reason}. This is a defect in Faultline.`);
}

/** Checks that the states are a run of the machine. The last may be one in which an expression fails. */
function replay(question: DccaQuestion, states: readonly State[]): Run {
  const { machine, hazard, faults } = question;
  const evaluate = evaluatorOf(question);
  const observed = [hazard, ...faults];
  const rows = states.map((state, step) => {
    const valueOf = evaluate(state, states[step + 1]);
    const last = step === states.length - 1;
    const outside = machine.variables.find((variable) => codeOf(variable, state[variable.index]!) < 0);
    if (outside) reject(`${outside.name} is out of range at step ${step}`);
    for (const { scope, holds, fails, place } of machine.constraints) {
      if ((scope === 'init' && step > 0) || (scope === 'step' && last)) continue;
      if (valueOf(fails) ? step < states.length - 2 : !valueOf(holds))
        reject(`step ${step} breaks line ${place.line}`);
    }
    return observed.map(({ holds }) => valueOf(holds) === 1);
  });
  const shown = ({ type }: StateVariable, value: number): RunSignal['values'][number] =>
    type === 'boolean' ? value === 1 : value < FIRST_SYMBOL ? value : showValue(machine.symbols, type, value);
  const inHazard = new Set(variablesIn([hazard.holds]));
  const shownAlready = new Set(
    observed.filter(({ holds }) => holds.operator === 'now').map(({ holds }) => holds.value),
  );
  return {
    length: states.length,
    signals: [
      ...observed.map(({ name }, i): RunSignal => ({
        name,
        role: i ? 'fault' : 'hazard',
        values: rows.map((row) => row[i]!),
      })),
      ...machine.variables
        .filter(({ index }) => !shownAlready.has(index))
        .map((variable): RunSignal => ({
          name: variable.name,
          role: 'variable',
          inHazard: inHazard.has(variable.index),
          values: states.map((state) => shown(variable, state[variable.index]!)),
        })),
    ],
  };
}

/** Checks also that the run ends in the hazard, with no fault outside `set` ever active. */
export function replayWitness(question: DccaQuestion, states: readonly State[], set: readonly string[]): Run {
  const run = replay(question, states);
  if (errorAtEnd(question, states)) reject('an expression in it has no value');
  for (const { name, role, values } of run.signals) {
    if (role === 'hazard' && !values.at(-1)) reject('it does not end in the hazard');
    if (role === 'fault' && !set.includes(name) && values.includes(true)) reject(`${name} is active in it`);
  }
  return run;
}

/** Why the run's last step or state fails, if it does. The run is cut off before a step that has no result. */
export function errorAtEnd(question: DccaQuestion, states: readonly State[]): RunError | undefined {
  const { machine, hazard, faults } = question;
  const evaluate = evaluatorOf(question);
  const [before, last] = [states.at(-2), states.at(-1)!];
  const inState = evaluate(last);
  const inStep = before && evaluate(before, last);
  const conditions: (Condition & Partial<Constraint>)[] = [...machine.constraints, hazard, ...faults];
  for (const { scope, fails } of conditions) {
    const valueOf = scope === 'step' ? inStep : scope === 'init' && before ? undefined : inState;
    if (!valueOf?.(fails)) continue;
    const causes = termsUnder([fails], ({ operator, operands }) =>
      operator === 'and' || operator === 'or' ? operands.filter(valueOf) : [],
    );
    const failure = machine.failures[causes.find(({ operator }) => operator === 'failure')!.value]!;
    const [now, next] = scope === 'step' ? [before!, last] : [last, last];
    const cause = failure.describe((term) => evaluator([term])(now, next)(term));
    const run = replay(question, scope === 'step' ? states.slice(0, -1) : states);
    const when = scope === 'step' ? `after step ${run.length - 1}` : `at step ${run.length - 1}`;
    return { reason: `${cause}, ${when} of a run.`, place: failure.place, run };
  }
  return undefined;
}
