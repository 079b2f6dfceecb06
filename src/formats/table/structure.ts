import { InputError } from '../../model/errors';
import { GATE_TYPES } from '../../model/types';
import { quote } from '../notices';
import { splitNames } from './cells';
import { statedType } from './events';
import { NOTHING, type EventRecord } from './records';

export function hasStructure(records: readonly EventRecord[]): boolean {
  const names = new Set(records.map(({ name }) => name));
  const isName = (cell: string): boolean => names.has(cell) || !NOTHING.test(cell);
  return records.some(({ inputs, parents }) => inputs.some(isName) || parents.some(isName));
}

function isGateRow(record: EventRecord): boolean {
  const { type } = statedType(record);
  return GATE_TYPES.some((gate) => gate === type);
}

/**
 * Each event's inputs, from its own row or from the rows that name it as their parent, and the
 * inputs that have no row. These are allowed only in a table of gates alone: elsewhere, a missing row
 * is more likely a typing error or a lost gate, and guessing could hide a fault.
 */
export function structureOf(records: readonly EventRecord[]): {
  inputs: Map<string, string[]>;
  implied: Map<string, EventRecord>;
} {
  const inputs = new Map<string, string[]>(records.map(({ name }) => [name, []]));
  const implied = new Map<string, EventRecord>();
  const isKnown = (name: string): boolean => inputs.has(name);
  const namesIn = (cells: readonly string[]): string[] =>
    cells.filter((cell) => isKnown(cell) || !NOTHING.test(cell)).flatMap((cell) => splitNames(cell, isKnown));
  const gatesOnly = records.every(isGateRow);

  const listed = new Map<string, Set<string>>();
  for (const record of records) {
    const names = namesIn(record.inputs);
    for (const name of names.filter((input) => !isKnown(input))) {
      const it = `${quote(record.name)} has the input ${quote(name)}`;
      if (!gatesOnly) throw new InputError(`${it}, which has no row.`, record.place);
      if (/\s/.test(name) && names.length === record.inputs.length && record.inputs.length === 1)
        throw new InputError(
          `${it}, which may be one name or several. Give each a row, or part them by ";".`,
          record.place,
        );
      if (!implied.has(name)) implied.set(name, record);
    }
    inputs.set(record.name, names);
    if (names.length > 0) listed.set(record.name, new Set(names));
  }
  for (const { name, parents, place } of records) {
    for (const parent of namesIn(parents)) {
      const it = `${quote(name)} has the parent ${quote(parent)}`;
      if (!isKnown(parent)) throw new InputError(`${it}, which has no row.`, place);
      if (!listed.has(parent)) inputs.get(parent)!.push(name);
      else if (!listed.get(parent)!.has(name))
        throw new InputError(`${it}, but is not among its inputs.`, place);
    }
  }
  return { inputs, implied };
}
