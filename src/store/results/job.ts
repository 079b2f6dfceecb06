// Run, cancel, supersede, go stale: the life of all work that the editor gives to a worker.
import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { InputError, messageOf } from '../../model/errors';
import type { Model } from '../../model/types';
import { CANCELLED, type JobOutcome } from '../../worker/outcome';
import { currentModel, useDocument } from '../document';

/** It has the shape of a queue's options, so a job of one task can pass it on as it is. */
export interface RunControls<Progress> {
  /** Aborts on a cancel, and once a run that was dropped has had its grace. */
  readonly signal: AbortSignal;
  /** Aborts as soon as nothing more of the run is wanted. */
  readonly dropped: AbortSignal;
  readonly onUpdate: (progress: Progress) => void;
}

export interface JobPolicy<Question, Value, Progress> {
  /** It must end soon after both of its signals have aborted, as the next run waits for it. */
  readonly run: (question: Question, controls: RunControls<Progress>) => Promise<JobOutcome<Value>>;
  /** Whether an answer to the question is true of this model. `null` is for work that no edit bears on. */
  readonly holds: ((question: Question, model: Model) => boolean) | null;
  /** Stores that `holds` reads besides the document. */
  readonly watches?: readonly { subscribe(listener: () => void): unknown }[];
  /** What becomes of a run whose question no longer holds. One that may finish is current again after an undo. */
  readonly whenStale?: 'finish' | 'cancel' | 'drop';
  /** Stopping a run costs its worker, so one that is dropped gets this long to end by itself. */
  readonly graceMilliseconds?: number;
  /** Otherwise another document ends the run and clears the answer. */
  readonly outlivesDocument?: boolean;
}

export interface JobAnswer<Question, Value, Progress = never> {
  readonly question: Question;
  /** The last that was reported. */
  readonly progress?: Progress;
  /** Absent while the run is under way. */
  readonly outcome?: JobOutcome<Value>;
  /** The question does not hold of the open model. */
  readonly stale: boolean;
}

export interface JobState<Question, Value, Progress = never> {
  /** The question that is under way. `paused` is true during its delay. */
  readonly asked?: { readonly question: Question; readonly paused: boolean } | undefined;
  readonly answer?: JobAnswer<Question, Value, Progress> | undefined;
}

export interface StartOptions {
  /** Milliseconds to wait first, in which another question may come. */
  readonly delay?: number;
  /** Leaves the last answer in place until this run has news. */
  readonly keep?: boolean;
}

export interface Job<Question, Value, Progress = never> {
  readonly useStore: UseBoundStore<StoreApi<JobState<Question, Value, Progress>>>;
  /** Drops the run that is under way, and begins another. Gives its outcome, unless that is unwanted or stale by then. */
  readonly start: (question: Question, options?: StartOptions) => Promise<JobOutcome<Value> | undefined>;
  /** The same promise, for the run that is under way. */
  readonly ending: () => Promise<JobOutcome<Value> | undefined>;
  /** The answer if it holds right now. Listeners to the document use this, as they may hear of an edit before the job. */
  readonly current: () => JobAnswer<Question, Value, Progress> | undefined;
  /** Stops the run at once. What it ends with is still its answer. */
  readonly cancel: () => void;
  /** Nothing more of the run reaches the store. An answer that it had begun is marked as stopped. */
  readonly drop: () => void;
  /** Drops the run and forgets the answer. */
  readonly clear: () => void;
}

const EDITED: JobOutcome<never> = { status: 'cancelled', message: 'The model was edited.' };

class Run<Question> {
  readonly stopper = new AbortController();
  readonly dropper = new AbortController();

  constructor(readonly question: Question) {}

  /** A cancel or a drop cuts it short. */
  pause(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, milliseconds);
      for (const { signal } of [this.stopper, this.dropper])
        signal.addEventListener('abort', () => resolve(clearTimeout(timer)));
    });
  }
}

function failure(error: unknown): JobOutcome<never> {
  return error instanceof InputError
    ? { status: 'refused', error }
    : { status: 'crashed', message: messageOf(error) };
}

export function createJob<Question, Value, Progress = never>(
  policy: JobPolicy<Question, Value, Progress>,
): Job<Question, Value, Progress> {
  type State = JobState<Question, Value, Progress>;
  const useStore = create<State>(() => ({}));
  /** The only run that may write to the store. */
  let wanted: Run<Question> | undefined;
  /** The only run that is in `policy.run`. It may have been dropped. */
  let working: { readonly run: Run<Question>; readonly outcome: Promise<JobOutcome<Value>> } | undefined;
  let ending: Promise<JobOutcome<Value> | undefined> = Promise.resolve(undefined);

  const holds = (question: Question): boolean => policy.holds?.(question, currentModel()) ?? true;

  /** The state without the wanted run, which the caller sets. */
  function withoutRun(outcome: JobOutcome<never>): State {
    const run = wanted;
    wanted = undefined;
    run?.dropper.abort();
    if (run && run === working?.run) {
      const { graceMilliseconds: grace } = policy;
      if (grace) {
        const timer = setTimeout(() => run.stopper.abort(), grace);
        void working.outcome.then(() => clearTimeout(timer));
      } else run.stopper.abort();
    }
    const { answer } = useStore.getState();
    return { asked: undefined, answer: answer && !answer.outcome ? { ...answer, outcome } : answer };
  }

  async function follow(run: Run<Question>, delay: number): Promise<JobOutcome<Value> | undefined> {
    const { question } = run;
    if (delay > 0) {
      await run.pause(delay);
      if (wanted === run) useStore.setState({ asked: { question, paused: false } });
    }
    await working?.outcome;
    if (wanted !== run) return undefined;
    let progress: Progress | undefined;
    const onUpdate = (update: Progress): void => {
      progress = update;
      if (wanted === run) useStore.setState({ answer: { question, progress, stale: !holds(question) } });
    };
    const controls = { signal: run.stopper.signal, dropped: run.dropper.signal, onUpdate };
    const begin = (): Promise<JobOutcome<Value>> => policy.run(question, controls);
    working = { run, outcome: Promise.resolve().then(begin).catch(failure) };
    const outcome = await working.outcome;
    if (wanted !== run) return undefined;
    wanted = undefined;
    const stale = !holds(question);
    useStore.setState({ asked: undefined, answer: { question, progress, outcome, stale } });
    return stale ? undefined : outcome;
  }

  function start(question: Question, { delay = 0, keep = false }: StartOptions = {}): typeof ending {
    const { answer } = withoutRun(CANCELLED);
    const own = (ending = follow((wanted = new Run(question)), delay));
    useStore.setState({
      asked: { question, paused: delay > 0 },
      answer: keep ? answer : { question, stale: !holds(question) },
    });
    return own;
  }

  function cancel(): void {
    for (const run of [wanted, working?.run]) run?.stopper.abort();
  }

  function clear(): void {
    useStore.setState({ ...withoutRun(CANCELLED), answer: undefined });
  }

  function review(): void {
    const before = useStore.getState();
    const { whenStale = 'finish' } = policy;
    const outdated = wanted !== undefined && whenStale !== 'finish' && !holds(wanted.question);
    if (outdated && whenStale === 'cancel') cancel();
    const { asked, answer } = outdated && whenStale === 'drop' ? withoutRun(EDITED) : before;
    const stale = answer !== undefined && !holds(answer.question);
    const marked = answer && answer.stale !== stale ? { ...answer, stale } : answer;
    if (asked !== before.asked || marked !== before.answer) useStore.setState({ asked, answer: marked });
  }

  for (const store of policy.watches ?? []) store.subscribe(review);
  useDocument.subscribe(({ origin }, previous) => {
    if (origin === previous.origin || policy.outlivesDocument) return review();
    cancel();
    clear();
  });

  return {
    useStore,
    start,
    cancel,
    clear,
    ending: () => ending,
    drop: () => useStore.setState(withoutRun(CANCELLED)),
    current() {
      const { answer } = useStore.getState();
      return answer && holds(answer.question) ? answer : undefined;
    },
  };
}

/** The answer's value, if its run has ended with one. */
export function valueOf<Value>(answer: JobAnswer<unknown, Value, unknown> | undefined): Value | undefined {
  return answer?.outcome?.status === 'done' ? answer.outcome.value : undefined;
}
