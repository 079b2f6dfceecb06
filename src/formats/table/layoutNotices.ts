import { placed, type Place } from '../../model/errors';
import { spellList } from '../../model/words';
import { caution, dataCaution, listNames, quote, remark } from '../notices';
import type { Notice } from '../types';
import { columnTitle, HEADERS, PROSE, type Heading, type TableColumn } from './columns';
import { contentsOf, isLinked, lostRow, type Layout } from './layout';
import { hasNumbers } from './sideTables';
import { isNumeric, isShare, UNITS } from './units';

function noticeFor(column: TableColumn): (message: string) => Notice {
  if (PROSE.includes(column)) return remark;
  return column === 'model' || (isNumeric(column) && column !== 'k') ? dataCaution : caution;
}

/** With the unit that was taken, where there could be another. */
function meaningText({ column, unit }: Heading): string {
  const [first, second] = UNITS[column] ?? [];
  const taken = unit ?? (second && !isShare(column) ? first!.title : undefined);
  return HEADERS[column][0] + (taken ? ` (${taken})` : '');
}

function guesses({ columns, header }: Layout): Notice[] {
  if (header === -1 && columns.some(({ source }) => source === 'guessed')) {
    const taken = columns.map(({ heading }) => (heading ? HEADERS[heading.column][0] : 'not used'));
    return [caution(`There is no header, so the columns were taken as ${listNames(taken)}.`)];
  }
  return [caution, dataCaution, remark].flatMap((notice) => {
    const guessed = columns.flatMap((column, i) =>
      column.source === 'guessed' && noticeFor(column.heading!.column) === notice
        ? `${quote(columnTitle(column, i))} as ${meaningText(column.heading!)}`
        : [],
    );
    return guessed.length > 0 ? notice(`Columns were taken by a guess: ${spellList(guessed, 8)}.`) : [];
  });
}

/** Unused columns that may hold part of the tree. Even a user who has seen them is told. */
function suspects(layout: Layout): string[] {
  const [names] = contentsOf(layout, 'name');
  if (!names) return [];
  if (layout.columns.every(({ heading, source }) => heading || source === 'empty')) return [];
  const all = new Set([...layout.known, ...names.distinct]);
  return layout.columns.flatMap((column, i) => {
    const contents = layout.contents[i]!;
    if (column.heading || column.source === 'header' || contents.filled.length === 0) return [];
    const refers =
      contents.isProse === names.isProse &&
      !names.isNumbers &&
      contents.references(all, names) >= contents.filled.length / 2;
    return refers || contents.hasGateTypes ? columnTitle(column, i) : [];
  });
}

/** What was guessed or left out in finding a table's columns. */
export function layoutNotices(layout: Layout, previewed: boolean, where: Place): Notice[] {
  const { grid, columns, body } = layout;
  const unknown = columns.flatMap((column, i) => (column.source === 'unknown' ? columnTitle(column, i) : []));
  const suspected = suspects(layout);
  const unused = previewed ? suspected : unknown;
  const notices = [...layout.notices, ...(previewed ? [] : guesses(layout))];
  if (unused.length > 0) notices.push(caution(`Columns that were not used: ${listNames(unused)}.`));
  const lost = lostRow(layout);
  const { sheet } = grid.place;
  const rowText = (line: number): string => `${sheet === undefined ? 'Line' : 'Row'} ${line}`;
  if (lost && !previewed)
    notices.push(caution(`${rowText(lost.line)} stands above the header, and was left out.`));
  for (const mark of ['struck through', 'hidden'] as const) {
    const lines = body.filter((row) => row.mark === mark).map(({ line }) => String(line));
    if (lines.length > 0)
      notices.push(caution(`What is ${mark} was read like the rest, in row ${spellList(lines, 5)}.`));
  }
  if (grid.hidden) notices.push(caution('The sheet is hidden, and was read like the others.'));
  const hasLogic = isLinked(layout) || !hasNumbers(layout) || suspected.length > 0;
  return notices.map((notice) => ({
    ...notice,
    ...(notice.affectsResults && !hasLogic && { numbersOnly: true }),
    message: placed(notice.message, where).replace(/^sheet/, 'Sheet'),
  }));
}
