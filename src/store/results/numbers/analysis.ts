// What the Cut sets and Importance panels share: when their result is found, followed and withdrawn.
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import type { Progress } from '../../../analysis/bdd/types';
import type { Query } from '../../../analysis/numbers/types';
import type { Queues } from '../../../api/context';
import type { Watcher } from '../../../api/numbers/run';
import { sameNumbers } from '../../../model/changes';
import { blockersOf } from '../../../model/problems';
import { browserQueue } from '../../../worker/browser';
import { whyNot } from '../../../worker/outcome';
import { currentModel, onOpen, useDocument } from '../../document';
import { currentGoal, useGoal } from '../../goal';
import { createJob } from '../job';
import { useNumbersSettings, type NumbersSettings } from './settings';

export const queues: Queues = {
  main: browserQueue('diagrams'),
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
  type SoFar = Pick<AnalysisState<Result>, 'result' | 'progress' | 'quick'>;
  const job = createJob<Query, null, SoFar>({
    async run(query, { signal, onUpdate }) {
      const started = performance.now();
      let soFar: SoFar = { result: null, progress: null, quick: true };
      const onResult = (result: Result): void => {
        const answered = soFar.result !== null && answers(soFar.result);
        const quick = answered ? soFar.quick : performance.now() - started < QUICK_MILLISECONDS;
        onUpdate((soFar = { result, progress: null, quick }));
      };
      const onProgress = (progress: Progress): void => onUpdate({ ...soFar, progress });
      onResult(await analyse(query, { signal, onResult, onProgress }));
      return { status: 'done', value: null };
    },
    holds: ({ model }, open) => sameNumbers(model, open),
    whenStale: 'cancel',
  });

  const useStore = create<AnalysisState<Result>>(() => UNASKED);
  job.useStore.subscribe(({ answer }) => {
    if (!answer) return useStore.setState(UNASKED);
    const { question: query, progress, outcome, stale } = answer;
    const failure = outcome && outcome.status !== 'done' && { result: null, refusal: whyNot(outcome) };
    useStore.setState({ ...UNASKED, ...progress, ...failure, query, stale, running: !outcome });
  });

  const run = (): void => {
    const model = currentModel();
    const { megabytes, truncation } = useNumbersSettings.getState();
    const top = currentGoal(model, useGoal.getState().chosen);
    if (top === undefined || blockersOf(model, top).length > 0) job.clear();
    else void job.start({ model, top, truncation, memory: megabytes * 2 ** 20 });
  };

  useNumbersSettings.subscribe((now, before) => {
    if (settings.some((key) => now[key] !== before[key])) job.clear();
  });
  const followGoal = (): void => {
    const { query } = useStore.getState();
    if (query && query.top !== currentGoal(currentModel(), useGoal.getState().chosen)) job.clear();
  };
  useDocument.subscribe(followGoal);
  useGoal.subscribe(followGoal);
  return { useStore, run, cancel: job.cancel };
}

// The diagrams of a large model can hold a gigabyte.
onOpen(() => queues.main.close());
