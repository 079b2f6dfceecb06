import { create } from 'zustand';
import type { Goal, Progress } from '../../analysis/bdd/types';
import type { Change, Difference } from '../../analysis/compare/difference';
import type { Pairs } from '../../analysis/compare/pairing';
import { findDifference, type Compared } from '../../api/compare/findDifference';
import { sameLogic } from '../../model/changes';
import { goalsOf } from '../../model/graph';
import type { Model } from '../../model/types';
import { browserQueue } from '../../worker/browser';
import { whyNot } from '../../worker/outcome';
import { currentModel, onOpen } from '../document';
import { notify } from '../notices';
import { createJob, valueOf, type JobState } from './job';

const PAGE = 200;

export type SideName = 'original' | 'revised';

export interface Side {
  /** Absent for the open model. */
  readonly file?: { readonly name: string; readonly model: Model } | undefined;
  readonly top?: string | undefined;
}

export interface Question extends Readonly<Record<SideName, Goal>> {
  readonly pairs: Pairs;
}

export type ComparisonStatus =
  | { readonly status: 'running'; readonly progress?: Progress }
  | { readonly status: 'stopped'; readonly reason: string }
  | { readonly status: 'done'; readonly difference: Difference };

interface CompareState extends Readonly<Record<SideName, Side>> {
  readonly pairs: Pairs;
}

const START: CompareState = { original: {}, revised: {}, pairs: new Map() };

export const useCompare = create<CompareState>(() => START);

const queue = browserQueue('compare');

onOpen(() => {
  queue.close();
  useCompare.setState(START);
});

/** Until the user chooses, the new tree is the last derived one, and the original is its namesake or another goal. */
export function goalsToCompare(
  { original, revised }: CompareState,
  open: Model,
): Partial<Record<SideName, Goal>> {
  const [before, after] = [original.file?.model ?? open, revised.file?.model ?? open];
  const first = (model: Model, tops: readonly (string | undefined)[]): Goal | undefined => {
    const top = tops.find((name) => name !== undefined && model.events.get(name)?.kind === 'gate');
    return top === undefined ? undefined : { model, top };
  };
  const derived = after.design?.derived.map(({ goal }) => goal) ?? [];
  if (before === after) {
    const drawn = first(before, [original.top, ...goalsOf(before).filter((goal) => !derived.includes(goal))]);
    return { original: drawn, revised: first(after, [revised.top, derived.at(-1)]) };
  }
  const goal = first(after, [revised.top, original.top, derived.at(-1), ...goalsOf(after)]);
  return { original: first(before, [original.top, goal?.top, ...goalsOf(before)]), revised: goal };
}

export function questionOf(state: CompareState, open: Model): Question | undefined {
  const { original, revised } = goalsToCompare(state, open);
  return original && revised && { original, revised, pairs: state.pairs };
}

/** With `more`, the next sets of one kind are added to a difference that the worker still holds. */
type Request = Question & { readonly more?: { readonly change: Change; readonly difference: Difference } };

async function extended({ change, difference }: NonNullable<Request['more']>): Promise<Difference> {
  const { count, sets } = difference[change];
  const outcome = await queue.run('compare', 'moreSets', { change, offset: sets.length, limit: PAGE });
  if (outcome.status === 'done')
    return { ...difference, [change]: { count, sets: [...sets, ...outcome.value] } };
  notify('error', whyNot(outcome));
  return difference;
}

const job = createJob<Request, Compared, Progress>({
  run: async ({ more, ...question }, { signal, onUpdate }) => ({
    status: 'done',
    value: await (more
      ? extended(more)
      : findDifference({ ...question, limit: PAGE }, { queue, signal }, onUpdate)),
  }),
  holds(then, open) {
    const now = questionOf(useCompare.getState(), open);
    const same = (side: SideName): boolean =>
      now?.[side].top === then[side].top && sameLogic(now[side].model, then[side].model);
    return now?.pairs === then.pairs && same('original') && same('revised');
  },
  watches: [useCompare],
});

function answerIn({ answer }: JobState<Request, Compared, Progress>): ComparisonStatus | undefined {
  if (!answer || answer.stale) return undefined;
  const { outcome, progress } = answer;
  if (!outcome) return { status: 'running', progress };
  const value = outcome.status === 'done' ? outcome.value : { unfinished: whyNot(outcome) };
  return 'unfinished' in value
    ? { status: 'stopped', reason: value.unfinished }
    : { status: 'done', difference: value };
}

/** The last answer, if it is to the question as it now stands. */
export function useComparison(): ComparisonStatus | undefined {
  return answerIn(job.useStore());
}

/** The comparison, if it is finished and holds for the model as it is now. */
export function currentDifference(): Difference | undefined {
  const value = valueOf(job.current());
  return value && 'unfinished' in value ? undefined : value;
}

export const cancelComparison = job.cancel;

export function runComparison(): void {
  const question = questionOf(useCompare.getState(), currentModel());
  if (question) void job.start(question);
}

export function listMore(change: Change): void {
  const { asked, answer } = job.useStore.getState();
  const difference = currentDifference();
  if (answer && difference && !asked)
    void job.start({ ...answer.question, more: { change, difference } }, { keep: true });
}
