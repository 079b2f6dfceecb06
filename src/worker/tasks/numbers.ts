import {
  gateProbabilities,
  type Bounds,
  type Budget,
  type CutSet,
  type CutSetSort,
  type GateProbabilities,
  type Progress,
} from '../../analysis/bdd';
import { orStop, countSets } from '../../analysis/numbers/counting';
import { checkListing, checkSample } from '../../analysis/numbers/crossCheck';
import { GoalSolver } from '../../analysis/numbers/goalSolver';
import { listWithZ3, type Proof } from '../../analysis/numbers/listing';
import { quantitiesOf } from '../../analysis/numbers/quantities';
import type {
  CrossCheck,
  Listing,
  Page,
  Quantities,
  Query,
  Selection,
  Stop,
  Subject,
  SetCount,
} from '../../analysis/numbers/types';
import { rootsOf } from '../../model/graph';
import type { Model } from '../../model/types';
import type { TaskContext } from '../protocol';

const solver = new GoalSolver();

interface CountInput {
  readonly query: Query;
  readonly limit: number;
  readonly sort: CutSetSort;
  readonly steps?: number | undefined;
}

export function count(
  { query, limit, sort, steps }: CountInput,
  context: TaskContext<Progress>,
): SetCount | Stop {
  solver.limit(steps, (progress) => context.report(progress));
  return orStop(() => countSets(solver, query, limit, sort));
}

interface PageInput {
  readonly query: Query;
  readonly selection: Selection;
  readonly offset: bigint;
  readonly limit: number;
}

export function page({ query, selection, offset, limit }: PageInput): Page | Stop {
  return orStop(() => {
    const sets = solver.limit(undefined).selected(query, selection);
    return { count: sets.count, sets: offset < sets.count ? sets.page(offset, limit, selection.sort) : [] };
  });
}

export function audit({ query, listing }: { readonly query: Query; readonly listing: Listing }): CrossCheck {
  return checkListing(solver.limit(undefined).family(query).kept, listing);
}

export function bounds(subject: Subject, context: TaskContext<Progress>): Bounds | undefined {
  return solver.limit(undefined, (progress) => context.report(progress)).bounds(subject);
}

/** A task of its own, so that loading Z3 counts against no time limit. */
export async function startZ3(_: null, context: TaskContext): Promise<void> {
  await context.z3();
}

export async function list(
  { query, limit }: { readonly query: Query; readonly limit: number },
  context: TaskContext<CutSet[]>,
): Promise<Proof> {
  return listWithZ3(await context.z3(), query, limit, (sets) => context.report(sets));
}

export async function confirm(
  { query, sample, work }: { query: Query; sample: SetCount['sample']; work: number | undefined },
  context: TaskContext,
): Promise<CrossCheck> {
  return checkSample(await context.z3(), query, sample, work);
}

export interface QuantifyInput {
  readonly subject: Subject;
  readonly curve: boolean;
  readonly probabilityOnly?: boolean;
  /** Limits each stage of the work, the same on every machine. */
  readonly steps?: number | undefined;
}

export function quantify(
  { subject, curve, probabilityOnly, steps }: QuantifyInput,
  context: TaskContext<Progress | Quantities>,
): Quantities {
  const report = (update: Progress | Quantities): void => context.report(update);
  solver.limit(steps, report);
  return quantitiesOf(solver, subject, { curve, probabilityOnly, onPartial: report });
}

export function gates({
  model,
  budget,
}: {
  readonly model: Model;
  readonly budget: Budget;
}): GateProbabilities {
  return gateProbabilities(model, rootsOf(model), budget);
}
