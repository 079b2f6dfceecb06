// A measure is copied with its failure. It takes along the controls and the laws that its demand rests on.
import { sameFields } from '../changes';
import { InputError } from '../errors';
import { postOrder } from '../graph';
import { namesIn } from '../measures/names';
import { measuresOf } from '../measures/ranking';
import { byName, uniqueName } from '../model';
import type { Control, Measure, Model } from '../types';
import { rangeText } from '../words';
import { compact } from './basics';

type MeasureParts = Pick<Model, 'controls' | 'laws' | 'measures'>;

function listed({ controls = [], laws = [], measures = [] }: MeasureParts): MeasureParts {
  const some = <T>(items: readonly T[]): readonly T[] | undefined => (items.length > 0 ? items : undefined);
  return compact({ controls: some(controls), laws: some(laws), measures: some(measures) });
}

/** Gives the measures that an event is the failure of. */
export function measuresByFailure({ measures = [] }: Model): (event: string) => readonly Measure[] {
  const index = new Map<string | undefined, Measure[]>();
  for (const measure of measures) index.set(measure.fails, [...(index.get(measure.fails) ?? []), measure]);
  return (event) => index.get(event) ?? [];
}

function mentionedIn(formula: string): string[] {
  try {
    return namesIn(formula);
  } catch (error) {
    // Its Problem comes along with it.
    if (error instanceof InputError) return [];
    throw error;
  }
}

/** These measures as they stand alone. A priority that held through a measure left behind becomes a direct one. */
export function partsFor(model: Model, chosen: readonly Measure[]): MeasureParts {
  if (chosen.length === 0) return {};
  const { controls = [], laws = [] } = model;
  const [known, kept] = [byName(controls), byName(chosen)];
  const controlsIn = (formula: string): string[] => mentionedIn(formula).filter((name) => known.has(name));
  const named = laws.map(controlsIn);
  const needed = new Set(
    postOrder(
      chosen.flatMap(({ demands }) => controlsIn(demands)),
      (control) => named.filter((names) => names.includes(control)).flat(),
    ),
  );
  const below = (name: string): readonly string[] =>
    kept.has(name) ? [] : (measuresOf(model).get(name)!.over ?? []);
  return listed({
    controls: controls.filter(({ name }) => needed.has(name)),
    laws: laws.filter((_, i) => named[i]!.some((name) => needed.has(name))),
    measures: chosen.map((measure) => {
      const over = postOrder(measure.over ?? [], below).filter((name) => kept.has(name));
      return compact({ ...measure, over: over.length > 0 ? over : undefined });
    }),
  });
}

/** Under another name it would be another control, and the conflicts over it would go unseen. So it is refused. */
function requireAlike(own: Control, copied: Control): void {
  const plain = (control: Control): Control => ({ ...control, values: control.values?.toSorted() });
  const unitsDiffer = own.unit && copied.unit && own.unit !== copied.unit;
  if (!unitsDiffer && sameFields('control', plain(own), plain(copied), ['logic'])) return;
  throw new InputError(
    `The control "${own.name}" is ${rangeText(own)} here, but ${rangeText(copied)} in the copied measures. Make the two alike, or rename one, and then copy again.`,
  );
}

/** Adds copies of the measures, and what they need that the model lacks. `resolve` gives their events' names here. */
export function withCopiedMeasures(
  model: Model,
  parts: MeasureParts,
  resolve: (event: string | undefined) => string | undefined,
  suffix: string,
): Model {
  if (!parts.measures) return model;
  const { controls = [], laws = [], measures = [] } = model;
  const own = byName(controls);
  const newControls = (parts.controls ?? []).filter((control) => {
    const namesake = own.get(control.name);
    if (namesake) requireAlike(namesake, control);
    return !namesake;
  });
  const bare = (law: string): string => law.replace(/\s+/g, ' ').trim();
  const stated = new Set(laws.map(bare));
  const taken = new Set(measures.map(({ name }) => name));
  const names = new Map<string, string>();
  for (const { name } of parts.measures) {
    names.set(name, uniqueName(name + suffix, taken));
    taken.add(names.get(name)!);
  }
  const copies = parts.measures.map((measure) =>
    compact({
      ...measure,
      name: names.get(measure.name)!,
      fails: resolve(measure.fails),
      when: resolve(measure.when),
      over: measure.over?.map((name) => names.get(name)!),
    }),
  );
  return {
    ...model,
    ...listed({
      controls: [...controls, ...newControls],
      laws: [...laws, ...(parts.laws ?? []).filter((law) => !stated.has(bare(law)))],
      measures: [...measures, ...copies],
    }),
  };
}
