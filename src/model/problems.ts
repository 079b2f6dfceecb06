import { groupProblem } from './commonCause';
import { coneOf, dependentsOf, coveredOf } from './graph';
import { memoize } from './memo';
import { captionIn, captionOf } from './model';
import { unusedOf } from './trees';
import type { Dependency, Gate, Model } from './types';
import { counted } from './words';

/** Something unfinished or suspect. An error blocks the analysis of every goal whose cone holds one of its events. */
export interface Problem {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** The events that wear the mark. */
  readonly events: readonly string[];
  /** It says only that its events are unused. */
  readonly unused?: boolean;
}

function gateProblem({ type, k = 0, inputs }: Gate): string | undefined {
  const n = inputs.length;
  if (n === 0) return 'has no inputs';
  if (type === 'atleast' && k > n) return `needs ${k} failed inputs, but has only ${n}`;
  if (type === 'not' && n > 1) return `is a NOT gate, which takes one input, but has ${n}`;
  if (type === 'inhibit' && n < 2) return 'is an inhibit gate, which needs an input and a condition';
  return undefined;
}

function* dependencyProblems(model: Model, dependency: Dependency): Generator<Problem> {
  const dependents = dependentsOf(model, dependency.name);
  const events = dependents.map(({ name }) => name);
  const it = `Dependency "${captionIn(model.dependencies, dependency)}"`;
  if (dependency.independent === undefined)
    yield { severity: 'error', message: `${it} has no independent event.`, events };
  if (dependents.length === 0) {
    const marked = dependency.independent === undefined ? [] : [dependency.independent];
    yield {
      severity: 'warning',
      message: `${it} has no dependent event, so it interrupts nothing.`,
      events: marked,
    };
  }
  // One missing covered event leaves the equation of every dependent event of the dependency unfinished.
  for (const event of dependents.filter(({ covered }) => covered === undefined)) {
    const marked = [event.name, ...events.filter((name) => name !== event.name)];
    yield {
      severity: 'error',
      message: `Dependent event "${captionOf(model, event.name)}" has no covered event.`,
      events: marked,
    };
  }
  for (const covered of coveredOf(model, dependency.name)) {
    const causes = causesOf(model, covered);
    for (const event of dependents.filter(({ name }) => causes.has(name))) {
      const message = `Dependent event "${captionOf(model, event.name)}" can keep itself true, through the covered event "${captionOf(model, covered)}".`;
      yield { severity: 'warning', message, events: [event.name] };
    }
  }
}

/** What a chain through this event could hold: its inputs and, from dependent events, their covered events. */
function causesOf(model: Model, name: string): Set<string> {
  const causes = new Set([name]);
  for (const cause of causes) {
    const event = model.events.get(cause);
    if (event?.kind === 'gate') for (const input of event.inputs) causes.add(input);
    if (event?.kind === 'dependent')
      for (const covered of coveredOf(model, event.dependency)) causes.add(covered);
  }
  return causes;
}

function* findProblems(model: Model): Generator<Problem> {
  for (const event of model.events.values()) {
    const problem = event.kind === 'gate' && gateProblem(event);
    if (problem)
      yield {
        severity: 'error',
        message: `"${captionOf(model, event.name)}" ${problem}.`,
        events: [event.name],
      };
  }
  for (const dependency of model.dependencies.values()) yield* dependencyProblems(model, dependency);
  for (const group of model.commonCauses.values()) {
    const problem = groupProblem(group);
    if (problem)
      yield {
        severity: 'error',
        message: `Common cause group "${captionIn(model.commonCauses, group)}" ${problem}.`,
        events: group.members,
      };
  }
  for (const name of unusedOf(model)) {
    yield {
      severity: 'warning',
      message: `"${captionOf(model, name)}" is not an input of any gate.`,
      events: [name],
      unused: true,
    };
  }
}

/** Errors first. */
export const problemsOf = memoize((model: Model): readonly Problem[] =>
  [...findProblems(model)].sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error')),
);

/** The problems as a list shows them, where all unused events are one line. */
export const listedProblemsOf = memoize((model: Model): readonly Problem[] => {
  const events = [...unusedOf(model)];
  if (events.length < 2) return problemsOf(model);
  const message = `${counted(events.length, 'event')} are not an input of any gate.`;
  return [
    ...problemsOf(model).filter(({ unused }) => !unused),
    { severity: 'warning', message, events, unused: true },
  ];
});

/** The errors that keep this gate from being analysed. Ask before expanding common causes. */
export function blockersOf(model: Model, top: string): Problem[] {
  const errors = problemsOf(model).filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return errors;
  const cone = new Set(coneOf(model, top).events);
  return errors.filter(({ events }) => events.some((name) => cone.has(name)));
}
