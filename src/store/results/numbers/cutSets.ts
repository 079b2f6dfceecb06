// The cut sets of the analysed gate, their pages, and which of them is lit.
import { create } from 'zustand';
import { FEW, isStop } from '../../../analysis/numbers/basics';
import { cutSetHighlight, cutSetSentence } from '../../../analysis/numbers/highlight';
import { selectFrom } from '../../../analysis/numbers/result';
import type { CutSetResult, Page, Query, Selection, Stop } from '../../../analysis/numbers/types';
import { findCutSets } from '../../../api/numbers/findCutSets';
import { NumbersRun } from '../../../api/numbers/run';
import type { Highlight } from '../../../model/highlight';
import { currentModel, useDocument } from '../../document';
import { setHighlight, useView } from '../../view';
import { createAnalysis, queues } from './analysis';

export const cutSets = createAnalysis<CutSetResult>({
  analyse: (query, watcher) => findCutSets(queues, { query, limit: FEW, sort: 'order' }, watcher),
  answers: ({ complete }) => complete,
  settings: ['megabytes', 'truncation'],
});

export interface Range {
  readonly offset: bigint;
  readonly limit: number;
}

/** The page, if the result's own list holds it. */
export function heldPage(
  { sets, count }: CutSetResult,
  selection: Selection,
  { offset, limit }: Range,
): Page | undefined {
  const pageOf = (all: Page['sets']): Page['sets'] => all.slice(Number(offset), Number(offset) + limit);
  if (count <= sets.length) {
    const selected = selectFrom(sets, selection);
    return { count: BigInt(selected.length), sets: pageOf(selected) };
  }
  const plain = selection.sort === 'order' && selection.containing === undefined;
  return plain && offset + BigInt(limit) <= sets.length ? { count, sets: pageOf(sets) } : undefined;
}

/** Any page of a complete result. Aborting a page that has begun costs the worker its diagrams. */
export async function fetchPage(
  query: Query,
  selection: Selection,
  range: Range,
  signal: AbortSignal,
): Promise<Page | Stop> {
  const answer = await new NumbersRun(queues, signal).ask('main', 'page', { query, selection, ...range });
  return isStop(answer) ? answer : answer.value;
}

interface LitSet {
  readonly events: readonly string[];
  readonly highlight: Highlight;
}

export const useLitSet = create<LitSet | null>(() => null);

function light(lit: LitSet): void {
  useLitSet.setState(lit, true);
  setHighlight(lit.highlight);
}

export function chooseCutSet(events: readonly string[]): void {
  const { query, stale } = cutSets.useStore.getState();
  if (query && !stale) light({ events, highlight: cutSetHighlight(currentModel(), query.top, events) });
}

useView.subscribe(({ highlight }) => {
  if (useLitSet.getState()?.highlight !== highlight) useLitSet.setState(null, true);
});

cutSets.useStore.subscribe(({ query, result }) => {
  if (useLitSet.getState() && (!query || result?.check.status === 'disagrees')) setHighlight(null);
});

// The view has dropped the highlight if the logic changed. Its sentence holds labels, and goes into exports.
useDocument.subscribe(({ model }) => {
  const lit = useLitSet.getState();
  if (!lit) return;
  const sentence = cutSetSentence(model, lit.events, lit.highlight);
  if (sentence !== lit.highlight.sentence) light({ ...lit, highlight: { ...lit.highlight, sentence } });
});
