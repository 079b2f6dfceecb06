import { markViolations } from '../../analysis/check/marks';
import type { GoalCheck } from '../../analysis/check/types';
import { sameList } from '../../model/changes';
import type { ViolationMarks } from '../../model/highlight';
import type { Model } from '../../model/types';
import { openTreeOf } from '../canvas/pageChoice';
import { useCanvas } from '../canvas/state';
import { useDocument } from '../document';
import { useView } from '../view';
import { listedIn, useCheck } from './check';

let last: { from: readonly unknown[]; marks: ViolationMarks } | undefined;

function marksFor(
  model: Model,
  goals: readonly GoalCheck[],
  tree: GoalCheck | undefined,
  page: string | undefined,
): ViolationMarks {
  const from = [model, goals, tree, page];
  if (!last || !sameList(last.from, from))
    last = { from, marks: markViolations(model, tree ? [...goals, tree] : goals, page) };
  return last.marks;
}

/** The violations to mark on the canvas. None while they are stale, nor in What if, where red means "occurs now". */
export function useViolationMarks(): ViolationMarks | undefined {
  const model = useCheck((state) => (state.stale ? null : state.model));
  const goals = useCheck((state) => state.goals);
  const page = useCanvas((state) => state.page);
  // A tree that is no goal is marked only on its own page: the tree above it may well be safe.
  const open = useDocument((state) => openTreeOf(state.model, page));
  const tree = useCheck((state) =>
    listedIn(state).find((it) => it.top === open && !state.goals.includes(it)),
  );
  const trying = useView((state) => state.picker !== null);
  return model && !trying ? marksFor(model, goals, tree, page) : undefined;
}
