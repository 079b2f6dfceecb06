// Results as the rows of a spreadsheet.
import { caveatsOf } from '../../model/caveats';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import type { CutSet } from '../bdd/types';
import { eventLabel } from '../check/wording';
import { isLatentIn, isLatentSet, latentNotes } from '../latent/cutSets';
import { NEGATIVE_MEANING, negativeReasons, reasonText } from './negative';
import { shareNotes, shareOf } from './shares';
import type { CutSetResult, Quantities, Selection } from './types';
import { countText, cutSetNotes, MEASURES, quantityNotes } from './wording';

type Row = (string | number)[];

/** Of the latent faults that matter, as a cell must stay readable. */
const MOST_NAMED = 50;

/** Programs may read the events by their place, so the share comes after them. */
export function headerRow(results: readonly CutSetResult[]): Row {
  const widest = results.reduce((most, { byOrder }) => Math.max(most, byOrder.at(-1)?.order ?? 0), 0);
  const events = Array.from({ length: widest }, (_, i) => `Event ${i + 1}`);
  return ['Goal', 'Rank', 'Order', 'Probability', ...events, 'Share', 'Note'];
}

/** Says what the rows are: `listed` of the `selected` sets of the result. */
export function scopeNote(
  model: Model,
  result: CutSetResult,
  selection: Selection,
  selected: bigint,
  listed: number,
): string {
  const { sort, containing } = selection;
  return [
    `${countText(result)}.`,
    ...cutSetNotes(result),
    ...(containing === undefined
      ? []
      : [`Filtered to the ${counted(selected, 'set')} with "${containing}".`]),
    ...(listed < selected ? [`Only the first ${listed.toLocaleString('en-US')} by ${sort} are listed.`] : []),
    ...shareNotes(result, result.sets),
    ...latentNotes(model, result, MOST_NAMED),
    ...caveatsOf(model),
  ].join(' ');
}

function latentNote(result: CutSetResult, set: CutSet): string {
  const latent = set.events.filter((event) => isLatentIn(result, event));
  if (latent.length === 0) return '';
  return `${isLatentSet(result, set) ? 'A latent set. ' : ''}Latent: ${latent.join(', ')}.`;
}

/** The rows from `offset` on. The note stands in the goal's first row, which is there even with no sets. */
export function setRows(
  header: Row,
  result: CutSetResult,
  sets: readonly CutSet[],
  offset: number,
  note: string,
): Row[] {
  const { top } = result;
  const padded = (cells: Row, ...last: Row): Row => [
    ...header.slice(last.length).map((_, i) => cells[i] ?? ''),
    ...last,
  ];
  if (sets.length === 0) return offset === 0 ? [padded([top], note)] : [];
  return sets.map((set, i) => {
    const { events, probability = '' } = set;
    const cells = [top, offset + i + 1, events.length, probability, ...events];
    const notes = [latentNote(result, set), offset + i === 0 && note];
    return padded(cells, shareOf(set, result) ?? '', notes.filter(Boolean).join(' '));
  });
}

export const IMPORTANCE_HEADER: readonly string[] = [
  'Goal',
  'Event',
  'Label',
  'Probability',
  ...MEASURES.map(({ title }) => title),
  'Note',
];

export function importanceRows(model: Model, quantities: Quantities): Row[] {
  const { top, probability, missionTime, importance } = quantities;
  const exact = `The exact probability is ${probability} at ${counted(missionTime, 'hour')}.`;
  const reasons = negativeReasons(model, quantities);
  const meaning = reasons.size > 0 ? [NEGATIVE_MEANING] : [];
  const notes = [exact, ...quantityNotes(model, quantities), ...meaning, ...caveatsOf(model)];
  const noteOn = (event: string, first: boolean): string => {
    const reason = reasons.get(event);
    return [...(reason ? [reasonText(reason)] : []), ...(first ? notes : [])].join(' ');
  };
  return [
    [...IMPORTANCE_HEADER],
    ...importance.map((row, i) => [
      top,
      row.event,
      eventLabel(model, row.event),
      row.probability,
      ...MEASURES.map(({ key }) => row[key]),
      noteOn(row.event, i === 0),
    ]),
  ];
}
