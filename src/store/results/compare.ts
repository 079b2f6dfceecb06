import { create } from 'zustand';
import type { Goal, Progress } from '../../analysis/bdd/types';
import type { Change, Difference } from '../../analysis/compare/difference';
import type { Pairs } from '../../analysis/compare/pairing';
import { pairsOf, savedPairing, savePairs } from '../../analysis/compare/savedPairs';
import { findDifference, type Compared } from '../../api/compare/findDifference';
import { sameLogic } from '../../model/changes';
import { goalsOf } from '../../model/graph';
import { modelRevision } from '../../model/revision';
import type { SideName, TouchedGoal } from '../../model/revision/types';
import type { Model } from '../../model/types';
import { browserQueue } from '../../worker/browser';
import { whyNot } from '../../worker/outcome';
import { currentModel, edit, onOpen } from '../document';
import { notify } from '../notices';
import { createJob, valueOf, type JobState } from './job';

const PAGE = 200;

/** A model that is compared without being opened. */
export interface OtherModel {
  readonly name: string;
  readonly model: Model;
  readonly isSnapshot?: boolean;
}

export interface Side {
  /** Absent for the open model. */
  readonly file?: OtherModel | undefined;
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
  /** The goal to show until the user chooses a gate on either side. */
  readonly touched?: TouchedGoal | undefined;
  /** Those between two other models, which the open one has no business saving. */
  readonly unsavedPairs: Pairs;
}

const NO_PAIRS: Pairs = new Map();

const START: CompareState = { original: {}, revised: {}, touched: undefined, unsavedPairs: NO_PAIRS };

export const useCompare = create<CompareState>(() => START);

const queue = browserQueue('compare');

onOpen(() => {
  queue.close();
  useCompare.setState(START);
});

/** Until the user chooses, the new tree is the last derived one, and the original is its namesake or another goal. */
export function goalsToCompare(
  { original, revised, touched }: CompareState,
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
  const offered = (original.top ?? revised.top) === undefined ? touched : undefined;
  const goal = first(after, [revised.top, original.top, offered?.revised, derived.at(-1), ...goalsOf(after)]);
  const partner = goal?.top === offered?.revised ? offered?.original : undefined;
  return { original: first(before, [original.top, partner, goal?.top, ...goalsOf(before)]), revised: goal };
}

export function questionOf(state: CompareState, open: Model): Question | undefined {
  const { original, revised } = goalsToCompare(state, open);
  if (!original || !revised) return undefined;
  if (state.original.file && state.revised.file) return { original, revised, pairs: state.unsavedPairs };
  const saved = savedPairing(open, { original, revised });
  return { original, revised, pairs: saved ? pairsOf(saved) : NO_PAIRS };
}

/** Saves them in the open model, as one undo step, if it holds either tree. */
export function setPairs(pairs: Pairs): void {
  const state = useCompare.getState();
  const question = questionOf(state, currentModel());
  const sources = { original: state.original.file?.name, revised: state.revised.file?.name };
  if (state.original.file && state.revised.file) useCompare.setState({ unsavedPairs: pairs });
  else if (question) edit('Pair events', (model) => savePairs(model, question, pairs, sources));
}

/** The first goal that differs between two revisions, or else the first that both have. */
function goalToOffer(before: Model, after: Model): TouchedGoal | undefined {
  const { touched, counterparts } = modelRevision(before, after);
  const unchanged = goalsOf(before).map((original) => ({ original, revised: counterparts.get(original) }));
  return [...touched, ...unchanged].find(
    ({ original, revised }) => original !== undefined && revised !== undefined,
  );
}

/** Without `file`, the side goes back to the open model. */
export function takeSideFrom(side: SideName, file: OtherModel | undefined): void {
  const state = { ...useCompare.getState(), [side]: { file }, unsavedPairs: NO_PAIRS };
  const [before, after] = [
    state.original.file?.model ?? currentModel(),
    state.revised.file?.model ?? currentModel(),
  ];
  // A tree that was derived is there to be compared, whatever else differs.
  const isRevision = before !== after && !after.design?.derived.length;
  useCompare.setState({ ...state, touched: isRevision ? goalToOffer(before, after) : undefined });
}

export function compareWithEarlier(file: OtherModel): void {
  useCompare.setState({ ...START, original: { file }, touched: goalToOffer(file.model, currentModel()) });
}

export function compareTouched(touched: TouchedGoal): void {
  useCompare.setState(({ original, revised }) => ({
    original: { file: original.file },
    revised: { file: revised.file },
    touched,
  }));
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
