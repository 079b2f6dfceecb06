import type { Truncation } from '../../analysis/bdd/types';
import type { Summary } from '../../analysis/numbers/types';
import type { Model } from '../../model/types';
import type { Context } from '../context';
import { findCutSets } from './findCutSets';
import { quantifyGoal } from './quantifyGoal';

export interface SummaryOptions {
  /** How many cut sets to list: the likeliest, or the smallest where a fault has no probability. */
  readonly listed: number;
  readonly truncation: Truncation;
  /** Limits each stage of the work, the same on every machine. */
  readonly steps: number;
}

/** All of a finished gate's numbers. What does not fit the budget says so; the same model gives the same. */
export async function summarise(
  model: Model,
  top: string,
  { listed, truncation, steps }: SummaryOptions,
  { queues, signal }: Context,
): Promise<Summary> {
  const query = { model, top, truncation };
  const quantities = await quantifyGoal(queues, { subject: query, curve: true, steps }, { signal });
  const sort = quantities.missing.length > 0 ? 'order' : 'probability';
  const cutSets = await findCutSets(queues, { query, limit: listed, sort, steps }, { signal });
  const { bounds, probability } = quantities;
  return { cutSets: { ...cutSets, bounds, probability }, sort, quantities };
}
