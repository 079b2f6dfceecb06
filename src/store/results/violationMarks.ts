import { markViolations } from '../../analysis/check/marks';
import type { GoalCheck } from '../../analysis/check/types';
import { sameList } from '../../model/changes';
import type { ViolationMarks } from '../../model/highlight';
import type { Model } from '../../model/types';
import { useCanvas } from '../canvas/state';
import { useView } from '../view';
import { useCheck } from './check';

let last: { from: readonly unknown[]; marks: ViolationMarks } | undefined;

function marksFor(model: Model, goals: readonly GoalCheck[], page: string | undefined): ViolationMarks {
  const from = [model, goals, page];
  if (!last || !sameList(last.from, from)) last = { from, marks: markViolations(model, goals, page) };
  return last.marks;
}

/** The violations to mark on the canvas. None while they are stale, nor in What if, where red means "occurs now". */
export function useViolationMarks(): ViolationMarks | undefined {
  const model = useCheck((state) => (state.stale ? null : state.model));
  const goals = useCheck((state) => state.goals);
  const page = useCanvas((state) => state.page);
  const trying = useView((state) => state.picker !== null);
  return model && !trying ? marksFor(model, goals, page) : undefined;
}
