// What is left to ask about each goal and fault. Many faults leave the same questions, and so are one case.
import { postOrder } from '../../../model/graph';
import { linkedGroups } from '../../../model/linkedGroups';
import type { Equation } from '../../smt/circuit';
import { anyOf, definitionOf, interruptionTerm, not, numbered } from '../../smt/encoding';
import type { Field } from './field';
import type { Stake } from './ranking';
import { settle, type Settled } from './settle';

/** An equation that the fault does not settle. */
export interface OpenEquation {
  readonly event: number;
  /** For a tagged dependency, what the event equals. For an overruling, the measure's call. */
  readonly term: string;
  /** For an overruling: the conflicts whose other members may all act, with the literals that say they do. */
  readonly threats?: readonly { readonly stake: Stake; readonly literals: readonly string[] }[];
}

/** Whether some equations have a solution in which `goal` holds. */
export interface Question {
  readonly id: number;
  readonly definitions: string;
  readonly equations: readonly OpenEquation[];
  readonly goal: string;
}

export interface Case {
  readonly goal: string;
  readonly faults: (string | null)[];
  /** The goal, with the equations that are tied to it. Absent where the fault settles it as false. */
  readonly reach: Question | undefined;
  /** The other equations of its cone, in independent sets. They only decide whether there is a state. */
  readonly others: readonly Question[];
  /** The same of the equations in `reach`. */
  readonly own: readonly Question[];
}

interface Knot {
  readonly question: Question;
  readonly events: ReadonlySet<number>;
}

/** The circuit under one fault. */
class Scenario {
  readonly values: readonly Settled[];
  readonly open: readonly (OpenEquation & { readonly name: string; readonly events: number[] })[];
  private readonly knots = new Map<string, Knot[]>();

  constructor(
    private readonly field: Field,
    fault: number | null,
    private readonly questions: Map<string, Question>,
  ) {
    this.values = settle(field, fault);
    this.open = field.circuit.equations
      .filter(({ dependents }) => this.values[dependents[0]!] === undefined)
      .map((equation) => this.opened(equation));
  }

  private readonly symbolOf = (event: number): string => String(this.values[event] ?? numbered(event));

  /** The unsettled events that these depend on through gates, inputs first. */
  openUnder(events: readonly number[]): number[] {
    const { circuit } = this.field;
    const open = (some: readonly number[]): number[] => some.filter((it) => this.values[it] === undefined);
    return postOrder(open(events), (at) => open(circuit.equationOf(at)?.dependents ?? circuit.inputs[at]!));
  }

  private opened(equation: Equation): Scenario['open'][number] {
    const { values, symbolOf } = this;
    const { dependency: name, dependents, covered, independent } = equation;
    const event = dependents[0]!;
    const contests = this.field.contests
      .get(event)
      ?.filter(({ roles }) => roles.every(({ when, fails }) => values[when] !== false && !values[fails]));
    const read = contests?.flatMap(({ roles }) => roles.flatMap(({ when, fails }) => [when, fails]));
    return {
      name,
      event,
      events: this.openUnder([event, ...covered, ...(read ?? [independent])]),
      term: contests ? anyOf(covered.map(symbolOf)) : interruptionTerm(equation, symbolOf),
      threats: contests?.map((stake) => ({
        stake,
        literals: stake.roles.flatMap(({ when, fails }) => [
          ...(values[when] ? [] : [numbered(when)]),
          ...(values[fails] === false ? [] : [not(numbered(fails))]),
        ]),
      })),
    };
  }

  question(equations: readonly OpenEquation[], events: Iterable<number>, top?: number): Question {
    const { circuit } = this.field;
    const sorted = [...new Set(events)].sort((a, b) => a - b);
    const termOf = (at: number): string | undefined => {
      const first = circuit.equationOf(at)?.dependents[0];
      return first === undefined || first === at ? definitionOf(circuit, at, this.symbolOf) : numbered(first);
    };
    const definitions = [
      ...sorted.map((at) => `(declare-const ${numbered(at)} Bool)`),
      ...sorted.map((at) => termOf(at) && `(assert (= ${numbered(at)} ${termOf(at)}))`),
    ].join('');
    const goal = top === undefined ? 'true' : this.symbolOf(top);
    const terms = equations.map(({ event, term, threats }) => [
      event,
      term,
      threats?.map((it) => [it.stake.id, it.literals]),
    ]);
    const key = JSON.stringify([definitions, goal, terms]);
    if (!this.questions.has(key))
      this.questions.set(key, { id: this.questions.size, definitions, equations, goal });
    return this.questions.get(key)!;
  }

  knotsAmong(dependencies: ReadonlySet<string>): Knot[] {
    const equations = this.open.filter(({ name }) => dependencies.has(name));
    const key = equations.map(({ event }) => event).join();
    if (!this.knots.has(key)) {
      const knots = linkedGroups(equations, ({ events }) => events).map((group) => {
        const events = new Set(group.flatMap((it) => it.events));
        return { question: this.question(group, events), events };
      });
      this.knots.set(key, knots);
    }
    return this.knots.get(key)!;
  }
}

/** Every goal with no fault and with each fault of its present cone, in the order of the goals. */
export function casesOf(field: Field): Case[] {
  const { circuit } = field;
  const questions = new Map<string, Question>();
  const goals = field.cones.map(({ top, faults, dependencies }) => ({
    goal: top,
    top: circuit.numberOf(top),
    faults: new Set<string | null>([null, ...faults]),
    dependencies: new Set(dependencies),
    cases: new Map<string, Case>(),
  }));
  for (const number of [null, ...circuit.faults]) {
    const fault = number === null ? null : circuit.nameOf(number);
    const scenario = new Scenario(field, number, questions);
    for (const { goal, top, dependencies, cases } of goals.filter(({ faults }) => faults.has(fault))) {
      const under = scenario.openUnder([top]);
      const knots = scenario.knotsAmong(dependencies);
      const tied = knots.filter(({ events }) => under.some((event) => events.has(event)));
      const own = tied.map(({ question }) => question);
      const others = knots.filter((knot) => !tied.includes(knot)).map(({ question }) => question);
      const equations = own.flatMap((it) => it.equations);
      const reach =
        scenario.values[top] === false
          ? undefined
          : scenario.question(equations, [...under, ...tied.flatMap(({ events }) => [...events])], top);
      const key = [reach, ...others].map((it) => it?.id).join();
      if (!cases.has(key)) cases.set(key, { goal, faults: [], reach, own, others });
      cases.get(key)!.faults.push(fault);
    }
  }
  return goals.flatMap(({ cases }) => [...cases.values()]);
}
