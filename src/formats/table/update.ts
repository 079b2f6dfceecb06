import { compact } from '../../model/edits/basics';
import { InputError } from '../../model/errors';
import { inputsOf, isFault } from '../../model/model';
import { findDefect, MAX_EVENTS } from '../../model/soundness';
import type { Model } from '../../model/types';
import { Draft } from '../draft';
import { caution, dataCaution, NoticeCollector, remark } from '../notices';
import { caseless } from '../spellings';
import type { Notice, Reading } from '../types';
import { givesProbability } from './eventModels';
import type { EventRecord } from './eventRecord';
import { eventOf } from './events';
import { noteIgnored, withMissionTime, type EventTable } from './eventTable';
import { matchRows } from './matching';

const overridden = (names: string): Notice =>
  caution(`A common cause group's probability takes the place of the one given for ${names}.`);
const matchedInCase = (names: string): Notice =>
  remark(`Matched to an event of that name in another case: ${names}.`);
const matchedByLabel = (names: string): Notice => dataCaution(`Matched to an event by its label: ${names}.`);

export interface Update extends Reading {
  /** The events that the rows are about, in the rows' order. Those that were added are among them. */
  readonly named: readonly string[];
  /** The rows that name no event, and were left out. */
  readonly strangers: readonly string[];
  /** What the rows say of their own events, which stays true of the model. */
  readonly warnings: readonly Notice[];
}

/** Changes the events that the table names. An empty cell changes nothing. */
export function updateFromTable(table: EventTable, base: Model, addRows: boolean): Update {
  const [records, missionTime] = withMissionTime(table.records, base.missionTime);
  const matches = matchRows(records, base);
  const events = new Map(base.events);
  const mentioned = new Draft(table.place.file!);
  const collector = new NoticeCollector();
  const warnings = new NoticeCollector();
  const grouped = new Set([...base.commonCauses.values()].flatMap(({ members }) => members));
  const known = new Map<string, EventRecord>();
  const strangers: string[] = [];
  for (const record of records) {
    const { place, text } = record;
    const name = matches.get(record) ?? record.name;
    const old = base.events.get(name);
    if (!old && !addRows) {
      strangers.push(name);
      continue;
    }
    if (name !== record.name)
      collector.add(caseless(name) === caseless(record.name) ? matchedInCase : matchedByLabel, record.name);
    const event = eventOf(
      {
        ...record,
        name,
        text: table.onlyWords
          ? {
              ...text,
              label: old?.label ?? text.label,
              note: old?.note ?? text.note,
              source: old?.source ?? text.source,
            }
          : text,
      },
      inputsOf(old),
      missionTime,
      old,
    );
    events.set(name, event);
    if (events.size > MAX_EVENTS) throw new InputError(`A model holds ${MAX_EVENTS} events at most.`, place);
    known.set(name, record);
    if (isFault(event)) for (const warning of record.row?.warnings ?? []) warnings.add(warning, name);
    noteIgnored(collector, record, event);
    if (isFault(event) && grouped.has(name) && givesProbability(record)) collector.add(overridden, name);
    if (event.kind === 'dependent')
      mentioned.mentionDependency(compact({ name: event.dependency, independent: text.independent }), place);
  }
  if (known.size === 0) return { model: base, notices: [], named: [], strangers, warnings: [] };
  const dependencies = new Map(base.dependencies);
  for (const [name, dependency] of mentioned.dependencies)
    dependencies.set(name, { ...dependencies.get(name), ...dependency });
  const model = { ...base, missionTime, events, ...(mentioned.dependencies.size > 0 && { dependencies }) };
  const defect = findDefect(model);
  if (defect) throw new InputError(defect.reason, known.get(defect.name)?.place ?? table.place);
  if (missionTime !== base.missionTime)
    collector.add(() => caution(`The mission time is now ${missionTime} hours.`), '');
  return {
    model,
    notices: [...table.notices, ...collector.notices()],
    named: [...known.keys()],
    strangers,
    warnings: warnings.notices(),
  };
}
