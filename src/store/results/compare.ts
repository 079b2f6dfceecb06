import { create } from 'zustand';
import type { Goal, Progress } from '../../analysis/bdd/types';
import type { Change, Difference } from '../../analysis/compare/difference';
import type { Pairs } from '../../analysis/compare/pairing';
import { sameLogic } from '../../model/changes';
import { goalsOf } from '../../model/graph';
import type { Model } from '../../model/types';
import { browserQueue } from '../../worker/browser';
import { whyNot, type Job } from '../../worker/queue';
import { currentModel, onOpen } from '../document';
import { notify } from '../notices';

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

export type Answer =
  | { readonly status: 'running'; readonly progress?: Progress }
  | { readonly status: 'stopped'; readonly reason: string }
  | { readonly status: 'done'; readonly difference: Difference };

interface CompareState extends Readonly<Record<SideName, Side>> {
  readonly pairs: Pairs;
  readonly run?: { readonly question: Question; readonly answer: Answer } | undefined;
}

const START: CompareState = { original: {}, revised: {}, pairs: new Map(), run: undefined };

export const useCompare = create<CompareState>(() => START);

const queue = browserQueue('compare');
let job: Job<unknown> | undefined;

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

/** The last answer, if it is to the question as it now stands. */
export function answerOf(state: CompareState, open: Model): Answer | undefined {
  const [now, then] = [questionOf(state, open), state.run?.question];
  const same = (side: SideName): boolean =>
    now![side].top === then![side].top && sameLogic(now![side].model, then![side].model);
  return now && then && now.pairs === then.pairs && same('original') && same('revised')
    ? state.run?.answer
    : undefined;
}

function settle(question: Question, answer: Answer): void {
  if (useCompare.getState().run?.question === question) useCompare.setState({ run: { question, answer } });
}

export function cancelComparison(): void {
  job?.cancel();
}

export async function runComparison(): Promise<void> {
  const question = questionOf(useCompare.getState(), currentModel());
  if (!question) return;
  cancelComparison();
  useCompare.setState({ run: { question, answer: { status: 'running' } } });
  const started = queue.run(
    'compare',
    'compare',
    { ...question, limit: PAGE },
    { onUpdate: (progress) => settle(question, { status: 'running', progress }) },
  );
  job = started;
  const outcome = await started.outcome;
  if (outcome.status !== 'done') settle(question, { status: 'stopped', reason: whyNot(outcome) });
  else if ('unfinished' in outcome.value)
    settle(question, { status: 'stopped', reason: outcome.value.unfinished });
  else settle(question, { status: 'done', difference: outcome.value });
}

export async function listMore(change: Change): Promise<void> {
  const { run } = useCompare.getState();
  if (run?.answer.status !== 'done') return;
  const { difference } = run.answer;
  const { count, sets } = difference[change];
  const outcome = await queue.run('compare', 'moreSets', { change, offset: sets.length, limit: PAGE })
    .outcome;
  if (outcome.status !== 'done') return notify('error', whyNot(outcome));
  settle(run.question, {
    status: 'done',
    difference: { ...difference, [change]: { count, sets: [...sets, ...outcome.value] } },
  });
}
