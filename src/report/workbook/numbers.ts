// The sheets of cut sets and of importance. Their cells are those of the CSV exports.
import { isTruncated } from '../../analysis/numbers/basics';
import {
  headerRow,
  IMPORTANCE_HEADER,
  importanceRows,
  scopeNote,
  setRows,
} from '../../analysis/numbers/table';
import type { CutSetResult, Quantities, Summary } from '../../analysis/numbers/types';
import { emptyText, MEASURES, quantityNotes } from '../../analysis/numbers/wording';
import { MOST_COLUMNS, type Cell, type Line, type Sheet } from '../../formats/workbook/writeTypes';
import type { Model } from '../../model/types';
import type { Evidence } from '../evidence';
import { UNFINISHED_GOAL } from '../numbers';
import { forGoals, noteRow, resultSheet, SCIENTIFIC, sentences, warning } from './sheet';

const FIRST_EVENT = headerRow([]).indexOf('Share');
const MOST_EVENTS_IN_ROW = MOST_COLUMNS - headerRow([]).length;

/** With only the sets that fit in a row, and so that the header has no columns for sets that are not listed. */
function asListed(result: CutSetResult): CutSetResult {
  const tooWide = result.sets.findIndex(({ events }) => events.length > MOST_EVENTS_IN_ROW);
  const sets = tooWide === -1 ? result.sets : result.sets.slice(0, tooWide);
  const widest = sets.reduce((most, { events }) => Math.max(most, events.length), 0);
  return { ...result, sets, byOrder: result.byOrder.filter(({ order }) => order <= widest) };
}

export const CUT_SHORT = 'cut short';

/** Why the sheet does not hold all of a goal's cut sets. */
export function shortfallsOf(numbers: Summary | undefined): string[] {
  if (!numbers) return ['not analysed'];
  const { complete, inconsistent, truncation, count, sets } = asListed(numbers.cutSets);
  return [
    ...(complete ? [] : ['unfinished']),
    ...(inconsistent === false ? [] : ['not proved whole']),
    ...(isTruncated(truncation) ? ['truncated'] : []),
    ...(sets.length < count ? [CUT_SHORT] : []),
  ];
}

function cutSetWarning({ goals }: Evidence): Line[] {
  const all = goals.flatMap(({ numbers }) => shortfallsOf(numbers));
  const parts = [...new Set(all)].map(
    (kind) => kind + forGoals(all.filter((it) => it === kind).length, goals.length),
  );
  return warning(
    parts.length > 0 &&
      `Cut sets may be missing here: the list is ${parts.join('; ')}. The note in a goal's first row says more.`,
  );
}

/** A reader wants the share beside the probability, before the events. */
function withShareFirst<T>(row: readonly T[]): T[] {
  return row.toSpliced(-2, 1).toSpliced(FIRST_EVENT, 0, row.at(-2)!);
}

export function cutSetsSheet(evidence: Evidence): Sheet {
  const { model, goals } = evidence;
  const lists = goals.map(({ numbers }) => numbers && asListed(numbers.cutSets));
  const header = headerRow(lists.filter((list) => list !== undefined));
  const rows = goals.flatMap(({ check: { top }, numbers }, i): Cell[][] => {
    const list = lists[i];
    if (!numbers || !list) return [noteRow(header, top, UNFINISHED_GOAL)];
    const note = sentences([
      scopeNote(model, list, numbers, list.count, list.sets.length),
      list.count === 0n && emptyText(list, numbers),
    ]);
    return setRows(header, list, list.sets, 0, note);
  });
  return resultSheet({
    name: 'Cut sets',
    lines: cutSetWarning(evidence),
    header: withShareFirst(header).map(String),
    rows: rows.map(withShareFirst),
    formats: { Probability: SCIENTIFIC, Share: '0.00%' },
  });
}

function whyNoImportance(model: Model, quantities: Quantities): string {
  const { probability } = quantities;
  return sentences([
    probability === undefined
      ? 'The exact probability was not found.'
      : `The probability is ${probability}, so no fault is ranked.`,
    ...quantityNotes(model, quantities),
  ]);
}

export function importanceSheet({ model, goals }: Evidence): Sheet {
  const header = IMPORTANCE_HEADER;
  const rows = goals.flatMap(({ check: { top }, numbers }): Cell[][] => {
    if (!numbers) return [noteRow(header, top, UNFINISHED_GOAL)];
    const own = importanceRows(model, numbers.quantities).slice(1);
    return own.length > 0 ? own : [noteRow(header, top, whyNoImportance(model, numbers.quantities))];
  });
  const without = goals.filter(({ numbers }) => !numbers?.quantities.importance.length).length;
  return resultSheet({
    name: 'Importance',
    lines: [
      ...warning(without > 0 && `No fault is ranked${forGoals(without, goals.length)}. The note says why.`),
      [sentences(MEASURES.map(({ title, meaning }) => `${title}. ${meaning}.`))],
    ],
    header,
    rows,
    formats: Object.fromEntries(
      ['Probability', ...MEASURES.map(({ title }) => title)].map((title) => [title, SCIENTIFIC]),
    ),
  });
}
