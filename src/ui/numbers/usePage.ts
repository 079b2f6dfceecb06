import { useMemo } from 'react';
import type { CutSetResult, Page, Query, Selection, Stop } from '../../analysis/numbers/types';
import { createJob } from '../../store/results/job';
import { fetchPage, heldPage, type Range } from '../../store/results/numbers/cutSets';
import { whyNot } from '../../worker/outcome';
import { FOLLOWS_A_VIEW, useJob } from '../kit/useJob';

export const PAGE_SIZE = 100;

const job = createJob<{ query: Query; selection: Selection; range: Range }, Page | Stop>({
  ...FOLLOWS_A_VIEW,
  run: async ({ query, selection, range }, { signal }) => ({
    status: 'done',
    value: await fetchPage(query, selection, range, signal),
  }),
  // Stopping a page costs the worker its diagrams.
  graceMilliseconds: 5000,
});

/** The page at `offset`, or why there is none; undefined while it is being found. */
export function usePage(
  query: Query,
  result: CutSetResult,
  selection: Selection,
  offset: bigint,
): { readonly page: Page | Stop | undefined; readonly cancel: () => void } {
  const range = useMemo(() => ({ offset, limit: PAGE_SIZE }), [offset]);
  const held = useMemo(() => heldPage(result, selection, range), [result, selection, range]);
  const needed = held === undefined;
  const question = useMemo(
    () => (needed ? { query, selection, range } : undefined),
    [needed, query, selection, range],
  );
  const { outcome, current } = useJob(job, question);
  if (!outcome || !current) return { page: held, cancel: job.cancel };
  const page: Page | Stop =
    outcome.status === 'done' ? outcome.value : { cause: 'crashed', message: whyNot(outcome) };
  return { page, cancel: job.cancel };
}
