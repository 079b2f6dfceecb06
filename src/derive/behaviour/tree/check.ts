import { solveGoal } from '../../../analysis/bdd';
import type { Model } from '../../../model/types';
import type { Dcca, TreeCheck } from '../types';
import { pairsOf } from './pairing';
import { containsOneOf } from './subsets';

const MAX_CUT_SETS = 250_000;

/** Holds a drawn goal to the critical sets. Common cause groups are left out, as no fault stands for their events. */
export function checkTree(model: Model, goal: string, dcca: Dcca, maxCutSets = MAX_CUT_SETS): TreeCheck {
  const solution = solveGoal({ ...model, commonCauses: new Map() }, goal);
  const listed = solution
    .cutSets()
    .page(0, maxCutSets + 1, 'order')
    .map(({ events }) => events);
  const listedBelowOrder = listed.length > maxCutSets ? listed.pop()!.length : Infinity;
  const pairs = pairsOf(model, dcca.faults);
  const faultsOf = (events: readonly string[]): string[] => [
    ...new Set(events.flatMap((event) => pairs.get(event) ?? [])),
  ];
  const pairedEvents = solution.faults.filter((event) => pairs.has(event));

  const containsCutSet = containsOneOf(
    listed.filter((events) => events.every((event) => pairs.has(event))).map(faultsOf),
  );
  const uncovered = dcca.criticalSets.filter((set) => !containsCutSet(set));
  // A set is missing only if no cut set that was left unlisted could fit inside its events.
  const missing = uncovered.filter(
    (set) =>
      listedBelowOrder === Infinity ||
      pairedEvents.filter((event) => set.includes(pairs.get(event)!)).length < listedBelowOrder,
  );

  const { contradictory = false } = dcca;
  const proved = dcca.complete && !contradictory;
  const provedToSize = contradictory ? -1 : dcca.completeToSize;
  const containsCritical = containsOneOf(dcca.criticalSets);
  const needless = listed
    .filter((events) => {
      const faults = faultsOf(events);
      return faults.length <= provedToSize && !containsCritical(faults);
    })
    .map((events) => ({ events, faults: [...new Set(events.map((event) => pairs.get(event) ?? event))] }));

  const drawn = new Set(faultsOf(pairedEvents));
  return {
    goal,
    verdict: missing.length > 0 ? 'incomplete' : proved && uncovered.length === 0 ? 'complete' : 'unfinished',
    missing,
    needless,
    exhaustive: proved && listedBelowOrder === Infinity,
    warned: dcca.warnings.length > 0,
    contradictory,
    unpairedEvents: solution.faults.filter((event) => !pairs.has(event)),
    unpairedFaults: dcca.faults.filter((fault) => !drawn.has(fault)),
  };
}
