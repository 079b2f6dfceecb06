import type { Control, GateType, TreeEvent } from './types';

export const TYPE_TITLES: Record<GateType | Exclude<TreeEvent['kind'], 'gate'>, string> = {
  and: 'AND gate',
  or: 'OR gate',
  atleast: 'k-of-n gate',
  not: 'NOT gate',
  nand: 'NAND gate',
  nor: 'NOR gate',
  xor: 'XOR gate',
  inhibit: 'Inhibit gate',
  basic: 'Basic event',
  undeveloped: 'Undeveloped event',
  house: 'House event',
  dependent: 'Dependent event',
};

/** As in "2-of-3 gate" or "Basic event". */
export function typeTitle(event: TreeEvent): string {
  if (event.kind !== 'gate') return TYPE_TITLES[event.kind];
  return event.type === 'atleast' ? `${event.k}-of-${event.inputs.length} gate` : TYPE_TITLES[event.type];
}

let grouping: Intl.NumberFormat | undefined;

/** The first use of `Intl` loads its tables, which is a tenth of a short command's time. Most counts need none. */
function grouped(count: number | bigint): string {
  if (count >= 0 && count < 1000 && Number.isInteger(Number(count))) return String(count);
  return (grouping ??= new Intl.NumberFormat('en-US')).format(count);
}

/** As in "1 cut set" or "12,400 cut sets". */
export function counted(count: number | bigint, singular: string, plural = `${singular}s`): string {
  return `${grouped(count)} ${Number(count) === 1 ? singular : plural}`;
}

/** `a, b and c`, cut short after `most` items. */
export function spellList(items: readonly string[], most = Infinity, last = 'and'): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1)}` : shown.join('');
}

/** What a control can be, as in "a number from 0 to 7 l/min". */
export function rangeText({ type, values = [], min, max, unit }: Control): string {
  if (type === 'boolean') return 'true or false';
  if (type === 'choice') return values.length > 0 ? spellList(values, 6, 'or') : 'a choice with no values';
  const range =
    min === undefined
      ? max !== undefined && `of at most ${max}`
      : max === undefined
        ? `of at least ${min}`
        : `from ${min} to ${max}`;
  return [type === 'real' ? 'a number' : 'a whole number', range, unit && (range ? unit : `in ${unit}`)]
    .filter(Boolean)
    .join(' ');
}

let natural: Intl.Collator | undefined;

/** Puts `P9` before `P10`, the same on every machine. */
export function byNaturalOrder(a: string, b: string): number {
  return (natural ??= new Intl.Collator('en', { numeric: true })).compare(a, b);
}
