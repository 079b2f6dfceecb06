import { markViolations } from '../../analysis/check/marks';
import type { GoalCheck } from '../../analysis/check/types';
import { sameList } from '../../model/changes';
import { NO_VIOLATIONS, type ViolationMarks } from '../../model/highlight';
import type { Model } from '../../model/types';
import { useCanvas } from '../canvas/state';
import { useView } from '../view';
import { useCheck } from './check';

let last: { from: readonly unknown[]; marks: ViolationMarks } | undefined;

function marksFor(
  model: Model,
  goals: readonly GoalCheck[],
  page: string | undefined,
  trying: boolean,
): ViolationMarks {
  const from = [model, goals, page, trying];
  if (!last || !sameList(last.from, from)) {
    const marks = markViolations(model, goals, page);
    // In What if, a red line means that an event occurs now, so only the faults keep their marks.
    last = { from, marks: trying ? { ...NO_VIOLATIONS, numbers: marks.numbers } : marks };
  }
  return last.marks;
}

/** The violations to mark on the canvas: none that are stale. */
export function useViolationMarks(): ViolationMarks | undefined {
  const model = useCheck((state) => (state.stale ? null : state.model));
  const goals = useCheck((state) => state.goals);
  const page = useCanvas((state) => state.page);
  const trying = useView((state) => state.picker !== null);
  return model ? marksFor(model, goals, page, trying) : undefined;
}
