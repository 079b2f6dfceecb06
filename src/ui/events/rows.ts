import { sameList } from '../../model/changes';
import { isFault, isLatent } from '../../model/model';
import { searchEvents } from '../../model/search';
import type { Model, TreeEvent } from '../../model/types';
import { cellValue, type Column } from './columns';

const groupedIn = (model: Model): Set<string> =>
  new Set([...model.commonCauses.values()].flatMap(({ members }) => members));

export const FILTERS = {
  all: { title: 'All events', test: () => () => true },
  gates: {
    title: 'Gates',
    test:
      () =>
      ({ kind }) =>
        kind === 'gate',
  },
  faults: { title: 'Faults', test: () => isFault },
  unknown: {
    title: 'Faults with no probability',
    test: (model) => {
      const grouped = groupedIn(model);
      return (event) => isFault(event) && !event.probability && !grouped.has(event.name);
    },
  },
  latent: { title: 'Latent faults', test: () => isLatent },
  undeveloped: {
    title: 'Undeveloped events',
    test:
      () =>
      ({ kind }) =>
        kind === 'undeveloped',
  },
  house: {
    title: 'House events',
    test:
      () =>
      ({ kind }) =>
        kind === 'house',
  },
  dependent: {
    title: 'Dependent events',
    test:
      () =>
      ({ kind }) =>
        kind === 'dependent',
  },
} satisfies Record<string, { title: string; test: (model: Model) => (event: TreeEvent) => boolean }>;

export interface Arrangement {
  readonly query: string;
  readonly filter: keyof typeof FILTERS;
  readonly sort?: { readonly column: Column; readonly descending: boolean } | undefined;
}

/** So that E2 comes before E10. */
const collator = new Intl.Collator('en', { numeric: true, sensitivity: 'base' });

function passing(model: Model, { query, filter }: Arrangement): TreeEvent[] {
  const found = query.trim() === '' ? undefined : new Set(searchEvents(model, query));
  const test: (event: TreeEvent) => boolean = FILTERS[filter].test(model);
  return [...model.events.values()].filter((event) => test(event) && (found?.has(event) ?? true));
}

/** The names of the rows. In either direction, numbers come first, then text, then empty cells. */
export function arrange(model: Model, arrangement: Arrangement): string[] {
  const events = passing(model, arrangement);
  const { sort } = arrangement;
  if (!sort) return events.map(({ name }) => name);
  const rank = (value: string | number): number => (typeof value === 'number' ? 0 : value === '' ? 2 : 1);
  const compare = (a: string | number, b: string | number): number =>
    typeof a === 'number' ? a - Number(b) : collator.compare(a, String(b));
  return events
    .map((event) => ({ name: event.name, value: cellValue(model, event, sort.column) }))
    .sort((a, b) => rank(a.value) - rank(b.value) || (sort.descending ? -1 : 1) * compare(a.value, b.value))
    .map(({ name }) => name);
}

/**
 * The rows after an edit. As in a spreadsheet, none moves or leaves because its cells changed, so that
 * the next keystroke lands where the user expects. New events that pass the filter come last.
 */
export function follow(
  rows: readonly string[],
  before: Model,
  after: Model,
  arrangement: Arrangement,
): readonly string[] {
  const [old, now] = [[...before.events.keys()], [...after.events.keys()]];
  if (sameList(old, now)) return rows;
  if (!isArranged(arrangement)) return now;
  // A renamed event keeps its place in the model.
  const renamed = new Map<string, string>();
  if (old.length === now.length)
    old.forEach(
      (name, i) => !after.events.has(name) && !before.events.has(now[i]!) && renamed.set(name, now[i]!),
    );
  const kept = rows.map((name) => renamed.get(name) ?? name).filter((name) => after.events.has(name));
  const added = passing(after, arrangement)
    .map(({ name }) => name)
    .filter((name) => !before.events.has(name));
  return [...new Set([...kept, ...added])];
}

export function isArranged({ query, filter, sort }: Arrangement): boolean {
  return query.trim() !== '' || filter !== 'all' || sort !== undefined;
}
