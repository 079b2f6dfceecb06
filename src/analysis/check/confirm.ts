import type { Model } from '../../model/types';
import { singleFaults, UnfinishedError, type SingleFaults } from '../bdd';
import type { Confirmation, GoalCheck, Verdict } from './types';

/** Under a second for one goal. */
const STEPS = 5_000_000;

function verdictOf({ withoutFault, faults, inconsistent }: SingleFaults): Verdict {
  if (withoutFault) return 'fails-without-fault';
  if (faults.length > 0) return 'violated';
  return inconsistent.length > 0 ? 'inconsistent' : 'safe';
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

function disagreement(
  { verdict, violations, inconsistent }: GoalCheck,
  other: SingleFaults,
): string | undefined {
  if (verdict !== verdictOf(other))
    return `Z3 gives the verdict "${verdict}", but decision diagrams give "${verdictOf(other)}".`;
  const named = (fault: string | null = null): string =>
    fault === null ? 'no fault' : `the fault "${fault}"`;
  return (
    difference(
      'reaches the goal',
      violations.map(({ fault }) => named(fault)),
      other.withoutFault ? [named(null)] : other.faults.map(named),
    ) ??
    difference(
      'has no state',
      inconsistent.map(({ faults }) => named(faults[0])),
      other.inconsistent.map((faults) => named(faults[0])),
    )
  );
}

/** Holds a settled result to the second engine, which shares only the model with Z3. */
export function confirmationOf(model: Model, goal: GoalCheck, steps = STEPS): Confirmation {
  if (goal.latentSets.length > 0) return { status: 'too-large' };
  try {
    const detail = disagreement(goal, singleFaults(model, goal.top, { steps }));
    return detail === undefined ? { status: 'confirmed' } : { status: 'disagrees', detail };
  } catch (error) {
    if (error instanceof UnfinishedError) return { status: 'too-large' };
    throw error;
  }
}
