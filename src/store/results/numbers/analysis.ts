// The life of a result in the Cut sets or Importance panel: running, cancelled, stale, replaced.
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Progress } from '../../../analysis/bdd/types';
import type { Query } from '../../../analysis/numbers/types';
import type { NumbersQueues, Watcher } from '../../../api/numbers/run';
import { sameNumbers } from '../../../model/changes';
import { messageOf } from '../../../model/errors';
import { blockersOf } from '../../../model/problems';
import { browserQueue } from '../../../worker/browser';
import { currentModel, onOpen, useDocument } from '../../document';
import { analysedGate, useNumbersSettings, type NumbersSettings } from './settings';

export const queues: NumbersQueues = {
  diagrams: browserQueue('diagrams'),
  beside: browserQueue('beside-diagrams'),
};

/** A result that came sooner than this follows edits by itself. */
const QUICK_MILLISECONDS = 2500;

export interface AnalysisState<Result> {
  /** What was last asked, with the revision of the model. Null until then. */
  readonly query: Query | null;
  readonly result: Result | null;
  /** The logic or the numbers have changed since. */
  readonly stale: boolean;
  readonly running: boolean;
  readonly progress: Progress | null;
  /** Why the query cannot be answered. */
  readonly refusal: string | null;
  readonly quick: boolean;
}

export interface Analysis<Result> {
  readonly useStore: UseBoundStore<StoreApi<AnalysisState<Result>>>;
  readonly run: () => void;
  readonly cancel: () => void;
}

const UNASKED = {
  query: null,
  result: null,
  stale: false,
  running: false,
  progress: null,
  refusal: null,
  quick: true,
};

interface Method<Result> {
  readonly analyse: (query: Query, watcher: Watcher<Result>) => Promise<Result>;
  /** Whether this much of a result is what the user waits for. */
  readonly answers: (result: Result) => boolean;
  /** A change in any of these withdraws the result. */
  readonly settings: readonly (keyof NumbersSettings)[];
}

export function createAnalysis<Result>({ analyse, answers, settings }: Method<Result>): Analysis<Result> {
  const useStore = create<AnalysisState<Result>>(() => UNASKED);
  let current: AbortController | undefined;

  const cancel = (): void => current?.abort('It was cancelled.');

  /** Stops the run, and ignores whatever it still gives. */
  const abandon = (): void => {
    cancel();
    current = undefined;
  };

  const withdraw = (): void => {
    abandon();
    useStore.setState(UNASKED);
  };

  const run = (): void => {
    const model = currentModel();
    const { gate, megabytes, truncation } = useNumbersSettings.getState();
    const top = analysedGate(model, gate);
    if (top === undefined || blockersOf(model, top).length > 0) return withdraw();
    abandon();
    const mine = (current = new AbortController());
    const update = (change: Partial<AnalysisState<Result>>): void => {
      if (current === mine) useStore.setState(change);
    };
    const started = performance.now();
    let answered = false;
    const onResult = (result: Result): void => {
      if (!answered) update({ quick: performance.now() - started < QUICK_MILLISECONDS });
      answered ||= answers(result);
      update({ result, progress: null });
    };
    const query = { model, top, truncation, memory: megabytes * 2 ** 20 };
    update({ ...UNASKED, query, running: true });
    void analyse(query, { signal: mine.signal, onResult, onProgress: (progress) => update({ progress }) })
      .then(onResult, (error: unknown) => update({ result: null, refusal: messageOf(error) }))
      .finally(() => update({ running: false, progress: null }));
  };

  onOpen(withdraw);
  useNumbersSettings.subscribe((now, before) => {
    if (settings.some((key) => now[key] !== before[key])) withdraw();
  });
  useDocument.subscribe(({ model }) => {
    const { query, stale: wasStale } = useStore.getState();
    if (!query) return;
    if (query.top !== analysedGate(model, useNumbersSettings.getState().gate)) return withdraw();
    const stale = !sameNumbers(query.model, model);
    if (stale) cancel();
    if (stale !== wasStale) useStore.setState({ stale });
  });
  return { useStore, run, cancel };
}

// The diagrams of a large model can hold a gigabyte.
onOpen(() => queues.diagrams.close());
