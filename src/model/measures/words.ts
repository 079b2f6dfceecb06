// Conflicts in the engineer's own terms.
import { captionOf } from '../model';
import type { Measure, Model } from '../types';
import { spellList } from '../words';
import type { MeasureConflict } from './found';
import { unquoted } from './names';
import { measureCaption, type Overruled } from './overrulings';
import { arithmeticOf } from './reading';

const MOST_NAMED = 6;

/** A whole comparison of a name with a number. */
const BOUND =
  /(?<=(?:^|[&|(]|->)\s*)([A-Za-z_]\w*|"[^"]+")\s*(?:[<>!]?=|[<>])\s*-?[\d.]+(?=\s*(?:$|[&|)]|->))/g;

/** A law or a demand on one line, with the units of its plain bounds, as in `flow >= 3 l/min`. */
export function formulaText(model: Model, source: string): string {
  const { controls } = arithmeticOf(model);
  return source
    .replace(/--\s.*/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .replace(BOUND, (bound, name: string) => `${bound} ${controls.get(unquoted(name))?.unit ?? ''}`.trim());
}

export function quotedMeasure(model: Model, measure: Measure): string {
  return `“${measureCaption(model, measure)}”`;
}

function rangeText(model: Model, measures: readonly Measure[]): string[] {
  const { controls, demands } = arithmeticOf(model);
  const named = measures.flatMap(
    ({ name }) => demands[model.measures!.findIndex((it) => it.name === name)]?.controls ?? [],
  );
  return [...new Set(named)].flatMap((name) => {
    const { type, min, max, unit } = controls.get(name)!;
    const bounds = [min !== undefined && `at least ${min}`, max !== undefined && `at most ${max}`].filter(
      Boolean,
    );
    if (type === 'boolean' || type === 'choice' || (type === 'real' && bounds.length === 0)) return [];
    return [name, 'is', type === 'integer' && 'a whole number,', bounds.join(' and '), unit]
      .filter(Boolean)
      .join(' ')
      .replace(/,$/, '');
  });
}

/** What clashes, as in `flow <= 1 l/min against oxygen >= 150 ml/min, given oxygen = 55 * flow`. */
export function clashText(model: Model, { measures, laws }: MeasureConflict): string {
  const [first, ...others] = measures.map(({ demands }) => formulaText(model, demands));
  const givens = laws.map((law) => formulaText(model, law));
  if (others.length === 0 && laws.length === 0) givens.push(...rangeText(model, measures));
  const clash = others.length > 0 ? `${first} against ${spellList(others, MOST_NAMED)}` : first!;
  return givens.length > 0 ? `${clash}, given ${spellList(givens, MOST_NAMED)}` : clash;
}

/** Who overruled whom, what called each, and the demands and laws that clash. */
export function overruledText(model: Model, { measure, winners, laws }: Overruled): string {
  const called = (it: Overruled['measure']): string =>
    `${quotedMeasure(model, it)} (called by “${captionOf(model, it.when)}”)`;
  const clash = clashText(model, { measures: [measure, ...winners], laws });
  return winners.length === 0
    ? `${called(measure)} demands what cannot be met: ${clash}.`
    : `${called(measure)} is overruled by ${spellList(winners.map(called), MOST_NAMED)}: ${clash}.`;
}
