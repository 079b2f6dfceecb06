// The violation that a link names. Only a check made here can say that it exists.
import { violationsOf } from '../../analysis/check/numbering';
import { isSettled } from '../../analysis/check/results';
import type { Violation } from '../../analysis/check/types';
import type { LinkedViolation } from '../../formats/link/fragment';
import { sameList } from '../../model/changes';
import { asEdited } from '../../model/measures/found';
import { currentModel } from '../document';
import { notify } from '../notices';
import { showPanel } from '../view';
import { chooseViolation, useCheck } from './check';
import { runCheck } from './checkRun';

export function chosenForLink(): LinkedViolation | undefined {
  const { chosen } = useCheck.getState();
  if (!chosen) return undefined;
  const { fault, conflicts, latent } = chosen.violation;
  return { goal: chosen.highlight.top, fault, conflicts, latent };
}

function lightWhenFound({ goal: top, fault, conflicts, latent }: LinkedViolation): void {
  const isIt = (it: Violation): boolean =>
    it.fault === fault &&
    // A latent set is listed in one of its states, whichever Z3 finds.
    (latent
      ? sameList(it.latent?.toSorted() ?? [], latent.toSorted())
      : !it.latent && sameList(it.conflicts.toSorted(), conflicts.toSorted()));
  const opened = asEdited(currentModel());
  const stop = useCheck.subscribe(({ model, goals, phase, stale, chosen }) => {
    // The user has gone on to another model, an edit or a violation of their own choice.
    if (!model || chosen || (stale && asEdited(currentModel()) !== opened)) return stop();
    // The measures' conflicts have just been found, and the check starts again.
    if (stale) return;
    const goal = goals.find((it) => it.top === top);
    const found = goal && violationsOf(goal).find(isIt);
    if (!found && phase !== 'idle') return;
    stop();
    if (found) chooseViolation(top, found);
    else if (goal && !isSettled(goal))
      notify('warning', 'The check ended before it found the violation that the link names, so none is lit.');
    else notify('warning', 'The fresh check did not find the violation that the link names, so none is lit.');
  });
}

/** Checks the model that a link has just opened. */
export function checkLinked(violation: LinkedViolation | undefined): void {
  showPanel('violations');
  // It may be of a gate that is no goal, which the sender had checked as well.
  if (violation) useCheck.setState({ gates: [violation.goal] });
  runCheck({ lightsFirst: false });
  if (violation) lightWhenFound(violation);
}
