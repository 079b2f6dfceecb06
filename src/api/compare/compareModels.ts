import type { Goal } from '../../analysis/bdd/types';
import { failedBy, faultsOf, pairFaults, type Pairs } from '../../analysis/compare/pairing';
import { pairsOf, savedPairing } from '../../analysis/compare/savedPairs';
import type { Standing } from '../../analysis/compare/standing';
import { sameLogic } from '../../model/changes';
import { InputError } from '../../model/errors';
import { modelRevision, revisionOf } from '../../model/revision';
import type { Revision, Sides } from '../../model/revision/types';
import type { Model } from '../../model/types';
import { counted, spellList } from '../../model/words';
import { withTimeLimit } from '../../worker/outcome';
import { optionIn, say, stageOf, type Context } from '../context';
import { chosenTops, listed, requireFinished, warnOfProblems } from '../goals';
import { withConflicts } from '../measures/withConflicts';
import { DEFAULT_LISTED } from '../numbers/goals';
import { placeOf } from '../places';
import { assessGoals } from './assessGoal';
import { findDifference, type Compared } from './findDifference';

/** The most that the probabilities and verdicts may add to a comparison. What is not found by then says so. */
const ASSESSING_SECONDS = 10;

const MOST_TOUCHED_NAMED = 40;

export interface CompareOptions {
  /** The original's gate. It is needed where that has several goals. */
  readonly top?: string | undefined;
  /** The new tree's gate. By default it is the namesake of `top`, or else the only goal. */
  readonly newTop?: string | undefined;
  /** From the original's name of a fault to the new tree's, where they differ. It replaces any saved pairs. */
  readonly pairs?: ReadonlyMap<string, string> | undefined;
  /** The most added and removed sets to list, 1000 by default. The counts are always whole. */
  readonly limit?: number | undefined;
}

/** Tells whoever compares two revisions of a plant which goals are worth choosing. */
function touchedText(before: Model, after: Model, pairs: Pairs | undefined): string {
  const touched = modelRevision(before, after, pairs).touched.map(
    ({ original, revised }) => original ?? revised!,
  );
  if (touched.length === 0) return '';
  return ` The changes touch ${counted(touched.length, 'goal')}: ${spellList(touched, MOST_TOUCHED_NAMED)}.`;
}

function onlyGoal(
  model: Model,
  top: string | undefined,
  option: string,
  context: Context,
  hint: () => string,
): Goal {
  const tops = chosenTops(model, top, context);
  if (tops.length > 1)
    throw new InputError(
      `There are ${tops.length} goals. Choose one with ${optionIn(context, option)}: ${listed(tops)}.${hint()}`,
      placeOf(model),
    );
  requireFinished(model, tops[0]!, context);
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

/** The pairs that either model has saved for these trees. Two readings of one file count as one model. */
function pairsSavedFor({ original, revised }: Sides<Goal>, context: Context): Pairs | undefined {
  const asOne = { original: { ...original, model: revised.model }, revised };
  const saved =
    savedPairing(revised.model, { original, revised }) ??
    savedPairing(original.model, { original, revised }) ??
    (sameLogic(original.model, revised.model) ? savedPairing(revised.model, asOne) : undefined);
  if (!saved) return undefined;
  const count = counted(saved.pairs.length, 'pair');
  say(context, 'note', `Using ${count} that the model has saved for these trees.`);
  return pairsOf(saved);
}

export interface ComparedModels {
  readonly goals: Sides<Goal>;
  readonly compared: Compared;
  readonly revision: Revision;
  readonly standings: Sides<Standing>;
  /** Those in use, if they come from a model and not from the caller. */
  readonly savedPairs: Pairs | undefined;
}

export async function compareModels(
  before: Model,
  after: Model,
  { top, newTop, pairs: given, limit = DEFAULT_LISTED }: CompareOptions,
  context: Context,
): Promise<ComparedModels> {
  const namesake = top !== undefined && after.events.get(top)?.kind === 'gate' ? top : undefined;
  const hint = (): string => touchedText(before, after, given);
  const ready = (model: Model): Promise<Model> => withConflicts(model, stageOf(context));
  const original = onlyGoal(await ready(before), top, 'top', context, hint);
  const revised = onlyGoal(await ready(after), newTop ?? namesake, 'newTop', context, hint);
  const goals = { original, revised };
  const savedPairs = given ? undefined : pairsSavedFor(goals, context);
  const pairs = given ?? savedPairs ?? new Map<string, string>();
  warnOfLeftovers(original, revised, pairs, context);
  const compared = await findDifference(
    { original, revised, pairs, limit },
    stageOf(context),
    ({ phase, fraction }) => context.onProgress?.({ activity: `Comparing: ${phase}`, fraction }),
  );
  if ('unfinished' in compared) say(context, 'unfinished', compared.unfinished);
  // Only now, so that they take no time from the cut sets, which alone decide the relation.
  context.onProgress?.({ activity: 'Finding the probabilities and verdicts' });
  const standings = await withTimeLimit(ASSESSING_SECONDS, (limited) =>
    assessGoals(goals, { ...context, signal: AbortSignal.any([context.signal, limited]) }),
  );
  return { goals, compared, standings, savedPairs, revision: revisionOf(original, revised, pairs) };
}
