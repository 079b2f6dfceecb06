import { statedType } from '../../formats/table/events';
import { numberReader } from '../../formats/table/numberStyle';
import { replaceEvents, setType, typeOf, type EventType } from '../../model/edits/events';
import { renameEvents } from '../../model/edits/rename';
import { InputError } from '../../model/errors';
import { eventNamed, inputsOf, isFault } from '../../model/model';
import type { Fault, Model, TreeEvent } from '../../model/types';
import { cellText, isNumeric, PARAMETERS, probabilityOf, type Column } from './columns';
import { modelNamed, NeedsParameters, probabilityAfter, type ProbabilityCells } from './probabilityCells';

export type Cells = Partial<Record<Column, string>>;

/** The text for some cells of each named event's row. */
export type Writes = ReadonlyMap<string, Cells>;

export interface Written {
  readonly model: Model;
  readonly renamed: ReadonlyMap<string, string>;
  /** Events that were given a value which their type cannot hold, such as a gate a probability. */
  readonly skipped: readonly string[];
  /** Events whose model gave way to another, though none was named. */
  readonly remodelled: readonly string[];
}

type ReadNumber = (text: string, column: 'k' | 'value' | (typeof PARAMETERS)[number]) => number;

const NUMBERS = ['value', ...PARAMETERS] as const;

function voteOf(event: TreeEvent, text: string): { type: EventType | 'dependent'; k?: number } {
  const { name } = event;
  const { type, k, n } = statedType({
    name,
    place: {},
    text: { type: text },
    numbers: {},
    inputs: [],
    parents: [],
  });
  if (type === undefined || type === 'some gate')
    throw new InputError(`"${name}" needs a type such as AND gate or Basic event.`);
  if (type === 'dependent' && event.kind !== 'dependent')
    throw new InputError(`"${name}" can only be made a dependent event by tagging it, in the inspector.`);
  if (n !== undefined && n !== inputsOf(event).length)
    throw new InputError(`"${name}" does not have ${n} inputs, but ${inputsOf(event).length}.`);
  return { type, k };
}

/** Each type is set for all of its events at once, as every edit copies the index of names. */
function withTypes(model: Model, writes: Writes): Model {
  const byType = new Map<EventType, string[]>();
  for (const [name, cells] of writes) {
    if (!cells.type) continue;
    const { type } = voteOf(eventNamed(model, name), cells.type);
    if (type === 'dependent') continue;
    if (!byType.has(type)) byType.set(type, []);
    byType.get(type)!.push(name);
  }
  return [...byType].reduce((next, [type, names]) => setType(next, names, type), model);
}

function withProbability(model: Model, fault: Fault, cells: Cells, readNumber: ReadNumber): Fault {
  const given: ProbabilityCells = {};
  if (cells.model !== undefined) given.model = cells.model === '' ? null : modelNamed(cells.model);
  for (const key of NUMBERS)
    if (cells[key] !== undefined) given[key] = cells[key] === '' ? null : readNumber(cells[key], key);
  if (Object.keys(given).length === 0) return fault;
  return { ...fault, probability: probabilityAfter(fault.probability, given, model.missionTime) };
}

function stateOf(text: string): boolean {
  if (!/^(true|false|1|0)$/i.test(text))
    throw new InputError(`A house event is true or false, not “${text}”.`);
  return /^(true|1)$/i.test(text);
}

function withLatent(fault: Fault, text: string | undefined): Fault {
  if (text === undefined) return fault;
  if (!/^(y|yes|true|1|x|latent|n|no|false|0|evident|)$/i.test(text))
    throw new InputError(`Latent is Yes or No, not “${text}”.`);
  return { ...fault, latent: /^[yt1xl]/i.test(text) || undefined };
}

function rewritten(model: Model, old: TreeEvent, cells: Cells, readNumber: ReadNumber): TreeEvent {
  const event = {
    ...old,
    label: (cells.label ?? old.label) || undefined,
    note: (cells.note ?? old.note) || undefined,
    source: (cells.source ?? old.source) || undefined,
  };
  if (isFault(event)) return withProbability(model, withLatent(event, cells.latent), cells, readNumber);
  if (event.kind === 'house' && cells.value) return { ...event, state: stateOf(cells.value) };
  if (event.kind !== 'gate' || event.type !== 'atleast') return event;
  const voted = cells.type ? voteOf(event, cells.type).k : undefined;
  return { ...event, k: voted ?? (cells.k ? readNumber(cells.k, 'k') : event.k) };
}

/** Whether an event of this type has anything to put in the column. */
export function holds(event: TreeEvent, column: Column): boolean {
  if (column === 'k') return typeOf(event) === 'atleast';
  if (column === 'value' && event.kind === 'house') return true;
  return column === 'model' || column === 'latent' || isNumeric(column) ? isFault(event) : column !== 'uses';
}

function naming<T>(name: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    if (error instanceof NeedsParameters) error.message = `"${name}": ${error.message}`;
    else if (error instanceof InputError) throw new InputError(`"${name}": ${error.message}`);
    throw error;
  }
}

/** Writes all of the cells, or throws and writes none. An empty text clears its cell, where that can be. */
export function writeCells(model: Model, writes: Writes): Written {
  const columnsIn = (cells: Cells): Column[] =>
    (Object.keys(cells) as Column[]).filter((column) => column !== 'uses');
  const numbers = [...writes.values()].flatMap((cells) => NUMBERS.flatMap((key) => cells[key] ?? []));
  const reader = numberReader(numbers);
  const readNumber: ReadNumber = (text, column) => reader(text, undefined, { column }, {});

  const typed = withTypes(model, writes);
  const changed: TreeEvent[] = [];
  const renamed = new Map<string, string>();
  const skipped: string[] = [];
  const remodelled: string[] = [];
  for (const [name, cells] of writes) {
    const old = eventNamed(typed, name);
    if (cells.name && cells.name !== name) renamed.set(name, cells.name);
    if (
      columnsIn(cells).some(
        (column) =>
          cells[column] &&
          !holds(old, column) &&
          cells[column] !== cellText(model, eventNamed(model, name), column),
      )
    )
      skipped.push(name);
    const event = naming(name, () => rewritten(typed, old, cells, readNumber));
    if (!sameFields(old, event)) changed.push(event);
    const [was, is] = [probabilityOf(old)?.model, probabilityOf(event)?.model];
    if (was && was !== 'fixed' && is && is !== was && !cells.model) remodelled.push(name);
  }
  const next = changed.length > 0 ? replaceEvents(typed, changed) : typed;
  return { model: renamed.size > 0 ? renameEvents(next, renamed) : next, renamed, skipped, remodelled };
}

function sameFields(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (!(a instanceof Object && b instanceof Object)) return false;
  return [...Object.keys(a), ...Object.keys(b)].every((key) =>
    sameFields(Reflect.get(a, key), Reflect.get(b, key)),
  );
}
