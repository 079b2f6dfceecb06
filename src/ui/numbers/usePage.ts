import { useEffect, useMemo, useRef, useState } from 'react';
import type { CutSetResult, Page, Query, Selection, Stop } from '../../analysis/numbers/types';
import { messageOf } from '../../model/errors';
import { fetchPage, heldPage } from '../../store/results/numbers/cutSets';

export const PAGE_SIZE = 100;

/** Stopping a page costs the worker its diagrams, so one that is no longer wanted gets this long to end. */
const GRACE_MILLISECONDS = 5000;

/** The page at `offset`, or why there is none; undefined while it is being found. */
export function usePage(
  query: Query,
  result: CutSetResult,
  selection: Selection,
  offset: bigint,
): { readonly page: Page | Stop | undefined; readonly cancel: () => void } {
  const range = useMemo(() => ({ offset, limit: PAGE_SIZE }), [offset]);
  const held = useMemo(() => heldPage(result, selection, range), [result, selection, range]);
  const [fetched, setFetched] = useState<{ readonly range: object; readonly page: Page | Stop }>();
  const fetching = useRef<AbortController>(undefined);
  const needed = held === undefined;

  useEffect(() => {
    if (!needed) return undefined;
    const controller = (fetching.current = new AbortController());
    let wanted = true;
    void fetchPage(query, selection, range, controller.signal)
      .catch((error: unknown): Stop => ({ cause: 'crashed', message: messageOf(error) }))
      .then((page) => wanted && setFetched({ range, page }));
    return () => {
      wanted = false;
      setTimeout(() => controller.abort(), GRACE_MILLISECONDS);
    };
  }, [needed, query, selection, range]);

  return {
    page: held ?? (fetched?.range === range ? fetched.page : undefined),
    cancel: () => fetching.current?.abort('It was cancelled.'),
  };
}
