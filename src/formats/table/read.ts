import { compact } from '../../model/edits/basics';
import { InputError } from '../../model/errors';
import { DEFAULT_MISSION_TIME, inputsOf, isFault } from '../../model/model';
import { findDefect } from '../../model/soundness';
import type { Model, TreeEvent } from '../../model/types';
import { Draft } from '../draft';
import { stemOf } from '../fileNames';
import { caution, listNames, quote, remark, NoticeCollector } from '../notices';
import { parseNumber } from '../numbers';
import { checkFileSize } from '../limits';
import { normalizeLines } from '../text';
import type { Notice, Reading, TextFile } from '../types';
import { rateHeader } from './columns';
import { eventOf, givesProbability } from './events';
import { readRecords, type EventRecord } from './records';
import { parseTable, type Row } from './rows';
import { hasStructure, structureOf } from './structure';

interface TableReading extends Reading {
  /** Whether the table is a model of its own, rather than an update of another. */
  readonly structured: boolean;
  /** The events that an update named. */
  readonly updated: readonly string[];
}

export interface EventTable {
  readonly file: string;
  readonly records: readonly EventRecord[];
  readonly notices: readonly Notice[];
  readonly structured: boolean;
}

const impliedEvents = (names: string): Notice =>
  caution(`Inputs with no row were taken as basic events with no probability: ${names}.`);
const ignoredProbabilities = (names: string): Notice =>
  remark(`Gates and dependent events have no probability of their own, so it was left out for ${names}.`);
const strayRows = (names: string): Notice =>
  caution(`Rows that have no type and are no gate's input were left out: ${names}.`);
const strangers = (names: string): Notice => caution(`Not in the model, and so left out: ${names}.`);
const overridden = (names: string): Notice =>
  caution(`A common cause group's probability takes the place of the one given for ${names}.`);

/** Cells copied without their header: a name, then a label, a probability or both. */
function guessHeader(rows: readonly Row[], base: Model): Row | undefined {
  const width = rows[0]?.cells.length ?? 0;
  if (width < 2 || width > 3 || !base.events.has(rows[0]!.cells[0]!)) return undefined;
  const kinds = rows[0]!.cells.slice(1).map((_, i) => {
    const isNumeric = rows.some(
      ({ cells }) => parseNumber(cells[i + 1]?.replace(/%$/, '') ?? '') !== undefined,
    );
    return isNumeric ? 'probability' : 'label';
  });
  return new Set(kinds).size === kinds.length ? { line: 1, cells: ['name', ...kinds] } : undefined;
}

/** With `pastedInto`, the header may be missing. */
export function parseEventTable(file: TextFile, pastedInto?: Model): EventTable {
  const { rows, header: at, delimiter } = parseTable(file, rateHeader);
  const header = at === -1 ? pastedInto && guessHeader(rows, pastedInto) : rows[at];
  if (!header)
    throw new InputError(
      'The table has no header. It needs a row that names its columns: "name", and others such as "type", "inputs" and "probability".',
      { file: file.name, line: rows[0]?.line ?? 1 },
    );
  const { records, notices } = readRecords({ file: file.name, delimiter, header, rows: rows.slice(at + 1) });
  if (at === -1)
    notices.push(caution(`There is no header, so the columns were taken as ${listNames(header.cells)}.`));
  // Rows above the header are a title, unless they are as wide as the table.
  const lost = rows.slice(0, Math.max(at, 0)).find(({ cells }) => cells.filter(Boolean).length > 2);
  if (lost) notices.push(caution(`Line ${lost.line} stands above the header, and was left out.`));
  return { file: file.name, records, notices, structured: hasStructure(records) };
}

/** One mission time for all rows is the model's. Differing ones belong to their events. */
function withMissionTime(
  records: readonly EventRecord[],
  fallback: number,
): [readonly EventRecord[], number] {
  const times = new Set(records.flatMap(({ numbers }) => numbers.missionTime ?? []));
  if (times.size < 2) return [records, [...times][0] ?? fallback];
  const own = (record: EventRecord): EventRecord => ({
    ...record,
    numbers: compact({ ...record.numbers, time: record.numbers.time ?? record.numbers.missionTime }),
  });
  return [records.map(own), fallback];
}

function noteIgnored(collector: NoticeCollector, record: EventRecord, event: TreeEvent): void {
  if ((event.kind === 'gate' || event.kind === 'dependent') && givesProbability(record))
    collector.add(ignoredProbabilities, event.name);
}

export function modelFromTable(table: EventTable): Reading {
  const [records, missionTime] = withMissionTime(table.records, DEFAULT_MISSION_TIME);
  const draft = new Draft(table.file);
  draft.notices.push(...table.notices);
  const { inputs, implied } = structureOf(records);
  const used = new Set(
    [...inputs.values(), ...records.map(({ text }) => [text.covered, text.independent])].flat(),
  );
  for (const record of records) {
    const event = eventOf(record, inputs.get(record.name)!, missionTime);
    // Such as a total or a footer.
    if (table.structured && event.kind === 'basic' && !record.text.type && !used.has(event.name)) {
      draft.collector.add(strayRows, event.name);
      continue;
    }
    draft.addEvent(event, record.place);
    noteIgnored(draft.collector, record, event);
    if (event.kind === 'dependent')
      draft.mentionDependency(
        compact({ name: event.dependency, independent: record.text.independent }),
        record.place,
      );
  }
  for (const [name, { place }] of implied) {
    draft.addEvent({ kind: 'basic', name }, place);
    draft.collector.add(impliedEvents, name);
  }
  const timed = records.find(({ numbers }) => numbers.missionTime !== undefined);
  return draft.finish({ title: stemOf(table.file), missionTime }, timed?.place);
}

/** Changes the events that the table names. An empty cell changes nothing. */
export function updateFromTable(table: EventTable, base: Model): TableReading {
  const [records, missionTime] = withMissionTime(table.records, base.missionTime);
  const events = new Map(base.events);
  const mentioned = new Draft(table.file);
  const collector = new NoticeCollector();
  const grouped = new Set([...base.commonCauses.values()].flatMap(({ members }) => members));
  const known = new Map<string, EventRecord>();
  for (const record of records) {
    const { name, place, text } = record;
    const old = base.events.get(name);
    if (!old) {
      collector.add(strangers, name);
      continue;
    }
    const event = eventOf(record, inputsOf(old), missionTime, old);
    events.set(name, event);
    known.set(name, record);
    noteIgnored(collector, record, event);
    if (isFault(event) && grouped.has(name) && givesProbability(record)) collector.add(overridden, name);
    if (event.kind === 'dependent')
      mentioned.mentionDependency(compact({ name: event.dependency, independent: text.independent }), place);
  }
  const [first] = records;
  if (known.size === 0) {
    const example = first ? `; the first of its names is ${quote(first.name)}` : '';
    throw new InputError(
      `The table has no inputs or parents, so it can only update events, but it names none of the model's${example}.`,
      first?.place ?? { file: table.file, line: 1 },
    );
  }
  const dependencies = new Map(base.dependencies);
  for (const [name, dependency] of mentioned.dependencies)
    dependencies.set(name, { ...dependencies.get(name), ...dependency });
  const model = { ...base, missionTime, events, ...(mentioned.dependencies.size > 0 && { dependencies }) };
  const defect = findDefect(model);
  if (defect) throw new InputError(defect.reason, known.get(defect.name)?.place ?? { file: table.file });
  if (missionTime !== base.missionTime)
    collector.add(() => caution(`The mission time is now ${missionTime} hours.`), '');
  return {
    model,
    notices: [...table.notices, ...collector.notices()],
    structured: false,
    updated: [...known.keys()],
  };
}

/** Reads pasted cells. A table with inputs or parents is a new model; any other updates `base`. */
export function readTableText(text: string, base: Model, name = 'Pasted table'): TableReading {
  checkFileSize(name, text.length);
  const table = parseEventTable({ name, text: normalizeLines(text).replace(/^\ufeff/, '') }, base);
  return table.structured
    ? { ...modelFromTable(table), structured: true, updated: [] }
    : updateFromTable(table, base);
}
