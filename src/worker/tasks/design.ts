import { solveGoal } from '../../analysis/bdd';
import { studyDesign, type Study } from '../../derive/design/derive';
import { createModel } from '../../model/model';
import type { TreeEvent } from '../../model/types';
import type { TaskContext } from '../protocol';

/** Reports the study so far, so that finished trees outlive a timeout. */
export async function study(
  { source, analysis }: { source: string; analysis?: string },
  context: TaskContext<Study>,
): Promise<Study> {
  return studyDesign(await context.z3(), source, {
    analysis,
    onProgress: (partial) => context.report(partial),
  });
}

/** The minimal cut sets of a derived tree: all are counted, and the smallest `limit` are listed. */
export function cutSets({ events, limit }: { events: readonly TreeEvent[]; limit: number }): {
  count: bigint;
  cutSets: (readonly string[])[];
} {
  const sets = solveGoal(createModel({ events }), events[0]!.name).cutSets();
  return { count: sets.count, cutSets: sets.page(0, limit).map((set) => set.events) };
}
