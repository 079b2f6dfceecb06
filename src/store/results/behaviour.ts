import { create } from 'zustand';
import { notSearched, searchSets, type SearchProgress } from '../../api/behaviour/searchSets';
import { hazardGoal, pairsOf } from '../../derive/behaviour/tree/pairing';
import type { Dcca, DccaRequest, TreeCheck } from '../../derive/behaviour/types';
import { sameLogic } from '../../model/changes';
import { compact } from '../../model/edits/basics';
import type { Behaviour, Model } from '../../model/types';
import { browserQueue } from '../../worker/browser';
import { whyNot, type JobOutcome } from '../../worker/outcome';
import { currentModel, edit, onOpen } from '../document';
import { notify } from '../notices';
import { createJob, valueOf } from './job';

export type BehaviourTab = 'sets' | 'fmea' | 'tree' | 'states';

export interface Search {
  readonly request: DccaRequest;
  readonly dcca: Dcca;
  /** Present while it runs. */
  readonly activity?: string;
  readonly stale: boolean;
}

/** A drawn tree, as it was held to the sets of a search. */
export interface TreeComparison {
  readonly dcca: Dcca;
  readonly check: TreeCheck;
  readonly stale: boolean;
}

interface BehaviourState {
  readonly tab: BehaviourTab;
  /** The critical set whose witness is open. */
  readonly shown: readonly string[] | undefined;
}

const FRESH: BehaviourState = { tab: 'sets', shown: undefined };

export const useBehaviour = create<BehaviourState>(() => FRESH);

const queue = browserQueue('behaviour');

const searchJob = createJob<DccaRequest, Dcca, SearchProgress>({
  async run(request, { signal, onUpdate }) {
    const { dcca, stop } = await searchSets(request, { queue, signal }, onUpdate);
    reportFailure(stop);
    return { status: 'done', value: dcca };
  },
  holds: ({ source, hazard, faults }, { behaviour }) =>
    source === behaviour?.source &&
    hazard === behaviour.hazard &&
    JSON.stringify(faults) === JSON.stringify(behaviour.faults),
});

const treeJob = createJob<{ model: Model; goal: string; dcca: Dcca }, TreeCheck>({
  run: (question, { signal }) => queue.run('behaviour', 'tree', question, { signal }),
  holds({ model, goal, dcca }, open) {
    const pairing = (of: Model): string => JSON.stringify([...pairsOf(of, dcca.faults)]);
    return (
      dcca === valueOf(searchJob.current()) &&
      hazardGoal(open, dcca.hazard) === goal &&
      sameLogic(open, model) &&
      pairing(open) === pairing(model)
    );
  },
  watches: [searchJob.useStore],
});

onOpen(() => {
  queue.close();
  useBehaviour.setState(FRESH);
});

function reportFailure(outcome: JobOutcome<unknown> | undefined): void {
  if (outcome?.status === 'refused' || outcome?.status === 'crashed') notify('error', whyNot(outcome));
}

export function useSearch(): Search | undefined {
  const answer = searchJob.useStore((state) => state.answer);
  if (!answer) return undefined;
  const { question: request, progress, outcome, stale } = answer;
  if (!outcome) return { request, stale, ...(progress ?? notSearched(request)) };
  return outcome.status === 'done' ? { request, stale, dcca: outcome.value } : undefined;
}

export function useTreeComparison(): { comparing: boolean; comparison: TreeComparison | undefined } {
  const { asked, answer } = treeJob.useStore();
  const check = valueOf(answer);
  return {
    comparing: asked !== undefined,
    comparison: answer && check && { dcca: answer.question.dcca, check, stale: answer.stale },
  };
}

export function requestOf({ source, hazard, faults }: Behaviour = { source: '' }): DccaRequest {
  return compact({ source, hazard, faults });
}

export function editBehaviour(label: string, change: Partial<Behaviour>, merge?: string): void {
  edit(
    label,
    (model) => ({ ...model, behaviour: compact({ source: '', ...model.behaviour, ...change }) }),
    merge,
  );
}

export function cancelBehaviour(): void {
  searchJob.cancel();
  treeJob.cancel();
}

/** Undefined if the model was refused or has changed, or if something else was asked for meanwhile. */
export async function findSets(): Promise<Dcca | undefined> {
  treeJob.drop();
  useBehaviour.setState({ shown: undefined });
  const outcome = await searchJob.start(requestOf(currentModel().behaviour));
  reportFailure(outcome);
  return outcome?.status === 'done' ? outcome.value : undefined;
}

/** The current sets, from a new search unless one has ended. With `partial`, a stopped one will do. */
export async function currentSets(partial: boolean): Promise<Dcca | undefined> {
  const dcca = valueOf(searchJob.current());
  return dcca && (dcca.complete || partial) ? dcca : findSets();
}

export async function checkDrawnTree(): Promise<void> {
  useBehaviour.setState({ tab: 'tree' });
  const dcca = await currentSets(true);
  const model = currentModel();
  const goal = hazardGoal(model, dcca?.hazard);
  if (!dcca || dcca.error || goal === undefined) return;
  reportFailure(await treeJob.start({ model, goal, dcca }, { keep: true }));
}
