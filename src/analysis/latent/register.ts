// The latent faults that matter to a model's goals, from the check.
import { byNaturalOrder } from '../../model/words';
import { faultSetOf } from '../check/results';
import type { GoalCheck } from '../check/types';

export interface RegisterEntry {
  readonly fault: string;
  readonly top: string;
  /** The other faults of each listed latent set that holds it, smallest first. */
  readonly partners: readonly (readonly string[])[];
  /** Whether those are all of its sets. */
  readonly whole: boolean;
}

function entriesOf({ top, latentFaults, latentSets, complete }: GoalCheck): RegisterEntry[] {
  const partners = new Map(latentFaults.map((fault): [string, string[][]] => [fault, []]));
  for (const set of latentSets)
    for (const fault of set.latent)
      partners.get(fault)?.push(faultSetOf(set).filter((other) => other !== fault));
  return [...partners].map(([fault, others]) => ({ fault, top, partners: others, whole: complete }));
}

/** An entry for each latent fault and each goal that it matters to, with a fault's entries together. */
export function latentRegister(checks: readonly GoalCheck[]): RegisterEntry[] {
  return checks.flatMap(entriesOf).sort((a, b) => byNaturalOrder(a.fault, b.fault));
}

/** Whether it is proved that no other latent fault matters to the goal. */
export function namesAllLatentFaults({ complete, allLatentFaults = false }: GoalCheck): boolean {
  return complete || allLatentFaults;
}
