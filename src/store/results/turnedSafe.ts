// Remembers which edits took a violated goal out of the results: by making it safe, or by ending its check.
import { create } from 'zustand';
import { isFinding } from '../../analysis/check/results';
import { renamingBetween } from '../../model/differences';
import { ancestorsOf, coneOf } from '../../model/graph';
import { expandMeasures } from '../../model/measures/overrulings';
import type { Model } from '../../model/types';
import { currentModel, onOpen } from '../document';
import { differencesOf, onRevision, type Revision } from '../revisions';
import { useCheck } from './check';

export interface Turn {
  readonly top: string;
  readonly outcome: 'safe' | 'unchecked';
  /** The revisions that bear on the goal since it was last seen violated, oldest first. Never empty. */
  readonly causes: readonly Revision[];
}

export const useTurns = create<{ readonly turns: readonly Turn[] }>(() => ({ turns: [] }));

export function dismissTurns(): void {
  useTurns.setState({ turns: [] });
}

/** The goals that were violated when they were last decided, each with the revisions since. */
const violated = new Map<string, readonly Revision[]>();

/** Each revision holds two models, so beyond this many the oldest are taken as one. */
const MOST_KEPT = 100;

function extended(since: readonly Revision[], revision: Revision): readonly Revision[] {
  const back = since.findIndex(({ before }) => before === revision.after);
  if (back >= 0) return since.slice(0, back);
  const all = [...since.filter(({ before }) => before !== revision.before), revision];
  if (all.length <= MOST_KEPT) return all;
  return [{ how: 'edit', before: all[0]!.before, after: all[1]!.after }, ...all.slice(2)];
}

function nameAfter(top: string, since: readonly Revision[]): string {
  return since.reduce(
    (name, { before, after }) =>
      after.events.has(name) ? name : (renamingBetween(before, after)?.get(name) ?? name),
    top,
  );
}

function coneIn(model: Model, top: string): readonly string[] {
  return model.events.has(top) ? coneOf(expandMeasures(model), top).events : [];
}

function causesOf(
  first: string,
  { top, outcome }: Omit<Turn, 'causes'>,
  since: readonly Revision[],
): Revision[] {
  const logical = since.filter((revision) => differencesOf(revision).length > 0);
  if (!logical[0]) return [];
  const bearing = new Set(
    outcome === 'safe' ? [...coneIn(since[0]!.before, first), ...coneIn(currentModel(), top)] : [first, top],
  );
  const causes = logical.filter((revision) =>
    differencesOf(revision).some(({ about }) => about.some((name) => bearing.has(name))),
  );
  return causes.length > 0 ? causes : logical;
}

function settle(): void {
  const { model, goals, stale, phase } = useCheck.getState();
  if (!model || stale) return;
  const verdicts = new Map(goals.map(({ top, verdict }) => [top, verdict]));
  const isViolated = (top: string): boolean => isFinding(verdicts.get(top) ?? 'unknown');
  const finished = phase === 'confirming' || phase === 'idle';
  const found: Turn[] = [];
  for (const [first, since] of violated) {
    const top = nameAfter(first, since);
    const verdict = verdicts.get(top);
    if (verdict === 'unknown' || (verdict === undefined && !finished)) continue;
    violated.delete(first);
    // A goal that was put under a new top is still reported, as long as that one is violated.
    if (verdict ? verdict !== 'safe' : ancestorsOf(model, [top]).some(isViolated)) continue;
    const turn = { top, outcome: verdict ? 'safe' : 'unchecked' } as const;
    const causes = causesOf(first, turn, since);
    if (causes.length > 0) found.push({ ...turn, causes });
  }
  const none: readonly Revision[] = [];
  for (const { top } of goals) if (isViolated(top)) violated.set(top, none);

  const { turns } = useTurns.getState();
  const kept = turns.filter(({ top, outcome }) => {
    const verdict = verdicts.get(top);
    return outcome === 'safe'
      ? verdict === 'safe' || (verdict === 'unknown' && !finished)
      : verdict === undefined;
  });
  if (found.length > 0 || kept.length < turns.length) useTurns.setState({ turns: [...found, ...kept] });
}

onOpen(() => {
  violated.clear();
  dismissTurns();
});

onRevision((revision) => {
  // Goals that were decided together share one list.
  const lists = new Map([...new Set(violated.values())].map((since) => [since, extended(since, revision)]));
  for (const [top, since] of violated) violated.set(top, lists.get(since)!);
});

// An edit reaches the stores one by one, so they are read once all have heard of it.
useCheck.subscribe(() => queueMicrotask(settle));
