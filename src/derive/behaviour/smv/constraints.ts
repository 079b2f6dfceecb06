import { InputError } from '../../../model/errors';
import { postOrder } from '../../../model/graph';
import { printExpression, type Position } from '../../../model/syntax';
import { showValue, type Constraint, type StateVariable } from '../machine';
import { variablesIn, type MachineTerm } from '../terms';
import type { SmvExpressions } from './expressions';
import type { ModulePart } from './instances';
import type { ValueChoice, Meaning } from './meaning';
import { describe, type Operations } from './operations';

type Scope = Constraint['scope'];

const NO_INPUTS: Record<Scope, string> = {
  init: 'in the first state',
  state: 'in every state',
  step: 'inside "next"',
};

function leftSide(scope: Scope, { name }: StateVariable): string {
  return scope === 'state' ? name : `${scope === 'init' ? 'init' : 'next'}(${name})`;
}

/** Turns ASSIGN, INIT, TRANS, INVAR and FROZENVAR into constraints. */
export class Constraints {
  private readonly assignments = new Map<string, Constraint>();
  /** For each assignment, the variables that it reads in the state that it sets. */
  private readonly reads = new Map<string, number[]>();
  private readonly others: Constraint[] = [];

  constructor(
    private readonly operations: Operations,
    private readonly expressions: SmvExpressions,
    private readonly symbols: readonly string[],
    private readonly variables: readonly StateVariable[],
  ) {}

  add({ instance, declarations }: ModulePart): void {
    const { operations, expressions } = this;
    for (const declaration of declarations) {
      if (declaration.kind !== 'assign' && declaration.kind !== 'constraint') continue;
      const { scope, value: expression } = declaration;
      const value = expressions.complete(() => expressions.meaningOf(expression, instance));
      if (declaration.kind === 'assign') {
        const { target } = declaration;
        const assigned = expressions.complete(() => expressions.meaningOf(target, instance));
        this.assign(scope, assigned, value, printExpression(target), target.at);
      } else {
        const { term, fails } = operations.boolean(value, expression.at);
        this.checkTime(scope, [term, fails], expression.at);
        this.others.push({ scope, holds: term, fails, place: operations.placeOf(expression.at) });
      }
    }
  }

  private checkTime(scope: Scope, read: readonly MachineTerm[], at: Position): void {
    if (scope !== 'step' && read.some((term) => term.readsNext)) {
      this.operations.refuse('"next" can be used only in TRANS and in assignments to next(…).', at);
    }
    // An input labels a step, so it has no value in a state. Definitions are expanded by now, and cannot hide one.
    const input = variablesIn(read, scope === 'step' ? 'next' : 'now')
      .map((index) => this.variables[index]!)
      .find(({ section }) => section === 'IVAR');
    if (input)
      this.operations.refuse(
        `This reads "${input.name}" ${NO_INPUTS[scope]}, but it is declared in IVAR, and an input belongs to a step. Declare it in VAR to make it part of the state.`,
        at,
      );
  }

  private assign(scope: Scope, assigned: Meaning, value: Meaning, written: string, at: Position): void {
    const operations: Operations = this.operations;
    const { terms } = operations;
    if (assigned.kind === 'array') {
      const { elements } = operations.sameShape(assigned, value, at);
      assigned.elements.forEach((element, i) => this.assign(scope, element, elements[i]!, written, at));
      return;
    }
    if (assigned.kind !== 'scalar' || !assigned.variable) {
      operations.refuse(
        `"${written}" cannot be assigned: it is ${describe(assigned)}, but not one variable.`,
        at,
      );
    }
    const target = assigned.variable;
    if (target.section === 'IVAR' || (target.section === 'FROZENVAR' && scope !== 'init')) {
      operations.refuse(
        `${leftSide(scope, target)} cannot be assigned, as it is declared in ${target.section}.`,
        at,
      );
    }
    const rivals: Scope[] = scope === 'state' ? ['state', 'init', 'step'] : ['state', scope];
    for (const rival of rivals) {
      const earlier = this.assignments.get(leftSide(rival, target));
      if (earlier)
        operations.refuse(
          `${leftSide(rival, target)} is already assigned, on line ${earlier.place.line}.`,
          at,
        );
    }
    const choice = operations.choice(value, at);
    operations.comparable(assigned, choice, at);
    const read = [choice.fails, ...choice.options.flatMap(({ guard, low }) => [guard, low])];
    this.checkTime(scope, read, at);
    const own = terms.variable(scope === 'step' ? 'next' : 'now', target.index, target.low, target.high);
    this.assignments.set(leftSide(scope, target), {
      scope,
      target,
      holds: operations.contains(choice, own),
      fails: terms.or([choice.fails, this.leavesRange(scope, target, choice, at)]),
      place: operations.placeOf(at),
    });
    this.reads.set(leftSide(scope, target), variablesIn(read, scope === 'step' ? 'next' : 'now'));
  }

  private leavesRange(
    scope: Scope,
    target: StateVariable,
    { options }: ValueChoice,
    at: Position,
  ): MachineTerm {
    const { operations } = this;
    const { terms } = operations;
    const show = (value: number): string => showValue(this.symbols, target.type, value);
    const spans = target.values?.map((value) => [value, value] as const) ?? [
      [target.low, target.high] as const,
    ];
    const domain: ValueChoice = {
      kind: 'choice',
      type: target.type,
      options: spans.map(([low, high]) => ({
        guard: terms.true,
        low: terms.constant(low),
        high: terms.constant(high),
      })),
      fails: terms.false,
    };
    const allowed = (): string =>
      target.values ? `{${target.values.map(show).join(', ')}}` : `${show(target.low)}..${show(target.high)}`;
    return terms.or(
      options.map((option) => {
        const outside = terms.and([option.guard, terms.not(operations.covers(domain, option))]);
        return operations.failure(outside, at, (valueOf) => {
          const offered = [...new Set([option.low, option.high])]
            .map((term) => show(valueOf(term)))
            .join('..');
          return `${leftSide(scope, target)} can be ${offered}, which is outside ${allowed()}`;
        });
      }),
    );
  }

  /** All constraints, with each assignment after those that it reads. A circle of them is refused. */
  ordered(): Constraint[] {
    const { variables } = this;
    const { terms } = this.operations;
    const ordered = new Set<Constraint>();
    for (const scope of ['step', 'init'] as const) {
      const setter = (variable: StateVariable): string[] =>
        [leftSide(scope, variable), variable.name].filter((name) => this.assignments.has(name));
      const needs = (name: string): string[] =>
        this.reads.get(name)!.flatMap((index) => setter(variables[index]!));
      const done = new Set<string>();
      for (const name of postOrder(variables.flatMap(setter), needs)) {
        const assignment = this.assignments.get(name)!;
        const later = needs(name).find((other) => !done.has(other));
        if (later !== undefined) {
          const through = later === name ? '' : `, through ${later}`;
          throw new InputError(`${name} is assigned in terms of itself${through}.`, assignment.place);
        }
        done.add(name);
        ordered.add(assignment);
      }
    }
    for (const target of variables.filter(({ section }) => section === 'FROZENVAR')) {
      const at = (time: 'now' | 'next'): MachineTerm =>
        terms.variable(time, target.index, target.low, target.high);
      ordered.add({
        scope: 'step',
        target,
        holds: terms.equal(at('next'), at('now')),
        fails: terms.false,
        place: {},
      });
    }
    return [...ordered, ...this.others];
  }
}
