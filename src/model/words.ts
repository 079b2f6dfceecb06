import type { GateType, TreeEvent } from './types';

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

const GROUPED = new Intl.NumberFormat('en-US');

/** As in "1 cut set" or "12,400 cut sets". */
export function counted(count: number | bigint, singular: string, plural = `${singular}s`): string {
  return `${GROUPED.format(count)} ${Number(count) === 1 ? singular : plural}`;
}

/** `a, b and c`, cut short after `most` items. */
export function spellList(items: readonly string[], most = Infinity, last = 'and'): string {
  const shown = items.length > most ? [...items.slice(0, most), `${items.length - most} more`] : items;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} ${last} ${shown.at(-1)}` : shown.join('');
}
