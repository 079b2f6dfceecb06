import { InputError } from '../../model/errors';
import { MAX_EVENTS } from '../../model/soundness';
import { definedTwice, seenFrom } from '../draft';
import { caution, dataCaution, NoticeCollector, quote, remark } from '../notices';
import type { Notice } from '../types';
import { HEADERS, isFilled, type TableColumn } from './columns';
import type { EventRecord, Fields } from './eventRecord';
import { fillDown, isSubtotal, modeCaption, settleNumbers } from './failureData';
import { fieldsOf } from './fields';
import { contentsOf, type Layout } from './layout';
import { parentsByLevel } from './levels';
import { finerType } from './typeWords';

/** No component fails every ten hours, so such a number is in another unit. */
const LIKELY_RATE = 0.1;

const nameless = (rows: string): Notice => caution(`Rows with no name were left out: ${rows}.`);
const subtotals = (names: string): Notice =>
  remark(`Rows that sum up failure modes were left out: ${names}.`);
const repeatedModes = (names: string): Notice =>
  dataCaution(`These failure modes have several rows, whose figure was counted once: ${names}.`);
const highRates = (names: string): Notice =>
  dataCaution(
    `The rates name no unit and were taken per hour, though that is very high for ${names}. They may be in FIT, or per year.`,
  );
const unshared = (names: string): Notice =>
  dataCaution(`One rate stands beside several modes with no share, so each has all of it: ${names}.`);
const continued = (names: string): Notice =>
  caution(`Rows with no gate were put under the gate of the row above: ${names}.`);

/** An event may have several rows, such as one under each of its parents, and they must agree. */
export function merge(first: EventRecord, next: EventRecord): void {
  const it = `The event ${quote(next.name)}`;
  if (first.inputs.length > 0 && next.inputs.length > 0) throw definedTwice(it, next.place, first.place);
  for (const column of ['type', 'gate'] as const) {
    const finer = first.text[column] && next.text[column] && finerType(first.text[column], next.text[column]);
    if (finer) first.text[column] = next.text[column] = finer;
  }
  for (const field of ['text', 'numbers'] as const) {
    for (const [column, value] of Object.entries(next[field]) as [TableColumn, string | number][]) {
      if ((first[field][column] ?? value) !== value && column !== 'note' && column !== 'source')
        throw new InputError(
          `${it} has another ${HEADERS[column][0]} on ${seenFrom(next.place, first.place)}.`,
          next.place,
        );
    }
    Object.assign(first[field], next[field]);
  }
  for (const parent of next.parents) first.parents.push(parent);
  for (const input of next.inputs) first.inputs.push(input);
}

/** A gate whose name is merged down several rows has inputs in each. */
function goOn(first: EventRecord, next: EventRecord): void {
  const isRepeat = next.inputs.join() === first.inputs.join();
  if (!isRepeat) for (const input of next.inputs) first.inputs.push(input);
  merge(first, {
    ...next,
    inputs: [],
    parents: next.parents.filter((parent) => !first.parents.includes(parent)),
  });
}

function named(rows: readonly Fields[], collector: NoticeCollector): EventRecord[] {
  return rows.flatMap((row) => {
    const { text, inputs, parents, place } = row;
    const caption = modeCaption(row);
    const name = text.name ?? caption;
    // Beside a mode, a description is that of the component, which many others may share.
    if (text.name === undefined && text.label && text.mode)
      text.label = modeCaption(row, [text.label, text.component].filter(Boolean).join(' '));
    delete text.name;
    if (name !== undefined) return { ...row, name };
    if ([text.type, text.gate, ...inputs, ...parents].some(isFilled))
      throw new InputError('This row has no name.', place);
    if (Object.keys({ ...text, ...row.numbers }).length > 0)
      collector.add(nameless, text.label ?? `${place.sheet === undefined ? 'line' : 'row'} ${place.line}`);
    return [];
  });
}

/** Where each row is a link, it gives the type of its parent, which thus needs no row of its own. */
function parentRecords(rows: readonly EventRecord[], collector: NoticeCollector): EventRecord[] {
  return rows.flatMap(({ name, text, numbers, parents, place }, i) => {
    const { parentGate: gate } = text;
    const { k } = numbers;
    delete text.parentGate;
    if (parents.length === 0 && !text.type && !text.gate && rows[i - 1]?.parents.length) {
      parents.push(...rows[i - 1]!.parents);
      collector.add(continued, name);
    }
    if (!isFilled(gate)) return [];
    delete numbers.k;
    return parents.map((parent) => ({
      name: parent,
      place,
      text: { gate },
      numbers: k === undefined ? {} : { k },
      inputs: [],
      parents: [],
    }));
  });
}

export function readRecords(layout: Layout): { records: EventRecord[]; notices: Notice[] } {
  const has = (column: TableColumn): boolean => contentsOf(layout, column).length > 0;
  const collector = new NoticeCollector();
  const fields = fieldsOf(layout);
  fillDown(fields);
  const rows = named(
    fields.filter((row, i) => {
      const sums = isSubtotal(fields, i);
      if (sums) collector.add(subtotals, row.text.component!);
      return !sums;
    }),
    collector,
  );
  if (has('level')) {
    const parents = parentsByLevel(
      rows.map(({ name, place, text, path }) => ({ name, place, path, level: text.level ?? '' })),
    );
    rows.forEach((row, i) => {
      delete row.text.level;
      if (parents[i] !== undefined) row.parents.push(JSON.stringify(parents[i]));
    });
  }
  const gates = has('parentGate') ? parentRecords(rows, collector) : [];
  const rateAt = layout.columns.findIndex(({ heading }) => heading?.column === 'rate');
  const rate = layout.columns[rateAt];
  const isBare = rate && rate.header !== HEADERS.rate[0] && rate.heading!.unit === undefined;
  const mayRepeat = has('level') || has('parentGate');

  const nameAt = contentsOf(layout, 'name')[0]?.index ?? -1;
  const records = new Map<string, EventRecord>();
  for (const record of [...gates, ...rows]) {
    const { name, place, numbers } = record;
    if (isBare && numbers.rate! > LIKELY_RATE) collector.add(highRates, name);
    if (record.text.mode && numbers.share === undefined && record.row?.merged?.includes(rateAt))
      collector.add(unshared, name);
    settleNumbers(record);
    const first = records.get(name);
    const isMode = name === modeCaption(record) && record.text.mode !== undefined;
    if (!first) records.set(name, record);
    else if (record.row?.merged?.includes(nameAt) && !record.text.mode) goOn(first, record);
    else if (mayRepeat || isMode || (record.parents.length > 0 && record.inputs.length === 0))
      merge(first, record);
    else throw definedTwice(`The event ${quote(name)}`, place, first.place);
    if (first && isMode && Object.keys(numbers).length > 0) collector.add(repeatedModes, name);
    if (records.size > MAX_EVENTS)
      throw new InputError(`The table has over ${MAX_EVENTS} events, which is the limit.`, place);
  }
  return { records: [...records.values()], notices: collector.notices() };
}
