import { InputError } from '../errors';
import { caption, captionIn } from '../model';
import { parameterDefect } from '../probability';
import { MAX_EVENTS } from '../soundness';
import type { Model, TreeEvent } from '../types';
import { counted } from '../words';
import { namer, sound, withEvents } from './basics';
import type { Pasted } from './copy';
import { newEvent, type EventType } from './events';
import { connect, develop } from './structure';

export interface OutlineLine {
  readonly line: number;
  readonly indent: number;
  readonly label: string;
  readonly type: EventType | undefined;
  readonly k: number | undefined;
  /** The number of inputs that a vote such as `2/3` states. */
  readonly n: number | undefined;
  readonly probability: number | undefined;
  readonly children: OutlineLine[];
}

const TYPE = String.raw`and|or|not|nand|nor|xor|inhibit|basic|undeveloped|house|\d+ ?(?:\/|of|oo) ?(?:\d+|n)`;
const LEADING_TYPE = new RegExp(String.raw`^(?:(${TYPE}):|[[(](${TYPE})[\])])\s*`, 'i');
const TRAILING_TYPE = new RegExp(String.raw`[[(](${TYPE})[\])]$`, 'i');
const BULLET = /^(?:[-*+•◦▪–]|\d+(?:\.\d+)*[.)])\s+/;
const PROBABILITY = /(?:^|\s)p ?= ?(\S+)$/i;

export function readRow(text: string, line: number): OutlineLine {
  const indent = text.slice(0, text.length - text.trimStart().length).replaceAll('\t', '    ').length;
  let label = text.trim().replace(BULLET, '');
  const take = (pattern: RegExp): string | undefined => {
    const match = pattern.exec(label);
    if (match) label = label.replace(pattern, '').trim();
    return match?.[1] ?? match?.[2];
  };
  const written = take(PROBABILITY);
  const probability = written === undefined ? undefined : Number(written.replace(',', '.'));
  const defect =
    written !== undefined && parameterDefect({ title: 'The probability', range: 'probability' }, probability);
  if (defect) throw new InputError(`${defect}.`, { line });
  const type = (take(LEADING_TYPE) ?? take(TRAILING_TYPE))?.toLowerCase();
  const [k, n] = type?.match(/\d+/g)?.map(Number) ?? [];
  return {
    line,
    indent,
    label,
    type: k === undefined ? (type as EventType | undefined) : 'atleast',
    k,
    n,
    probability,
    children: [],
  };
}

function readOutline(text: string): { rows: OutlineLine[]; tops: OutlineLine[] } {
  const lines = text.split(/\r\n|\r|\n/);
  if (lines.length > MAX_EVENTS)
    throw new InputError(`The outline has ${lines.length} lines; the limit is ${MAX_EVENTS}.`);
  const rows = lines.flatMap((line, i) => (line.trim() === '' ? [] : readRow(line, i + 1)));
  const tops: OutlineLine[] = [];
  const path: OutlineLine[] = [];
  for (const row of rows) {
    while ((path.at(-1)?.indent ?? -1) >= row.indent) path.pop();
    (path.at(-1)?.children ?? tops).push(row);
    path.push(row);
  }
  return { rows, tops };
}

function eventOf(row: OutlineLine, name: (kind: TreeEvent['kind']) => string): TreeEvent {
  const { line, label, k, n, probability, children } = row;
  // A line with the wrong indent would otherwise turn 2 of 3 into 2 of 2.
  if (n !== undefined && children.length > 0 && children.length !== n)
    throw new InputError(
      `"${label}" is a ${k}-of-${n} gate, but has ${counted(children.length, 'line')} under it.`,
      { line },
    );
  const blank = newEvent('', row.type ?? (children.length > 0 ? 'or' : 'basic'), label);
  const event = { ...blank, name: name(blank.kind) };
  if (event.kind !== 'gate' && children.length > 0)
    throw new InputError(`"${label}" is marked ${event.kind}, but has lines under it.`, { line });
  if (probability === undefined) return event.kind === 'gate' ? { ...event, k } : event;
  if (event.kind !== 'basic' && event.kind !== 'undeveloped')
    throw new InputError(`"${label}" is not a fault, so it takes no probability.`, { line });
  return { ...event, probability: { model: 'fixed', value: probability } };
}

/**
 * Makes branches of indented lines, such as `Pump fails [AND]`, `2/3: Sensors` or `Seal leaks p=1e-3`.
 * A line with nothing under it that repeats a label or a name is that same event: drawn twice as two
 * events, one fault would pass for a redundancy. `reused` names those.
 */
export function pasteOutline(
  model: Model,
  text: string,
  parent?: string,
): Pasted & { readonly reused: readonly string[] } {
  const { rows, tops } = readOutline(text);
  if (rows.length === 0) throw new InputError('There is nothing to paste.');
  const known = new Map<string, TreeEvent>();
  for (const event of model.events.values())
    known.set(caption(event).toLowerCase(), event).set(event.name.toLowerCase(), event);
  const name = namer(model);
  const names = new Map<OutlineLine, string>();
  const created = new Map<OutlineLine, TreeEvent>();
  const reused = new Set<string>();
  // Gates come first, so that a line can refer to one that is developed further down.
  for (const row of rows.toSorted((a, b) => Number(b.children.length > 0) - Number(a.children.length > 0))) {
    const key = row.label.toLowerCase();
    const same = row.children.length === 0 && key !== '' ? known.get(key) : undefined;
    const event = same ?? eventOf(row, name);
    if (same && row.probability !== undefined && !hasValue(same, row.probability)) {
      throw new InputError(`"${row.label}" is an event that already exists, with another probability.`, {
        line: row.line,
      });
    }
    if (same) reused.add(captionIn(model.events, same));
    else created.set(row, event);
    known.set(key, event);
    names.set(row, event.name);
  }
  const namesOf = (list: readonly OutlineLine[]): string[] => [
    ...new Set(list.map((row) => names.get(row)!)),
  ];
  const events = [...created].map(([row, event]) => {
    if (event.kind !== 'gate') return event;
    const inputs = namesOf(row.children);
    if (inputs.length < row.children.length)
      throw new InputError(`"${row.label}" has the same line twice under it.`, { line: row.line });
    return { ...event, inputs };
  });
  const added = sound(withEvents(model, events));
  const attached =
    parent === undefined
      ? added
      : namesOf(tops).reduce((next, top) => connect(next, parent, top), develop(added, parent));
  return { model: attached, tops: namesOf(tops), reused: [...reused] };
}

function hasValue(event: TreeEvent, value: number): boolean {
  return 'probability' in event && event.probability?.model === 'fixed' && event.probability.value === value;
}
