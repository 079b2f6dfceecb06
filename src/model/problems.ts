import { groupProblem } from './commonCause';
import { coneOf, dependentsOf, coveredOf } from './graph';
import { foundIn } from './measures/found';
import { expandMeasures, overrulingsOf } from './measures/overrulings';
import { failuresOf, measureProblems, type MeasurePlace } from './measures/problems';
import { measureSlips } from './measures/slips';
import { quotedMeasure } from './measures/words';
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
  /** For a problem of a measure, a control or a law. */
  readonly place?: MeasurePlace;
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
  for (const problem of measureProblems(model)) yield { severity: 'error', ...problem };
  for (const problem of measureSlips(model)) yield { severity: 'warning', ...problem };
  for (const { event, measure } of overrulingsOf(model).values()) {
    if (!causesOf(expandMeasures(model), measure.when).has(event.name)) continue;
    yield {
      severity: 'warning',
      message: `The measure ${quotedMeasure(model, measure)} can keep itself overruled, as its failure bears on its own call, "${captionOf(model, measure.when)}".`,
      events: [measure.fails],
      place: { measure: measure.name, field: 'when' },
    };
  }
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

/** What keeps analyses from running: the errors, and conflicts that are yet to be found, which nobody need mend. */
export function errorsOf(model: Model): Problem[] {
  const errors = problemsOf(model).filter(({ severity }) => severity === 'error');
  if (foundIn(model)) return errors;
  const message = 'The conflicts of the measures have not been found yet.';
  const place = { measure: model.measures![0]!.name };
  return [...errors, { severity: 'error', message, events: failuresOf(model.measures), place }];
}

/** The errors that keep this gate from being analysed. Ask before expanding the model. */
export function blockersOf(model: Model, top: string): Problem[] {
  const errors = errorsOf(model);
  if (errors.length === 0) return errors;
  const cone = new Set(coneOf(expandMeasures(model), top).events);
  return errors.filter(({ events }) => events.some((name) => cone.has(name)));
}
