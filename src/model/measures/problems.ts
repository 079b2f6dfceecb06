// What keeps the conflicts of measures from being known. Each of these blocks the goals above the measures that it touches.
import { placeText } from '../errors';
import { captionOf } from '../model';
import type { Measure, Model } from '../types';
import { spellList } from '../words';
import { foundIn } from './found';
import { outrankedBy } from './ranking';
import { arithmeticOf, controlProblem, type FormulaReading } from './reading';
import { formulaText, quotedMeasure } from './words';

/** Where in the Measures view a problem can be mended. */
export type MeasurePlace =
  | { readonly measure: string; readonly field?: 'fails' | 'when' | 'demands' | 'over' }
  | { readonly control: string }
  | { readonly law: number };

export interface MeasureProblem {
  readonly message: string;
  /** The failures of the measures that it touches. */
  readonly events: readonly string[];
  readonly place: MeasurePlace;
}

const MOST_NAMED = 4;

function errorText({ reason, place: { line = 1, column } }: NonNullable<FormulaReading['error']>): string {
  const where = placeText({ line: line > 1 ? line : undefined, column });
  return `${where && `, at ${where}`}: ${reason}`;
}

export function failuresOf(measures: readonly Measure[] = []): string[] {
  return [...new Set(measures.flatMap(({ fails }) => fails ?? []))];
}

function* ownProblems(model: Model, measure: Measure): Generator<['fails' | 'when', string]> {
  const { fails, when } = measure;
  const gate = fails === undefined ? undefined : model.events.get(fails);
  if (!gate) yield ['fails', 'has no gate for its failure'];
  else if (gate.kind !== 'gate' || gate.type !== 'or')
    yield ['fails', `needs an OR gate as its failure, and "${captionOf(model, gate.name)}" is not one`];
  if (when === undefined) yield ['when', 'has no event that calls it'];
}

export function* measureProblems(model: Model): Generator<MeasureProblem> {
  const { controls = [], laws = [], measures = [] } = model;
  if (controls.length + laws.length + measures.length === 0) return;
  const arithmetic = arithmeticOf(model);
  const all = failuresOf(measures);
  const failuresAt = (places: readonly number[]): string[] => failuresOf(places.map((at) => measures[at]!));
  const groupAt = new Map(
    arithmetic.groups.flatMap((group) => {
      const failures = failuresAt(group.measures);
      return group.measures.map((at) => [at, failures] as const);
    }),
  );
  const listed = (some: readonly Measure[]): string =>
    spellList(
      some.map((measure) => quotedMeasure(model, measure)),
      MOST_NAMED,
    );

  // Where a control or a law is in doubt, so is whether anything can hold at all.
  for (const control of controls) {
    const problem = controlProblem(control);
    if (problem)
      yield {
        message: `Control "${control.name}" ${problem}.`,
        events: all,
        place: { control: control.name },
      };
  }
  for (const [law, { error }] of arithmetic.laws.entries()) {
    const what = laws[law]!.trim() === '' ? ' is empty.' : error && errorText(error);
    if (what) yield { message: `Law ${law + 1}${what}`, events: all, place: { law } };
  }

  const inCycles = new Set<Measure>();
  for (const [at, measure] of measures.entries()) {
    const { name, demands } = measure;
    const [it, events] = [quotedMeasure(model, measure), groupAt.get(at)!];
    for (const [field, problem] of ownProblems(model, measure))
      yield { message: `The measure ${it} ${problem}.`, events, place: { measure: name, field } };
    const { error, controls: named } = arithmetic.demands[at]!;
    if (error) {
      const message =
        demands.trim() === '' ? `The measure ${it} has no demand.` : `The demand of ${it}${errorText(error)}`;
      yield { message, events: named ? events : all, place: { measure: name, field: 'demands' } };
    }
    const below = outrankedBy(model, name);
    if (!below.has(name) || inCycles.has(measure)) continue;
    const cycle = measures.filter(
      (other) => below.has(other.name) && outrankedBy(model, other.name).has(name),
    );
    for (const member of cycle) inCycles.add(member);
    const how = cycle.length > 1 ? 'outrank each other' : 'outranks itself';
    yield {
      message: `The priorities form a cycle: ${listed(cycle)} ${how}.`,
      events: [...new Set(cycle.flatMap((member) => groupAt.get(measures.indexOf(member))!))],
      place: { measure: name, field: 'over' },
    };
  }

  const { contradiction, unfinished = [] } = foundIn(model) ?? {};
  if (contradiction) {
    const texts = spellList(contradiction.map((at) => formulaText(model, laws[at]!)));
    const numbers = spellList(contradiction.map((at) => String(at + 1)));
    const message =
      contradiction.length > 1
        ? `Laws ${numbers} contradict each other: ${texts}.`
        : `Law ${numbers} cannot hold within the ranges of the controls: ${texts}.`;
    yield { message, events: all, place: { law: contradiction[0]! } };
  }
  for (const { measures: places, reason } of unfinished) {
    const some = places.map((at) => measures[at]!);
    const message = `The conflicts of ${listed(some)} were not all found. ${reason}`;
    yield { message, events: failuresOf(some), place: { measure: some[0]!.name } };
  }
}
