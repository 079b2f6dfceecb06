import { findConflicts } from '../../analysis/measures/conflicts';
import { clashesOf } from '../../analysis/measures/ranges/clashes';
import type { Clash } from '../../model/measures/clash';
import { resolve as search } from '../../analysis/measures/resolve/resolve';
import type { FinishedResolution, Resolution } from '../../analysis/measures/resolve/types';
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

/** Reports the model as it stands, and then each better remedy. */
export async function resolve(
  { model, seconds }: { readonly model: Model; readonly seconds?: number | undefined },
  context: TaskContext<Resolution>,
): Promise<FinishedResolution> {
  return search(await context.z3(), model, { seconds, onUpdate: (soFar) => context.report(soFar) });
}
