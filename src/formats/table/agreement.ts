// The tables of one file have no order of precedence, as files that are named in turn have.
import { InputError } from '../../model/errors';
import { seenFrom } from '../draft';
import { dataCaution, listNames, quote } from '../notices';
import type { Notice } from '../types';
import type { TableColumn } from './columns';
import { givesProbability } from './eventModels';
import type { EventRecord } from './eventRecord';
import { latencyOf, statedType } from './events';
import type { EventTable } from './eventTable';

function typesDiffer(a: EventRecord, b: EventRecord): boolean {
  const [first, second] = [a, b].map((record) => ({ k: record.numbers.k, ...statedType(record) }));
  const [types, votes] = [
    [first!.type, second!.type].filter((type) => type && type !== 'some gate'),
    [first!.k, second!.k].filter(Boolean),
  ];
  return new Set(types).size > 1 || new Set(votes).size > 1;
}

function figuresDiffer(a: EventRecord, b: EventRecord): boolean {
  const columns = Object.keys({ ...a.numbers, ...b.numbers }) as TableColumn[];
  return (
    givesProbability(a) &&
    givesProbability(b) &&
    columns.some((column) => a.numbers[column] !== b.numbers[column])
  );
}

/** Refuses two types or latent tags for one event, and warns of two figures. */
export function disagreements(tables: readonly EventTable[]): Notice[] {
  const seen = new Map<string, EventRecord[]>();
  const differing = new Set<string>();
  for (const record of tables.length > 1 ? tables.flatMap(({ records }) => records) : []) {
    const { name, place } = record;
    const earlier = seen.get(name) ?? [];
    for (const other of earlier.filter((it) => it.place.file === place.file)) {
      if (typesDiffer(other, record))
        throw new InputError(
          `The event ${quote(name)} has another type on ${seenFrom(place, other.place)}.`,
          place,
        );
      if (new Set([other, record].flatMap((it) => latencyOf(it) ?? [])).size > 1)
        throw new InputError(
          `The event ${quote(name)} has another latent tag on ${seenFrom(place, other.place)}.`,
          place,
        );
      if (figuresDiffer(other, record)) differing.add(name);
    }
    seen.set(name, [...earlier, record]);
  }
  if (differing.size === 0) return [];
  return [
    dataCaution(
      `Two tables give different figures for ${listNames(differing)}. A table without inputs or parents counts over one with them, and else the later one.`,
    ),
  ];
}
