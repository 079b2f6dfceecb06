// Searches for doubts once the check has its verdicts, and again after an edit that could change them.
import { create } from 'zustand';
import { about, gather, NOT_SEARCHED, safeTops, stillOpen } from '../../analysis/doubts/results';
import { sheetResults, type SheetResults } from '../../analysis/doubts/sheet';
import { sameDoubts } from '../../analysis/doubts/suspects';
import type { DoubtSearch } from '../../analysis/doubts/types';
import { searchDoubts, type DoubtQuestion } from '../../api/check/searchDoubts';
import { sameList, sameLogic } from '../../model/changes';
import type { Model } from '../../model/types';
import { currentModel, useDocument } from '../document';
import { notify } from '../notices';
import { listedIn, useCheck } from './check';
import { createJob, valueOf } from './job';
import { doubtQueue, SOLVER_GRACE_MILLISECONDS } from './queues';
import { useTreeVerdicts } from './treeVerdicts';

/** A label is typed letter by letter. */
const TYPING_MILLISECONDS = 250;

interface DoubtsState {
  /** For the open model and the verdicts on show. It is emptied as soon as either moves on. */
  readonly search: DoubtSearch;
  /** The part of it that the model does not answer. */
  readonly open: DoubtSearch;
  readonly searching: boolean;
}

export const useDoubts = create<DoubtsState>(() => ({
  search: NOT_SEARCHED,
  open: NOT_SEARCHED,
  searching: false,
}));

/** The goals that are safe, if Z3 has ended its check of this model. */
function safeIn(model: Model): readonly string[] | undefined {
  const { model: checked, goals, phase } = useCheck.getState();
  const ended = checked && phase !== 'starting' && phase !== 'checking' && sameLogic(checked, model);
  return ended ? safeTops(goals) : undefined;
}

const job = createJob<DoubtQuestion, DoubtSearch>({
  async run(question, { signal, dropped }) {
    const { stop, ...value } = await searchDoubts(question, { queue: doubtQueue, signal });
    if (stop?.status === 'cancelled') doubtQueue.warmUp();
    else if (stop && !dropped.aborted)
      notify('warning', `The search for doubts did not finish. ${stop.message}`);
    return { status: 'done', value };
  },
  holds(question, model) {
    const safe = safeIn(model);
    return safe !== undefined && sameList(question.safe, safe) && sameDoubts(question.model, model);
  },
  watches: [useCheck],
  whenStale: 'drop',
  graceMilliseconds: SOLVER_GRACE_MILLISECONDS,
});

function show(): void {
  const search = valueOf(job.current());
  useDoubts.setState({
    search: search ?? NOT_SEARCHED,
    open: search ? stillOpen(currentModel(), search) : NOT_SEARCHED,
    searching: job.useStore.getState().asked !== undefined,
  });
}

/** Looks at both stores, as either may be the first to hear of an edit. */
function follow(delay: number): void {
  const model = currentModel();
  const safe = safeIn(model);
  const { answer } = job.useStore.getState();
  if (!safe) return answer && job.clear();
  if (answer && !answer.stale && job.current()) show();
  else void job.start({ model, safe }, { delay });
}

job.useStore.subscribe(show);

export const cancelDoubts = job.cancel;

/** The results in words, if they hold for the open model. Exports take them from here, and so never hold stale ones. */
export function currentResults(within?: string): SheetResults | undefined {
  const { model, goals, stale } = useCheck.getState();
  if (!model || stale) return undefined;
  const { search } = useDoubts.getState();
  const tree = listedIn().find((it) => it.top === within && !goals.includes(it));
  if (!tree) return sheetResults(currentModel(), goals, search, within);
  const own = about(tree.top, useTreeVerdicts.getState().search);
  const both = {
    doubts: gather([...search.doubts, ...own.doubts]),
    complete: search.complete && own.complete,
  };
  return sheetResults(currentModel(), [...goals, tree], both, within);
}

useCheck.subscribe(({ goals, stale, phase }, previous) => {
  if (phase === 'starting') doubtQueue.warmUp();
  if (goals !== previous.goals || stale !== previous.stale || phase !== previous.phase) follow(0);
});

useDocument.subscribe(({ model }, previous) => {
  if (model !== previous.model) follow(TYPING_MILLISECONDS);
});
