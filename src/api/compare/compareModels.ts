import type { Goal } from '../../analysis/bdd/types';
import { failedBy, faultsOf, pairFaults, type Pairs } from '../../analysis/compare/pairing';
import { InputError } from '../../model/errors';
import type { Model } from '../../model/types';
import { optionIn, say, stageOf, type Context } from '../context';
import { chosenTops, listed, requireFinished, warnOfProblems } from '../goals';
import { DEFAULT_LISTED } from '../numbers/goals';
import { placeOf } from '../places';
import { findDifference, type Compared } from './findDifference';

export interface CompareOptions {
  /** The original's gate. It is needed where that has several goals. */
  readonly top?: string | undefined;
  /** The new tree's gate. By default it is the namesake of `top`, or else the only goal. */
  readonly newTop?: string | undefined;
  /** From the original's name of a fault to the new tree's, where they differ. */
  readonly pairs?: ReadonlyMap<string, string> | undefined;
  /** The most added and removed sets to list, 1000 by default. The counts are always whole. */
  readonly limit?: number | undefined;
}

function onlyGoal(model: Model, top: string | undefined, option: string, context: Context): Goal {
  const tops = chosenTops(model, top, context);
  if (tops.length > 1)
    throw new InputError(
      `There are ${tops.length} goals. Choose one with ${optionIn(context, option)}: ${listed(tops)}.`,
      placeOf(model),
    );
  requireFinished(model, tops[0]!);
  warnOfProblems(model, context);
  return { model, top: tops[0]! };
}

function warnOfLeftovers(original: Goal, revised: Goal, pairs: Pairs, context: Context): void {
  const faults = faultsOf(original);
  const { paired, onlyOriginal, onlyNew } = pairFaults(faults, faultsOf(revised), pairs);
  const used = new Set([
    ...paired.keys(),
    ...faults.filter(({ name }) => paired.has(name)).flatMap(failedBy),
  ]);
  const unused = [...pairs].filter(([from]) => !used.has(from)).map((pair) => pair.join(' = '));
  if (unused.length > 0)
    say(context, 'warning', `These pairs do not name a fault of each goal: ${listed(unused)}.`);
  if (onlyOriginal.length > 0)
    say(context, 'note', `Only in the original: ${listed(onlyOriginal.map(({ name }) => name))}.`);
  if (onlyNew.length > 0)
    say(context, 'note', `Only in the new tree: ${listed(onlyNew.map(({ name }) => name))}.`);
}

export async function compareModels(
  before: Model,
  after: Model,
  { top, newTop, pairs = new Map(), limit = DEFAULT_LISTED }: CompareOptions,
  context: Context,
): Promise<Compared> {
  const namesake = top !== undefined && after.events.get(top)?.kind === 'gate' ? top : undefined;
  const original = onlyGoal(before, top, 'top', context);
  const revised = onlyGoal(after, newTop ?? namesake, 'newTop', context);
  warnOfLeftovers(original, revised, pairs, context);
  const compared = await findDifference(
    { original, revised, pairs, limit },
    stageOf(context),
    ({ phase, fraction }) => context.onProgress?.({ activity: `Comparing: ${phase}`, fraction }),
  );
  if ('unfinished' in compared) say(context, 'unfinished', compared.unfinished);
  return compared;
}
