// The one goal that all result panels are about. It follows the selection and the open page.
import { create } from 'zustand';
import type { Use } from '../model/edits/basics';
import { ancestorsOf, goalsOf } from '../model/graph';
import type { Model } from '../model/types';
import './canvas/following';
import { gateAfter } from './canvas/pageChoice';
import { useCanvas } from './canvas/state';
import { currentModel, useDocument } from './document';
import { focusedBox, focusedUse, useView } from './view';

interface GoalState {
  /** A goal, or any gate that the user asked for results on. Undefined until one is chosen or selected. */
  readonly chosen: string | undefined;
}

export const useGoal = create<GoalState>(() => ({ chosen: undefined }));

export function chooseGoal(chosen: string | undefined): void {
  if (chosen !== useGoal.getState().chosen) useGoal.setState({ chosen });
}

/** The chosen gate while there is such a gate, and otherwise the first goal. */
export function currentGoal(model: Model, chosen: string | undefined): string | undefined {
  return chosen !== undefined && model.events.get(chosen)?.kind === 'gate' ? chosen : goalsOf(model)[0];
}

/** Calls the listener when the panels move to another goal. */
export function onGoalChange(listener: () => void): void {
  useGoal.subscribe(({ chosen }, previous) => {
    const model = currentModel();
    if (currentGoal(model, chosen) !== currentGoal(model, previous.chosen)) listener();
  });
}

/** For a panel that has results only for `tops`: the gate if it is one of them, or else the first above it. */
export function topOver(model: Model, tops: readonly string[], gate: string | undefined): string | undefined {
  if (gate === undefined || tops.includes(gate)) return gate;
  const above = new Set(ancestorsOf(model, [gate]));
  return tops.find((top) => above.has(top));
}

let held = false;

/** For a panel that selects an event of its own result, which a conflict may put under another goal. */
export function keepingGoal(action: () => void): void {
  held = true;
  try {
    action();
  } finally {
    held = false;
  }
}

/** The chain on show belongs to its goal, wherever a conflict leads it. */
function isOnChain(goal: string, name: string): boolean {
  const { highlight, picker } = useView.getState();
  return !picker && highlight?.top === goal && (highlight.lit.has(name) || highlight.working.includes(name));
}

/** The selection and the page hear of an edit before this store does. */
let heard = currentModel();

function follow({ name, parent }: Use): void {
  const model = currentModel();
  const { chosen } = useGoal.getState();
  // It may only have been renamed.
  if (model !== heard && chosen !== undefined && !model.events.has(chosen)) return;
  const goals = goalsOf(model);
  if (goals.includes(name)) return chooseGoal(name);
  const present = currentGoal(model, chosen);
  // An event that is still being typed is not in the model, but its gate is.
  const above = ancestorsOf(model, parent === undefined ? [name] : [name, parent]);
  if (present !== undefined && (above.includes(present) || isOnChain(present, name)))
    return chooseGoal(present);
  chooseGoal(topOver(model, goals, parent ?? name) ?? chosen);
}

useView.subscribe(({ selection }, previous) => {
  const use = focusedBox();
  if (use && selection !== previous.selection && !held) follow(use);
});

useCanvas.subscribe(({ page }, previous) => {
  if (page !== undefined && page !== previous.page && !held) follow({ name: page });
});

useDocument.subscribe(({ model, origin }, previous) => {
  heard = model;
  if (origin !== previous.origin) return chooseGoal(useCanvas.getState().page);
  const { chosen } = useGoal.getState();
  if (chosen === undefined || model === previous.model) return;
  const gate = gateAfter(chosen, model, previous.model);
  // A goal that was put under a new top must not pass for the whole tree.
  const demoted =
    gate !== undefined && !goalsOf(model).includes(gate) && goalsOf(previous.model).includes(chosen);
  chooseGoal(
    gate === undefined || demoted ? topOver(model, goalsOf(model), gate ?? focusedUse()?.name) : gate,
  );
});
