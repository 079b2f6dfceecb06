import { findConflicts } from '../../analysis/measures/conflicts';
import { clashesOf } from '../../analysis/measures/ranges/clashes';
import type { Clash } from '../../model/measures/clash';
import type { FoundConflicts } from '../../model/measures/found';
import type { Model } from '../../model/types';
import type { TaskContext } from '../protocol';

export async function conflicts(model: Model, context: TaskContext): Promise<FoundConflicts> {
  return findConflicts(await context.z3(), model);
}

/** The pictures of each of these conflicts. */
export async function clashes(
  { model, conflicts: some }: { readonly model: Model; readonly conflicts: FoundConflicts['conflicts'] },
  context: TaskContext,
): Promise<Clash[][]> {
  const z3 = await context.z3();
  return some.map((conflict) => clashesOf(z3, model, conflict));
}
