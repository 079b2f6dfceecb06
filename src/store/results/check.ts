// The results of the single-fault check, and which of them the user is looking at.
import { create } from 'zustand';
import { explain } from '../../analysis/check/explain';
import { violationsOf } from '../../analysis/check/numbering';
import type { GoalCheck, Violation } from '../../analysis/check/types';
import type { Highlight } from '../../model/highlight';
import { memoize } from '../../model/memo';
import type { Model } from '../../model/types';
import { currentModel, onOpen, useDocument } from '../document';
import { chooseGoal, topOver, useGoal } from '../goal';
import { setHighlight, useView } from '../view';

/** A goal's result, with the revision of the model in which its violations replay. */
export interface Checked {
  readonly model: Model;
  readonly goal: GoalCheck;
}

export interface CheckState {
  /** The revision that was checked. Null until the first check. */
  readonly model: Model | null;
  /** The gates that the user added, and then the goals. */
  readonly goals: readonly GoalCheck[];
  /** The named trees that are being looked at and are no goals. They count for nothing in the outcome. */
  readonly trees: readonly GoalCheck[];
  /** Gates that are checked as well as the goals. */
  readonly gates: readonly string[];
  /** The logic has changed since. */
  readonly stale: boolean;
  readonly phase: 'idle' | 'starting' | 'checking' | 'confirming';
  /** The goal that Z3 is at. */
  readonly checking: string | null;
  /** Why the last check ended early. */
  readonly stop: { readonly crashed: boolean; readonly message: string } | null;
  /** Each goal's last settled result before the logic changed, which tells what is new and what is gone. */
  readonly earlier: ReadonlyMap<string, Checked>;
  /** Whether a check that has been run reruns after each edit. */
  readonly live: boolean;
  /** The violation that is lit on the diagram. */
  readonly chosen: { readonly violation: Violation; readonly highlight: Highlight } | null;
}

const UNCHECKED: Omit<CheckState, 'live'> = {
  model: null,
  goals: [],
  trees: [],
  gates: [],
  stale: false,
  phase: 'idle',
  checking: null,
  stop: null,
  earlier: new Map(),
  chosen: null,
};

export const useCheck = create<CheckState>(() => ({ ...UNCHECKED, live: true }));

const joined = memoize((goals: readonly GoalCheck[]) =>
  memoize((trees: readonly GoalCheck[]) => {
    const others = trees.filter(({ top }) => !goals.some((goal) => goal.top === top));
    return others.length > 0 ? [...goals, ...others] : goals;
  }),
);

/** All that the panel lists and the diagram marks. */
export function listedIn({ goals, trees }: CheckState = useCheck.getState()): readonly GoalCheck[] {
  return joined(goals)(trees);
}

function light(violation: Violation, highlight: Highlight): void {
  useCheck.setState({ chosen: { violation, highlight } });
  setHighlight(highlight);
}

export function chooseViolation(top: string, violation: Violation): void {
  const { model, stale } = useCheck.getState();
  if (!model || stale) return;
  chooseGoal(top);
  light(violation, explain(model, top, violation, currentModel()));
}

export function unchooseViolation(): void {
  if (useCheck.getState().chosen) setHighlight(null);
}

/** Lists a goal's violations, and lights the first. */
export function showGoal(top: string): void {
  const goal = listedIn().find((it) => it.top === top);
  const first = goal && violationsOf(goal)[0];
  chooseGoal(top);
  if (first) chooseViolation(top, first);
  else unchooseViolation();
}

/** The result for the current goal, if one has been chosen and checked. */
export function resultFor(
  model: Model,
  goals: readonly GoalCheck[],
  gate = useGoal.getState().chosen,
): GoalCheck | undefined {
  const wanted = topOver(
    model,
    goals.map(({ top }) => top),
    gate,
  );
  return goals.find(({ top }) => top === wanted);
}

onOpen(() => useCheck.setState(UNCHECKED));

// One goal's chain must not stay lit, and open for review, beside another goal's verdict.
useGoal.subscribe(() => {
  const { chosen } = useCheck.getState();
  if (chosen && chosen.highlight.top !== resultFor(currentModel(), listedIn())?.top) unchooseViolation();
});

// A new run has violations of its own.
useCheck.subscribe((state, previous) => {
  const { chosen, stale } = state;
  if (!chosen || stale || listedIn(state) === listedIn(previous)) return;
  const lit = listedIn(state).find(({ top }) => top === chosen.highlight.top);
  if (!lit || !violationsOf(lit).includes(chosen.violation)) unchooseViolation();
});

useView.subscribe(({ highlight }) => {
  const { chosen } = useCheck.getState();
  if (chosen && chosen.highlight !== highlight) useCheck.setState({ chosen: null });
});

// The view has dropped the highlight if the logic changed. Labels and reviews are in it too, and go into exports.
useDocument.subscribe(({ model: current }) => {
  const { model, chosen } = useCheck.getState();
  if (!model || !chosen) return;
  const { violation, highlight: old } = chosen;
  const now = explain(model, old.top, violation, current);
  const words = ({ title, sentence, conflict, review }: Highlight): string =>
    JSON.stringify([title, sentence, conflict, review]);
  if (words(now) !== words(old)) light(violation, { ...now, lit: old.lit });
});
