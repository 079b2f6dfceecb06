// Faults that the user tries out on the diagram. Nothing here touches the model.
import { create } from 'zustand';
import { determinedScope, type States } from '../../analysis/check/states';
import { conflictsAmong } from '../../model/chain';
import { sameLogic } from '../../model/changes';
import { drawnCaption, isDrawn } from '../../model/drawn';
import { switchHouses } from '../../model/edits/events';
import { evaluate } from '../../model/evaluate';
import { goalsOf, mayConflict } from '../../model/graph';
import { expandMeasures } from '../../model/measures/overrulings';
import { captionOf, isFault } from '../../model/model';
import type { Model, TreeEvent } from '../../model/types';
import { whyNot } from '../../worker/outcome';
import { currentModel, useDocument } from '../document';
import { topOver, useGoal } from '../goal';
import { notify } from '../notices';
import { setHighlight, useView } from '../view';
import { createJob } from './job';
import { rewarmAfter, SOLVER_GRACE_MILLISECONDS, solverQueue } from './queues';

export interface Consequences extends Omit<States, 'states'> {
  /** The events that have no value. */
  readonly undetermined: ReadonlySet<string>;
  /** The true events and the active dependencies of each state. */
  readonly states: readonly { readonly holding: ReadonlySet<string>; readonly active: readonly string[] }[];
}

interface WhatIfState {
  /** The faults that have failed, and the house events that are switched. */
  readonly faults: readonly string[];
  /** Null while they are being found. */
  readonly consequences: Consequences | null;
  readonly error: string | null;
  readonly shown: number;
}

export const useWhatIf = create<WhatIfState>(() => ({
  faults: [],
  consequences: null,
  error: null,
  shown: 0,
}));

/** `model` has the house events switched, and `drawn` is the open model that it was made from. */
const job = createJob<{ drawn: Model; model: Model; faults: readonly string[] }, States>({
  run: ({ model, faults }, { signal }) =>
    rewarmAfter(signal, solverQueue.run('check', 'states', { model, faults }, { signal })),
  holds: ({ drawn }, open) => sameLogic(drawn, open),
  whenStale: 'drop',
  graceMilliseconds: SOLVER_GRACE_MILLISECONDS,
});

let triedOn: Model | undefined;

export function canTry(event: TreeEvent | undefined): boolean {
  return isFault(event) || event?.kind === 'house';
}

export function triedCaption(model: Model, name: string): string {
  const event = model.events.get(name);
  return captionOf(model, name) + (event?.kind === 'house' ? ` (switched to ${!event.state})` : '');
}

function isOpen({ mode, panel } = useView.getState()): boolean {
  return mode === 'tree' && panel === 'what-if';
}

export function showState(shown: number): void {
  const { consequences, faults } = useWhatIf.getState();
  const state = consequences?.states[shown];
  if (!consequences || !state) return;
  useWhatIf.setState({ shown });
  const model = currentModel();
  const goals = goalsOf(model);
  const current = topOver(model, goals, useGoal.getState().chosen);
  const likeliest = current === undefined ? goals : [current, ...goals];
  const top = likeliest.find((goal) => state.holding.has(goal)) ?? likeliest[0] ?? faults[0];
  if (top === undefined || state.holding.size === 0) return setHighlight(null);
  setHighlight({
    top,
    lit: state.holding,
    faults,
    ...conflictsAmong(model, state.holding, (name) => state.holding.has(name)),
    undetermined: consequences.undetermined,
    title: `What if: ${faults.map((fault) => triedCaption(model, fault)).join(', ') || 'no fault'}`,
  });
}

function adopt(model: Model, faults: readonly string[], found: States): void {
  const { events } = determinedScope(model, found.contradictions.flat());
  const failed = new Set(faults);
  const expanded = expandMeasures(model);
  const states = found.states.map((active) => {
    const holding = evaluate(expanded, events, failed, new Set(active));
    for (const name of holding) if (!isDrawn(model, name)) holding.delete(name);
    return { active, holding };
  });
  const undetermined = new Set(expanded.events.keys());
  for (const name of events) undetermined.delete(name);
  useWhatIf.setState({ consequences: { ...found, undetermined, states } });
  showState(0);
}

export function tryFaults(names: readonly string[]): void {
  job.clear();
  triedOn = currentModel();
  const tried = names.filter((name) => canTry(currentModel().events.get(name)));
  const model = switchHouses(currentModel(), tried);
  const faults = tried.filter((name) => isFault(model.events.get(name)));
  useWhatIf.setState({ faults: tried, consequences: null, error: null, shown: 0 });
  // Without conflicts there is one state, and evaluation gives it at once.
  if (!mayConflict(model)) return adopt(model, faults, { states: [[]], cutShort: false, contradictions: [] });
  void job.start({ drawn: currentModel(), model, faults }).then((outcome) => {
    if (!outcome) return;
    if (outcome.status === 'done') return adopt(model, faults, outcome.value);
    useWhatIf.setState({ error: whyNot(outcome) });
    setHighlight(null);
  });
}

export function toggleFault(name: string): void {
  const model = currentModel();
  const { faults } = useWhatIf.getState();
  if (canTry(model.events.get(name)))
    tryFaults(faults.includes(name) ? faults.filter((fault) => fault !== name) : [...faults, name]);
  else
    notify(
      'info',
      `"${drawnCaption(model, name)}" is not a fault. Choose a basic, undeveloped or house event.`,
    );
}

function enter(faults: readonly string[]): void {
  useView.setState({ picker: toggleFault, isolate: false, highlight: null });
  tryFaults(faults);
}

// The diagram is in "what if" for as long as its tab is open.
useView.subscribe((view, previous) => {
  if (isOpen(view) === isOpen(previous)) return;
  if (isOpen(view)) return enter(useWhatIf.getState().faults);
  job.clear();
  useView.setState({ picker: null, highlight: null });
});

useGoal.subscribe(() => {
  // An edit can move the goal before the faults are tried again.
  if (isOpen() && triedOn && sameLogic(triedOn, currentModel())) showState(useWhatIf.getState().shown);
});

useDocument.subscribe(({ model, origin }, previous) => {
  if (origin !== previous.origin) {
    useWhatIf.setState({ faults: [] });
    if (isOpen()) enter([]);
  } else if (isOpen() && !sameLogic(model, previous.model)) tryFaults(useWhatIf.getState().faults);
});
