// Edits of the measures and their priorities. Those of the controls and the laws are in `controls.ts`.
import { InputError } from '../errors';
import { measuresOf, outrankedBy } from '../measures/ranking';
import { captionIn } from '../model';
import { MAX_MEASURES } from '../soundness';
import type { Measure, Model } from '../types';
import { compact } from './basics';

/** The measures after their events were renamed, or deleted where `map` gives nothing. */
export function redirectMeasures(
  model: Model,
  map: (event: string) => string | undefined,
): Model['measures'] {
  return model.measures?.map((measure) => {
    const [fails, when] = [measure.fails, measure.when].map((name) =>
      name === undefined ? name : map(name),
    );
    return fails === measure.fails && when === measure.when ? measure : compact({ ...measure, fails, when });
  });
}

/** An empty list is left out, so that the model is again one that never had it. */
export function withList<K extends 'controls' | 'laws' | 'measures'>(
  model: Model,
  key: K,
  list: NonNullable<Model[K]>,
): Model {
  if (list.length > MAX_MEASURES) throw new InputError(`A model holds ${MAX_MEASURES} ${key} at most.`);
  return compact({ ...model, [key]: list.length > 0 ? list : undefined });
}

function measureNamed(model: Model, name: string): Measure {
  const measure = measuresOf(model).get(name);
  if (!measure) throw new InputError(`There is no measure named "${name}".`);
  return measure;
}

function checkName(model: Model, name: string): void {
  if (name.trim() === '') throw new InputError('A measure needs a name.');
  if (measuresOf(model).has(name)) throw new InputError(`There is already a measure named "${name}".`);
}

function checked(model: Model, measure: Measure): Measure {
  const { label, fails, when, over = [] } = measure;
  const missing = [fails, when].find((event) => event !== undefined && !model.events.has(event));
  if (missing !== undefined) throw new InputError(`There is no event named "${missing}".`);
  for (const other of over) measureNamed(model, other);
  return compact({ ...measure, label: label || undefined, over: over.length > 0 ? over : undefined });
}

/** Not M1, M2, …: the diagram's badges say that, and they follow the order of the rows. */
export function freshMeasureName(model: Model): string {
  let n = 1;
  while (measuresOf(model).has(`measure_${n}`)) n++;
  return `measure_${n}`;
}

/** At the end, or at an index. */
export function addMeasure(model: Model, measure: Measure, index?: number): Model {
  const { measures = [] } = model;
  checkName(model, measure.name);
  return withList(
    model,
    'measures',
    measures.toSpliced(index ?? measures.length, 0, checked(model, measure)),
  );
}

export function changeMeasure(model: Model, name: string, change: Partial<Omit<Measure, 'name'>>): Model {
  const measure = measureNamed(model, name);
  if (Object.entries(change).every(([key, value]) => measure[key as keyof Measure] === value)) return model;
  const next = checked(model, { ...measure, ...change });
  return withList(model, 'measures', model.measures!.with(model.measures!.indexOf(measure), next));
}

/** Wherever `name` is outranked, `others` are in its place. */
function outranking(measure: Measure, name: string, others: readonly string[]): Measure {
  if (!measure.over?.includes(name)) return measure;
  const over = [...new Set(measure.over.flatMap((it) => (it === name ? others : it)))];
  return compact({ ...measure, over: over.length > 0 ? over : undefined });
}

export function renameMeasure(model: Model, name: string, newName: string): Model {
  if (name === newName) return model;
  const renamed = measureNamed(model, name);
  checkName(model, newName);
  const measures = model.measures!.map((it) =>
    outranking(it === renamed ? { ...it, name: newName } : it, name, [newName]),
  );
  return withList(model, 'measures', measures);
}

/** Those above it go on outranking those below it. */
export function deleteMeasure(model: Model, name: string): Model {
  const { over = [] } = measureNamed(model, name);
  const measures = model
    .measures!.filter((it) => it.name !== name)
    .map((it) =>
      outranking(
        it,
        name,
        over.filter((other) => other !== name && other !== it.name),
      ),
    );
  return withList(model, 'measures', measures);
}

/** The copy follows the original, and has its rank. */
export function duplicateMeasure(model: Model, name: string, copy: string): Model {
  const measure = measureNamed(model, name);
  const label = measure.label && `${measure.label} (copy)`;
  const added = addMeasure(model, { ...measure, name: copy, label }, model.measures!.indexOf(measure) + 1);
  return withList(
    added,
    'measures',
    added.measures!.map((it) => outranking(it, name, [name, copy])),
  );
}

export type Priority = readonly [winner: string, loser: string];

/** Why `winner` cannot outrank `loser`, if it cannot. */
export function refusalToRank(model: Model, [winner, loser]: Priority): string | undefined {
  const [above, below] = [measureNamed(model, winner), measureNamed(model, loser)];
  if (winner === loser) return 'A measure cannot outrank itself.';
  if (!outrankedBy(model, loser).has(winner)) return undefined;
  const quoted = (measure: Measure): string => `"${captionIn(measuresOf(model), measure)}"`;
  return `${quoted(below)} already outranks ${quoted(above)}, so this would make a cycle.`;
}

/** One that already holds, directly or through others, adds nothing. */
export function addPriorities(model: Model, priorities: readonly Priority[]): Model {
  return priorities.reduce((it, [winner, loser]) => {
    const refusal = refusalToRank(it, [winner, loser]);
    if (refusal) throw new InputError(refusal);
    if (outrankedBy(it, winner).has(loser)) return it;
    return changeMeasure(it, winner, { over: [...(measureNamed(it, winner).over ?? []), loser] });
  }, model);
}

/** Only as it is written in `over`: the winner may still outrank the loser through others. */
export function removePriority(model: Model, [winner, loser]: Priority): Model {
  const { over = [] } = measureNamed(model, winner);
  return over.includes(loser)
    ? changeMeasure(model, winner, { over: over.filter((it) => it !== loser) })
    : model;
}
