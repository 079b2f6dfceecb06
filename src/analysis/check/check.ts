import { expandCommonCauses } from '../../model/commonCause';
import { coneOf } from '../../model/graph';
import { blockersOf } from '../../model/problems';
import type { Model } from '../../model/types';
import { EventCircuit } from '../smt/circuit';
import { withSession, type SolverSession } from '../smt/session';
import { SolverGaveUp, type Z3 } from '../smt/z3';
import { applyUpdates, unchecked } from './results';
import { SingleFaultSearch } from './search';
import type { CheckUpdate, GoalCheck, Verdict } from './types';

export const DEFAULT_CHAINS_PER_FAULT = 100;

export interface GoalCheckOptions {
  readonly chainsPerFault?: number;
  /** Hears of each finding at once, so that stopping the check loses nothing. */
  readonly onUpdate?: (update: CheckUpdate) => void;
}

function* findings(
  session: SolverSession,
  top: string,
  chainsPerFault: number,
): Generator<Partial<GoalCheck>> {
  const { circuit } = session;
  const search = new SingleFaultSearch(session, circuit.numberOf(top));
  let verdict: Verdict | undefined;
  let count = 0;
  for (const causes of [[null], circuit.faults]) {
    if (verdict) break;
    for (const violations of search.firstViolations(causes)) {
      verdict = violations[0]!.fault === null ? 'fails-without-fault' : 'violated';
      count += violations.length;
      yield { verdict, violations };
    }
  }
  yield { withoutConflicts: circuit.equations.length > 0 ? search.countWithoutConflicts() : count };

  for (const inconsistent of search.inconsistencies()) {
    verdict ??= 'inconsistent';
    yield { verdict, inconsistent };
  }

  const further = search.furtherViolations(chainsPerFault);
  let step = further.next();
  for (; !step.done; step = further.next()) yield { violations: step.value };
  yield { verdict: verdict ?? 'safe', cutShort: step.value, complete: step.value.length === 0 };
}

/** The single-fault check of one gate, as docs/check.md defines it. */
export function checkGoal(
  z3: Z3,
  model: Model,
  top: string,
  { chainsPerFault = DEFAULT_CHAINS_PER_FAULT, onUpdate }: GoalCheckOptions = {},
): GoalCheck {
  const updates: CheckUpdate[] = [];
  const report = (news: Partial<GoalCheck>): void => {
    const update = { top, ...news };
    updates.push(update);
    onUpdate?.(update);
  };
  const blockers = blockersOf(model, top).map(({ message }) => message);
  if (blockers.length > 0) report({ blockers });
  else {
    const expanded = expandCommonCauses(model);
    try {
      withSession(z3, new EventCircuit(expanded, coneOf(expanded, top)), (session) => {
        for (const news of findings(session, top, chainsPerFault)) report(news);
      });
    } catch (error) {
      if (!(error instanceof SolverGaveUp)) throw error;
      report({ gaveUp: error.message });
    }
  }
  return applyUpdates([unchecked(top)], updates)[0]!;
}
