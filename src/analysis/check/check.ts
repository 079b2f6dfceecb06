import { expandModel } from '../../model/expand';
import { coneOf } from '../../model/graph';
import { blockersOf } from '../../model/problems';
import type { Model } from '../../model/types';
import { EventCircuit } from '../smt/circuit';
import { withSession, type SolverSession } from '../smt/session';
import { SolverGaveUp, type Z3 } from '../smt/z3';
import { LatentCheck } from './latent/check';
import { kindsOf } from './latent/kinds';
import { applyUpdates, unchecked } from './results';
import { SingleFaultSearch } from './search';
import type { CheckUpdate, GoalCheck, Inconsistency, Verdict } from './types';

export const DEFAULT_CHAINS_PER_FAULT = 100;
export const DEFAULT_LATENT_SETS = 1000;

export interface GoalCheckOptions {
  readonly chainsPerFault?: number;
  /** The most latent sets to list, from 1 up. */
  readonly latentSets?: number;
  /** Hears of each finding at once, so that stopping the check loses nothing. */
  readonly onUpdate?: (update: CheckUpdate) => void;
}

type Report = (news: Partial<GoalCheck>) => void;

interface SingleFindings {
  /** Absent where nothing reaches the goal. */
  readonly verdict: Verdict | undefined;
  readonly violating: readonly string[];
  readonly inconsistent: readonly Inconsistency[];
  readonly cutShort: GoalCheck['cutShort'];
}

/** `inconsistent` is reported as the verdict only if `last`, since a latent set would come before it. */
function checkSingleFaults(
  session: SolverSession,
  top: string,
  { chainsPerFault, last }: { readonly chainsPerFault: number; readonly last: boolean },
  report: Report,
): SingleFindings {
  const { circuit } = session;
  const search = new SingleFaultSearch(session, circuit.numberOf(top));
  let verdict: Verdict | undefined;
  const causes: (string | null)[] = [];
  for (const tried of [[null], circuit.faults]) {
    if (verdict) break;
    for (const violations of search.firstViolations(tried)) {
      verdict = violations[0]!.fault === null ? 'fails-without-fault' : 'violated';
      causes.push(...violations.map(({ fault }) => fault));
      report({ verdict, violations });
    }
  }
  report({ withoutConflicts: circuit.equations.length > 0 ? search.countWithoutConflicts() : causes.length });

  const stateless: Inconsistency[][] = [];
  for (const inconsistent of search.inconsistencies()) {
    stateless.push(inconsistent);
    report({ ...(!verdict && last && { verdict: 'inconsistent' }), inconsistent });
  }

  const further = search.furtherViolations(chainsPerFault);
  let step = further.next();
  for (; !step.done; step = further.next()) report({ violations: step.value });
  const violating = causes.filter((cause) => cause !== null);
  return { verdict, violating, inconsistent: stateless.flat(), cutShort: step.value };
}

function checkCircuit(
  z3: Z3,
  circuit: EventCircuit,
  top: string,
  { chainsPerFault = DEFAULT_CHAINS_PER_FAULT, latentSets = DEFAULT_LATENT_SETS }: GoalCheckOptions,
  report: Report,
): void {
  const last = kindsOf(circuit).latent.length === 0;
  const single = withSession(z3, circuit, (session) =>
    checkSingleFaults(session, top, { chainsPerFault, last }, report),
  );
  const { cutShort, inconsistent } = single;
  let { verdict } = single;
  const latent = last || verdict === 'fails-without-fault' ? undefined : new LatentCheck(z3, circuit, report);

  const sets = latent?.listSets(top, single.violating, latentSets);
  if (sets?.count) verdict ??= 'violated-after-latent';
  if (!verdict && inconsistent.length > 0) report({ verdict: (verdict = 'inconsistent') });
  const stateless = latent?.listStateless(inconsistent, verdict !== undefined);
  if (stateless?.count) verdict ??= 'inconsistent';

  report({
    verdict: verdict ?? 'safe',
    cutShort,
    ...(sets?.more && { latentCutShort: true }),
    ...(stateless?.more && { inconsistentCutShort: true }),
    complete: cutShort.length === 0 && !sets?.more && !stateless?.more,
  });
}

/** The single-fault check of one gate, as docs/check.md defines it. */
export function checkGoal(z3: Z3, model: Model, top: string, options: GoalCheckOptions = {}): GoalCheck {
  const updates: CheckUpdate[] = [];
  const report: Report = (news) => {
    const update = { top, ...news };
    updates.push(update);
    options.onUpdate?.(update);
  };
  const problems = blockersOf(model, top);
  const blockers = problems.map(({ message }) => message);
  if (blockers.length > 0)
    report({ blockers, ...(problems.every(({ place }) => place) && { conflictsUnknown: true }) });
  else {
    const expanded = expandModel(model);
    try {
      checkCircuit(z3, new EventCircuit(expanded, coneOf(expanded, top)), top, options, report);
    } catch (error) {
      if (!(error instanceof SolverGaveUp)) throw error;
      report({ gaveUp: error.message });
    }
  }
  return applyUpdates([unchecked(top)], updates)[0]!;
}
