// The index of a model's trees: under headings, and narrowed by a search.
import { goalsOf, parentsOf } from './graph';
import { matchesAll, searchEvents } from './search';
import { namedTreesOf, treeTitle, treeTopsOf } from './trees';
import type { Model } from './types';

export interface IndexEntry {
  readonly top: string;
  readonly title: string;
  readonly label: string | undefined;
  readonly isGoal: boolean;
  /** The event in it for which a search found it, where its own words do not match. */
  readonly match?: string | undefined;
}

export interface IndexSection {
  readonly heading: string;
  /** False for the two headings over the trees that are in no group. */
  readonly isGroup: boolean;
  readonly entries: readonly IndexEntry[];
}

/** The tree's own label, or else its top's. */
export function treeLabel(model: Model, top: string): string | undefined {
  const label = namedTreesOf(model).get(top)?.label ?? model.events.get(top)?.label;
  return label === treeTitle(model, top) ? undefined : label;
}

/** For each event, the best match of the query that is drawn at or under it in the same tree. */
function matchesUnder(model: Model, query: string): Map<string, string> {
  const named = namedTreesOf(model);
  const matches = new Map<string, string>();
  for (const { name: match } of searchEvents(model, query)) {
    const pending = [match];
    for (const name of pending) {
      if (matches.has(name)) continue;
      matches.set(name, match);
      if (!named.has(name)) for (const parent of parentsOf(model, name)) pending.push(parent);
    }
  }
  return matches;
}

/** The goals that are in no group, then each group, then the other trees. */
export function treeIndex(model: Model, query = ''): IndexSection[] {
  const goals = new Set(goalsOf(model));
  const matches = query.trim() === '' ? undefined : matchesUnder(model, query);
  const groups = new Map<string, IndexEntry[]>();
  const [ungroupedGoals, others]: [IndexEntry[], IndexEntry[]] = [[], []];
  for (const top of treeTopsOf(model)) {
    const group = namedTreesOf(model).get(top)?.group;
    const entry = { top, title: treeTitle(model, top), label: treeLabel(model, top), isGoal: goals.has(top) };
    const isFound = !matches || matchesAll(query, [entry.title, entry.label, group, top]);
    const match = isFound ? undefined : matches.get(top);
    if (!isFound && match === undefined) continue;
    if (group && !groups.has(group)) groups.set(group, []);
    (group ? groups.get(group)! : entry.isGoal ? ungroupedGoals : others).push({ ...entry, match });
  }
  const byMatch = (a: IndexEntry, b: IndexEntry): number =>
    Number(a.match !== undefined) - Number(b.match !== undefined);
  return [
    { heading: 'Goals', isGroup: false, entries: ungroupedGoals },
    ...[...groups].map(([heading, entries]) => ({ heading, isGroup: true, entries })),
    { heading: 'Other trees', isGroup: false, entries: others },
  ]
    .filter(({ entries }) => entries.length > 0)
    .map((section) => ({ ...section, entries: section.entries.sort(byMatch) }));
}
