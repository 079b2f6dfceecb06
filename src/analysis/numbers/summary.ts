import type { Model } from '../../model/types';
import type { Truncation } from '../bdd';
import { SolverGaveUp, type Z3 } from '../smt/z3';
import { isStop } from './basics';
import { orStop, countSets } from './counting';
import { checkSample } from './crossCheck';
import { GoalSolver } from './goalSolver';
import { quantitiesOf } from './quantities';
import { emptyResult, resultOf } from './result';
import type { CrossCheck, CutSetResult, Quantities, Query, SetCount } from './types';

/** Z3's own measure of work, for one check. */
const SAMPLE_WORK = 2e7;

interface SummaryOptions {
  /** How many cut sets to list: the likeliest, or the smallest where a fault has no probability. */
  readonly listed?: number;
  readonly truncation?: Truncation;
  /** Limits each stage of the work, the same on every machine. */
  readonly steps?: number;
  readonly memory?: number;
  /** If given, it confirms a sample of the cut sets. */
  readonly z3?: Z3;
}

export interface Summary {
  readonly cutSets: CutSetResult;
  readonly sort: 'order' | 'probability';
  readonly quantities: Quantities;
}

function confirm(z3: Z3 | undefined, query: Query, { sample }: SetCount): CrossCheck {
  if (!z3 || sample.length === 0) return { status: 'none' };
  const bounded: Z3 = {
    withSolver: (options, work) => z3.withSolver({ ...options, rlimit: SAMPLE_WORK }, work),
  };
  try {
    return checkSample(bounded, query, sample);
  } catch (error) {
    if (error instanceof SolverGaveUp) return { status: 'none' };
    throw error;
  }
}

/** All of a finished gate's numbers as plain data. What does not fit the budget says so; the same model gives the same. */
export function summarise(
  model: Model,
  top: string,
  { listed = 50, truncation = {}, steps = 1e8, memory, z3 }: SummaryOptions = {},
): Summary {
  const solver = new GoalSolver().limit(steps);
  const query = { model, top, truncation, memory };
  const quantities = quantitiesOf(solver, query, { curve: true });
  const sort = quantities.missing.length > 0 ? 'order' : 'probability';
  const empty = emptyResult(query, { sort }, 'bdd');
  const setCount = orStop(() => countSets(solver, query, listed, sort));
  const cutSets = isStop(setCount)
    ? resultOf(empty, { check: { status: 'none' }, stop: setCount, bounds: quantities.bounds })
    : resultOf(empty, { check: confirm(z3, query, setCount), setCount, bounds: quantities.bounds });
  return { cutSets, sort, quantities };
}
