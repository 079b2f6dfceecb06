// The notes on the measures of a drawing: what each demands, and the conflicts between them.
import { quotedCaption } from '../../model/conflictWords';
import { measureNumber } from '../../model/drawn';
import { conflictsOf, type MeasureConflict } from '../../model/measures/found';
import { measureCaption } from '../../model/measures/overrulings';
import { measuresOf, winsIn } from '../../model/measures/ranking';
import { gapsInConflicts } from '../../model/measures/standing';
import { clashText, formulaText } from '../../model/measures/words';
import type { Measure, Model } from '../../model/types';
import { counted, spellList } from '../../model/words';
import type { Appearance } from '../appearance';
import { isOfMeasure } from '../badges';
import type { TableRow } from './tables';

const MOST_MEASURES = 30;
const MOST_CONFLICTS = 20;
const MOST_NAMED = 8;
const UNFINISHED =
  'They were not all found, so measures may be overruled where the drawing does not show it.';

function badgeOf(model: Model, measure: Measure): string {
  return `M${measureNumber(model, measure)}`;
}

function badgeList(model: Model, measures: readonly Measure[], last?: string): string {
  return spellList(
    measures.map((measure) => badgeOf(model, measure)),
    MOST_NAMED,
    last,
  );
}

function measureText(model: Model, measure: Measure): string {
  const { when, demands, over = [] } = measure;
  const call = when === undefined ? 'an event not yet chosen' : quotedCaption(model, when);
  const below = over.map((name) => measuresOf(model).get(name)!);
  const ranking = below.length > 0 ? ` It outranks ${badgeList(model, below)}.` : '';
  return `${measureCaption(model, measure)}. Called by ${call}, it demands ${formulaText(model, demands) || 'nothing yet'}.${ranking}`;
}

function conflictText(model: Model, conflict: MeasureConflict): string {
  const { measures } = conflict;
  const losers = measures.filter((measure) => !winsIn(model, conflict, measure));
  const outcome =
    measures.length === 1
      ? 'It cannot be met.'
      : losers.length === measures.length
        ? 'Nothing says which gives way.'
        : losers.length > 0 && `${badgeList(model, losers, 'or')} gives way.`;
  return `${badgeList(model, measures)}: ${clashText(model, conflict)}. ${outcome || ''}`.trim();
}

/** For the measures whose numbers are drawn, and the conflicts of those whose failure or overruling is. */
export function measureRows(model: Model, appearances: readonly Appearance[]): TableRow[] {
  const { measures = [] } = model;
  const badges = appearances.flatMap((it) => it.badges.filter(({ role }) => isOfMeasure(role)));
  if (badges.length === 0) return [];
  const measuresIn = (some: typeof badges): Measure[] =>
    some.flatMap(({ numbers }) => numbers.map((number) => measures[number - 1]!));
  const failing = new Set(measuresIn(badges.filter(({ role }) => role !== 'call')));
  const conflicts = conflictsOf(model).filter((it) => it.measures.some((measure) => failing.has(measure)));
  const named = new Set([...measuresIn(badges), ...conflicts.flatMap((it) => it.measures)]);
  const listed = measures.filter((measure) => named.has(measure));
  const rows = listed
    .slice(0, MOST_MEASURES)
    .map((measure) => ({ heading: `Measure ${badgeOf(model, measure)}`, text: measureText(model, measure) }));
  if (listed.length > MOST_MEASURES)
    rows.push({ heading: '', text: `And ${counted(listed.length - MOST_MEASURES, 'more measure')}.` });
  const texts = conflicts.slice(0, MOST_CONFLICTS).map((conflict) => conflictText(model, conflict));
  if (conflicts.length > MOST_CONFLICTS)
    texts.push(`And ${counted(conflicts.length - MOST_CONFLICTS, 'more conflict')}.`);
  if (gapsInConflicts(model).length > 0) texts.push(UNFINISHED);
  return [...rows, ...texts.map((text, i) => ({ heading: i === 0 ? 'Conflicts' : '', text }))];
}
