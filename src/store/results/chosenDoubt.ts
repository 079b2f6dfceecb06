// Which doubts the Violations panel lists, and which of them is lit on the diagram.
import { create } from 'zustand';
import { explainDoubt } from '../../analysis/doubts/explain';
import { keyOf } from '../../analysis/doubts/results';
import type { Doubt } from '../../analysis/doubts/types';
import type { Highlight } from '../../model/highlight';
import type { DoubtSubject } from '../../model/types';
import { currentModel, onOpen } from '../document';
import { onGoalChange } from '../goal';
import { setHighlight, showPanel, useView } from '../view';
import { unchooseViolation, useCheck } from './check';
import { runCheck } from './checkRun';
import { useDoubts } from './doubts';
import { useTreeVerdicts } from './treeVerdicts';

interface ChosenDoubt {
  /** All of the model's doubts are listed, in the place of one goal's results. */
  readonly listingAll: boolean;
  /** From `keyOf`, so that the choice outlasts a new search. */
  readonly key: string | null;
}

const NONE: ChosenDoubt = { listingAll: false, key: null };

export const useChosenDoubt = create<ChosenDoubt>(() => NONE);

let lit: Highlight | null = null;

const isLit = (): boolean => lit !== null && useView.getState().highlight === lit;

export function chooseDoubt(doubt: Doubt): void {
  useChosenDoubt.setState({ key: keyOf(doubt) });
  lit = explainDoubt(currentModel(), doubt) ?? null;
  setHighlight(lit);
}

export function leaveDoubts(): void {
  if (isLit()) setHighlight(null);
  useChosenDoubt.setState(NONE);
}

/** Lists all doubts, and chooses this one or else the first that is open. Runs the check if they are not known. */
export function showDoubts(wanted?: DoubtSubject): void {
  const { model, stale } = useCheck.getState();
  showPanel('violations');
  if (!model || stale) runCheck({ lightsFirst: false });
  const [first] = useDoubts.getState().open.doubts;
  unchooseViolation();
  useChosenDoubt.setState({ listingAll: true, key: wanted ? keyOf(wanted) : null });
  if (!wanted && first) chooseDoubt(first);
}

onOpen(() => useChosenDoubt.setState(NONE));

onGoalChange(leaveDoubts);

useCheck.subscribe(({ chosen }, previous) => {
  if (chosen && !previous.chosen) useChosenDoubt.setState(NONE);
});

// A highlight goes into exports, so it keeps up with the labels and does not outlive its doubt.
function relight(): void {
  if (!isLit()) return;
  const doubts = [useDoubts, useTreeVerdicts].flatMap((store) => store.getState().search.doubts);
  const doubt = doubts.find((it) => keyOf(it) === useChosenDoubt.getState().key);
  const now = doubt && explainDoubt(currentModel(), doubt);
  if (now && now.sentence === lit!.sentence) return;
  lit = now ? { ...now, lit: lit!.lit } : null;
  setHighlight(lit);
}

useDoubts.subscribe(relight);
useTreeVerdicts.subscribe(relight);
