import { InputError } from '../../model/errors';
import type { Model } from '../../model/types';
import { Meter } from './budget';
import { GraphCompiler } from './circuit/compile';
import { growTruncatedForest } from './construction/truncatedForest';
import { describeMissing, missingAmong, valuationOf } from './probability/valuation';
import { cutSetsOf } from './solve';
import type { Budget, TruncatedSolution, Truncation } from './types';

/** For a goal that `solveGoal` cannot finish. A tighter truncation needs less memory. */
export function solveTruncated(
  model: Model,
  top: string,
  truncation: Truncation,
  budget: Budget = {},
): TruncatedSolution {
  const compiler = new GraphCompiler();
  const { cone, reached } = compiler.goal(model, top);
  const { circuit, faults } = compiler;
  circuit.roots = [reached];
  const valuation = valuationOf(model);
  const missing = missingAmong(faults, valuation);
  if (truncation.cutOff && missing.length > 0) throw new InputError(describeMissing(missing));
  const forest = growTruncatedForest(circuit, faults, truncation, valuation, new Meter(budget, 'building'));
  return {
    top,
    truncation,
    missing,
    worstCase: cone.dependencies.length > 0,
    cutSets: cutSetsOf(forest, model, budget).truncate(truncation),
  };
}
