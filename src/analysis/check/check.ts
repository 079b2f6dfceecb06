import { expandCommonCauses } from '../../model/commonCause';
import { coneOf } from '../../model/graph';
import { isLatent } from '../../model/model';
import { blockersOf } from '../../model/problems';
import type { Model } from '../../model/types';
import { EventCircuit } from '../smt/circuit';
import { CutSetSearch } from '../smt/cutSets';
import { atMost, numbered } from '../smt/encoding';
import { withSession, type SolverSession } from '../smt/session';
import { SolverGaveUp, type Z3 } from '../smt/z3';
import { applyUpdates, unchecked } from './results';
import { SingleFaultSearch } from './search';
import type { CheckUpdate, GoalCheck, LatentSet, Verdict } from './types';

export const DEFAULT_CHAINS_PER_FAULT = 100;
export const DEFAULT_LATENT_SETS = 1000;

export interface GoalCheckOptions {
  readonly chainsPerFault?: number;
  /** Hears of each finding at once, so that stopping the check loses nothing. */
  readonly onUpdate?: (update: CheckUpdate) => void;
}

function* findings(
  z3: Z3,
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

  const latent = circuit.faults.filter((fault) => isLatent(circuit.events[fault]));
  const latentSets: LatentSet[] = [];
  if (latent.length > 0 && verdict !== 'fails-without-fault') {
    withSession(z3, circuit, (other) => {
      const evident = new Set(circuit.faults.filter((fault) => !latent.includes(fault)));
      other.assert([atMost(1, [...evident].map(numbered))]);
      const demand = { equations: circuit.equations, goal: circuit.numberOf(top) };
      const sets = new CutSetSearch(other, demand, (set) => set.filter((f) => evident.has(f)).length < 2);
      for (let order = sets.nextOrder(1, Infinity); order; order = sets.nextOrder(order + 1, Infinity))
        for (const batch of sets.ofOrder(order))
          for (const set of order > 1 ? batch : []) {
            if (latentSets.length > DEFAULT_LATENT_SETS) return;
            const names = (kind: boolean): string[] =>
              set.filter((f) => evident.has(f) === kind).map((f) => circuit.nameOf(f));
            const active = circuit.active();
            const chain = new Set([demand.goal]);
            circuit.fail(set);
            for (const event of chain)
              for (const cause of circuit.causesOf(event)) if (circuit.holds(cause)) chain.add(cause);
            const conflicts = [...chain].filter((e) => circuit.equationOf(e)).map((e) => circuit.nameOf(e));
            latentSets.push({ fault: names(true)[0] ?? null, latent: names(false), active, conflicts });
          }
    });
    const listed = latentSets.slice(0, DEFAULT_LATENT_SETS);
    if (listed.length > 0) verdict ??= 'violated-after-latent';
    const latentFaults = [...new Set(listed.flatMap((set) => set.latent))];
    const allLatentFaults = listed.length === latentSets.length;
    yield { verdict: verdict ?? 'unknown', latentSets: listed, latentFaults, allLatentFaults };
  }
  const latentCutShort = latentSets.length > DEFAULT_LATENT_SETS;

  for (const inconsistent of search.inconsistencies()) {
    verdict ??= 'inconsistent';
    yield { verdict, inconsistent };
  }

  const further = search.furtherViolations(chainsPerFault);
  let step = further.next();
  for (; !step.done; step = further.next()) yield { violations: step.value };
  if (!verdict && latent.length > 0 && circuit.equations.length > 0)
    throw new SolverGaveUp('It is not proved that every set of latent faults has a state.');
  yield {
    verdict: verdict ?? 'safe',
    cutShort: step.value,
    complete: step.value.length === 0 && !latentCutShort,
    ...(latentCutShort && { latentCutShort }),
  };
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
        for (const news of findings(z3, session, top, chainsPerFault)) report(news);
      });
    } catch (error) {
      if (!(error instanceof SolverGaveUp)) throw error;
      report({ gaveUp: error.message });
    }
  }
  return applyUpdates([unchecked(top)], updates)[0]!;
}
