import type { Model } from '../../model/types';
import { Meter } from './budget';
import { GraphCompiler } from './circuit/compile';
import { growForest, type Forest } from './construction/forest';
import { evaluateForest } from './probability/evaluate';
import { importanceOf } from './probability/importance';
import { missingAmong, valuationOf } from './probability/valuation';
import { ZbddCutSets } from './sets/family';
import { minimalSets } from './sets/minimal';
import type { Budget, Solution } from './types';

export function cutSetsOf(forest: Forest, model: Model, budget: Budget): ZbddCutSets {
  const { zbdd, roots, names } = minimalSets(forest, new Meter(budget, 'minimising'));
  return new ZbddCutSets(zbdd.snapshot(roots), names, valuationOf(model), budget);
}

/** Builds the exact diagram of any event of the model, with its conflicts and common causes. */
export function solveGoal(model: Model, top: string, budget: Budget = {}): Solution {
  const compiler = new GraphCompiler();
  const { cone, reached } = compiler.goal(model, top);
  const { circuit, faults } = compiler;
  circuit.roots = [reached];
  const forest = growForest(circuit, faults, new Meter(budget, 'building'));
  return solutionOf(forest, { top, worstCase: cone.dependencies.length > 0 }, model, budget);
}

function solutionOf(
  forest: Forest,
  goal: Pick<Solution, 'top' | 'worstCase'>,
  first: Model,
  budget: Budget,
): Solution {
  let found: ZbddCutSets | undefined;
  const valuedBy = (model: Model): Solution => {
    const valuation = valuationOf(model);
    const missing = missingAmong(forest.faults, valuation);
    let cutSets: ZbddCutSets | undefined;
    return {
      ...goal,
      faults: forest.faults,
      missing,
      cutSets: () => (cutSets ??= found?.revalue(valuation) ?? (found = cutSetsOf(forest, model, budget))),
      probability(missionTime) {
        if (missing.length > 0) return undefined;
        const atTime = missionTime === undefined ? valuation : valuationOf({ ...model, missionTime });
        return evaluateForest(forest, atTime).at(-2);
      },
      importance: () => (missing.length > 0 ? undefined : importanceOf(forest, valuation)),
      revalue: valuedBy,
    };
  };
  return valuedBy(first);
}
