import { create } from 'zustand';
import { nothingProved } from '../../derive/behaviour/result';
import { hazardGoal, pairsOf } from '../../derive/behaviour/tree/pairing';
import type { BehaviourOutcome, Dcca, DccaRequest, TreeCheck } from '../../derive/behaviour/types';
import { sameLogic } from '../../model/changes';
import { compact } from '../../model/edits/basics';
import type { Behaviour, Model } from '../../model/types';
import { browserQueue } from '../../worker/browser';
import { whyNot } from '../../worker/queue';
import { currentModel, edit, onOpen } from '../document';
import { notify } from '../notices';

export type BehaviourTab = 'sets' | 'fmea' | 'tree' | 'states';

export interface Search {
  readonly request: DccaRequest;
  readonly dcca: Dcca;
  /** Present while it runs. */
  readonly activity?: string;
}

/** A drawn tree, as it was when it was held to the sets of a search. */
export interface Comparison {
  readonly model: Model;
  readonly dcca: Dcca;
  readonly check: TreeCheck;
}

interface BehaviourState {
  readonly search: Search | undefined;
  readonly comparison: Comparison | undefined;
  readonly comparing: boolean;
  readonly tab: BehaviourTab;
  /** The critical set whose witness is open. */
  readonly shown: readonly string[] | undefined;
}

const FRESH: BehaviourState = {
  search: undefined,
  comparison: undefined,
  comparing: false,
  tab: 'sets',
  shown: undefined,
};

export const useBehaviour = create<BehaviourState>(() => FRESH);

const queue = browserQueue('behaviour');

/** Rises whenever what is under way is no longer wanted. */
let turn = 0;

onOpen(() => {
  turn++;
  queue.close();
  useBehaviour.setState(FRESH);
});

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

export function isSearchCurrent({ request }: Search, { behaviour }: Model): boolean {
  return (
    request.source === behaviour?.source &&
    request.hazard === behaviour.hazard &&
    JSON.stringify(request.faults) === JSON.stringify(behaviour.faults)
  );
}

export function isComparisonCurrent(
  { search, comparison }: Pick<BehaviourState, 'search' | 'comparison'>,
  model: Model,
): boolean {
  if (!search || comparison?.dcca !== search.dcca || !isSearchCurrent(search, model)) return false;
  const { hazard, faults } = search.dcca;
  const pairing = (of: Model): string => JSON.stringify([...pairsOf(of, faults)]);
  return (
    hazardGoal(model, hazard) === comparison.check.goal &&
    sameLogic(model, comparison.model) &&
    pairing(model) === pairing(comparison.model)
  );
}

/** What holds of the open model as it is now. A search that was stopped is among it, and says so. */
function currentBehaviour(): BehaviourOutcome | undefined {
  const state = useBehaviour.getState();
  const { search, comparison } = state;
  const model = currentModel();
  if (!search || search.activity !== undefined || !isSearchCurrent(search, model)) return undefined;
  return { dcca: search.dcca, tree: isComparisonCurrent(state, model) ? comparison?.check : undefined };
}

export function cancelBehaviour(): void {
  queue.close();
}

/** Undefined if the model was refused, or if something else was asked for meanwhile. */
export async function findSets(): Promise<Dcca | undefined> {
  const own = ++turn;
  const request = requestOf(currentModel().behaviour);
  let dcca = nothingProved(request.hazard ?? '', request.faults ?? []);
  const { search, comparing } = useBehaviour.getState();
  if (search?.activity !== undefined || comparing) queue.close();
  useBehaviour.setState({
    search: { request, dcca, activity: 'Reading the model' },
    comparing: false,
    shown: undefined,
  });
  const outcome = await queue.run('behaviour', 'search', request, {
    onUpdate({ activity, result }) {
      dcca = result ?? dcca;
      useBehaviour.setState({ search: { request, dcca, activity } });
    },
  }).outcome;
  if (own !== turn) return undefined;
  if (outcome.status === 'refused' || outcome.status === 'crashed') notify('error', whyNot(outcome));
  if (outcome.status === 'refused') {
    useBehaviour.setState({ search: undefined });
    return undefined;
  }
  dcca = outcome.status === 'done' ? outcome.value : { ...dcca, stopped: outcome.status };
  useBehaviour.setState({ search: { request, dcca } });
  return dcca;
}

/** The current sets, from a new search unless one has ended. With `partial`, a stopped one will do. */
export async function currentSets(partial: boolean): Promise<Dcca | undefined> {
  const dcca = currentBehaviour()?.dcca;
  if (dcca && (dcca.complete || partial)) return dcca;
  const found = await findSets();
  return found === currentBehaviour()?.dcca ? found : undefined;
}

export async function checkDrawnTree(): Promise<void> {
  useBehaviour.setState({ tab: 'tree' });
  const dcca = await currentSets(true);
  const model = currentModel();
  const goal = hazardGoal(model, dcca?.hazard);
  if (!dcca || dcca.error || goal === undefined) return;
  const own = ++turn;
  useBehaviour.setState({ comparing: true });
  const outcome = await queue.run('behaviour', 'tree', { model, goal, dcca }).outcome;
  if (own !== turn) return;
  const comparison = outcome.status === 'done' ? { model, dcca, check: outcome.value } : undefined;
  useBehaviour.setState({ comparing: false, comparison });
  if (outcome.status === 'refused' || outcome.status === 'crashed') notify('error', whyNot(outcome));
}
