import type { Model } from '../../model/types';
import { singleFaults, unnoticedSets, UnfinishedError } from '../bdd';
import type { CutSets, SingleFaults, UnnoticedSets } from '../bdd';
import { faultSetOf } from './results';
import type { Confirmation, GoalCheck, Verdict } from './types';

/** Under a second for one goal. */
const STEPS = 5_000_000;

const isSeveral = (faults: readonly string[]): boolean => faults.length > 1;

/** The orders of two or more that have sets. */
const higherOrders = (sets: CutSets | undefined): CutSets['byOrder'] =>
  sets?.byOrder.filter(({ order }) => order > 1) ?? [];

function verdictOf({ withoutFault, faults, inconsistent }: SingleFaults, latent?: UnnoticedSets): Verdict {
  if (withoutFault) return 'fails-without-fault';
  if (faults.length > 0) return 'violated';
  if (higherOrders(latent?.critical).length > 0) return 'violated-after-latent';
  return inconsistent.length + higherOrders(latent?.stateless).length > 0 ? 'inconsistent' : 'safe';
}

function difference(
  what: string,
  byZ3: readonly string[],
  byDiagrams: readonly string[],
): string | undefined {
  const [z3, diagrams] = [new Set(byZ3), new Set(byDiagrams)];
  const extra = byZ3.find((item) => !diagrams.has(item));
  if (extra !== undefined) return `Z3 finds that ${extra} ${what}, but decision diagrams do not.`;
  const missed = byDiagrams.find((item) => !z3.has(item));
  return missed === undefined ? undefined : `Decision diagrams find that ${missed} ${what}, but Z3 does not.`;
}

const named = (fault: string | null = null): string => (fault === null ? 'no fault' : `the fault "${fault}"`);

function verdictDifference({ verdict }: GoalCheck, other: Verdict): string | undefined {
  return verdict === other
    ? undefined
    : `Z3 gives the verdict "${verdict}", but decision diagrams give "${other}".`;
}

function singleDifference({ violations, inconsistent }: GoalCheck, other: SingleFaults): string | undefined {
  return (
    difference(
      'reaches the goal',
      violations.map(({ fault }) => named(fault)),
      other.withoutFault ? [named(null)] : other.faults.map(named),
    ) ??
    difference(
      'has no state',
      inconsistent.flatMap(({ faults }) => (isSeveral(faults) ? [] : named(faults[0]))),
      other.inconsistent.map((faults) => named(faults[0])),
    )
  );
}

/** `listed` must be among the diagram's sets, and all of those that have fewer faults than `wholeBelow`. */
function setDifference(
  what: string,
  listed: readonly (readonly string[])[],
  sets: CutSets | undefined,
  wholeBelow: number,
): string | undefined {
  const extra = listed.find((set) => !sets?.has(set));
  if (extra)
    return `Z3 finds that ${JSON.stringify(extra)} is among the ${what}, but decision diagrams do not.`;
  for (const { order, count } of higherOrders(sets)) {
    const { length } = listed.filter((set) => set.length === order);
    if (order < wholeBelow && BigInt(length) !== count)
      return `Of the ${what} of ${order} faults, Z3 finds ${length}, but decision diagrams find ${count}.`;
  }
  return undefined;
}

function latentDifference(goal: GoalCheck, latent: UnnoticedSets | undefined): string | undefined {
  const sets = goal.latentSets.map(faultSetOf);
  const stateless = goal.inconsistent.map(({ faults }) => faults).filter(isSeveral);
  const found = new Set(goal.latentFaults);
  const mattering = (latent?.latentFaults ?? []).filter(
    (fault) => !latent?.critical.has([fault]) && (goal.allLatentFaults || found.has(fault)),
  );
  return (
    setDifference(
      'latent sets',
      sets,
      latent?.critical,
      goal.latentUnordered ? 0 : goal.latentCutShort ? sets.at(-1)!.length : Infinity,
    ) ??
    setDifference(
      'sets with no state',
      stateless,
      latent?.stateless,
      goal.inconsistentCutShort ? 0 : Infinity,
    ) ??
    difference('is in a latent set', goal.latentFaults.map(named), mattering.map(named))
  );
}

function disagreement(model: Model, goal: GoalCheck, steps: number): string | undefined {
  const single = singleFaults(model, goal.top, { steps });
  const differs = singleDifference(goal, single);
  // It must be told even where the latent sets are too many for the diagrams.
  if (differs !== undefined) return differs;
  const latent = single.withoutFault ? undefined : unnoticedSets(model, goal.top, { steps });
  return verdictDifference(goal, verdictOf(single, latent)) ?? latentDifference(goal, latent);
}

/** Holds a settled result to the second engine, which shares only the model with Z3. */
export function confirmationOf(model: Model, goal: GoalCheck, steps = STEPS): Confirmation {
  try {
    const detail = disagreement(model, goal, steps);
    return detail === undefined ? { status: 'confirmed' } : { status: 'disagrees', detail };
  } catch (error) {
    if (error instanceof UnfinishedError) return { status: 'too-large' };
    throw error;
  }
}
