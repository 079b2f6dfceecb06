// Searches for doubts once the check has its verdicts, and again after an edit that could change them.
import { create } from 'zustand';
import { gather, NOT_SEARCHED, safeTops, stillOpen } from '../../analysis/doubts/results';
import { sheetResults, type SheetResults } from '../../analysis/doubts/sheet';
import { sameDoubts } from '../../analysis/doubts/suspects';
import type { DoubtSearch, Finding } from '../../analysis/doubts/types';
import { sameList, sameLogic } from '../../model/changes';
import type { Model } from '../../model/types';
import { whyNot, type Job } from '../../worker/queue';
import { currentModel, useDocument } from '../document';
import { notify } from '../notices';
import { useCheck } from './check';
import { abandon, doubtQueue } from './queues';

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

interface Question {
  readonly model: Model;
  readonly safe: readonly string[];
}

let asked: Question | undefined;
let job: Job<boolean> | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;

function publish(search: DoubtSearch, searching = false): void {
  const open = search === NOT_SEARCHED ? search : stillOpen(currentModel(), search);
  useDoubts.setState({ search, open, searching });
}

function start(question: Question): void {
  const findings: (readonly Finding[])[] = [];
  const started = doubtQueue.run('doubts', 'search', question, { onUpdate: (more) => findings.push(more) });
  job = started;
  void started.outcome.then((outcome) => {
    if (job !== started) return;
    job = undefined;
    if (outcome.status !== 'done' && outcome.status !== 'cancelled')
      notify('warning', `The search for doubts did not finish. ${whyNot(outcome)}`);
    publish({ doubts: gather(findings.flat()), complete: outcome.status === 'done' && outcome.value });
  });
}

function ask(question: Question | undefined, delay = 0): void {
  clearTimeout(timer);
  if (job) abandon(job, () => doubtQueue.warmUp());
  [asked, job] = [question, undefined];
  publish(NOT_SEARCHED, question !== undefined);
  if (question) timer = setTimeout(() => start(question), delay);
}

/** Looks at both stores, as either may be the first to hear of an edit. */
function follow(delay: number): void {
  const { model: checked, goals, stale, phase } = useCheck.getState();
  const model = currentModel();
  if (!checked || stale || phase === 'starting' || phase === 'checking' || !sameLogic(checked, model)) {
    if (asked) ask(undefined);
    return;
  }
  const safe = safeTops(goals);
  if (!asked || !sameList(asked.safe, safe) || !sameDoubts(asked.model, model))
    return ask({ model, safe }, delay);
  if (asked.model === model) return;
  asked = { model, safe };
  const { search, searching } = useDoubts.getState();
  publish(search, searching);
}

export function cancelDoubts(): void {
  job?.cancel();
}

/** The results in words, if they hold for the open model. Exports take them from here, and so never hold stale ones. */
export function currentResults(): SheetResults | undefined {
  const { model, goals, stale } = useCheck.getState();
  return model && !stale ? sheetResults(currentModel(), goals, useDoubts.getState().search) : undefined;
}

useCheck.subscribe(({ goals, stale, phase }, previous) => {
  if (phase === 'starting') doubtQueue.warmUp();
  if (goals !== previous.goals || stale !== previous.stale || phase !== previous.phase) follow(0);
});

useDocument.subscribe(({ model }, previous) => {
  if (model !== previous.model) follow(TYPING_MILLISECONDS);
});
