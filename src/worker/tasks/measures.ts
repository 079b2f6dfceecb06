import { findConflicts } from '../../analysis/measures/conflicts';
import type { FoundConflicts } from '../../model/measures/found';
import type { Model } from '../../model/types';
import type { TaskContext } from '../protocol';

export async function conflicts(model: Model, context: TaskContext): Promise<FoundConflicts> {
  return findConflicts(await context.z3(), model);
}
