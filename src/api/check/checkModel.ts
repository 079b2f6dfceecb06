import type { GoalCheck } from '../../analysis/check/types';
import { about, safeTops, stillOpen } from '../../analysis/doubts/results';
import type { DoubtSearch } from '../../analysis/doubts/types';
import { UNFINISHED_SEARCH } from '../../analysis/doubts/wording';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import type { Stopped } from '../../worker/outcome';
import { say, stageOf, type Context } from '../context';
import { chosenTops, isUnfinishedTree, requireFinished, warnOfProblems } from '../goals';
import { runCheck, type CheckQuestion, type CheckRun } from './runCheck';
import { searchDoubts } from './searchDoubts';

/** The most that the second engine may add to a check. What it has not confirmed by then says so. */
export const CONFIRM_SECONDS = 3;

export interface CheckOptions {
  /** A gate to check in place of the goals. */
  readonly top?: string | undefined;
  /** The most chains to list for each fault. */
  readonly chains?: number | undefined;
  /** The most latent sets to list for each goal. The smallest come first. */
  readonly latentSets?: number | undefined;
}

interface Steps {
  /** A time limit for each step. */
  readonly seconds?: { readonly [step in 'check' | 'confirm' | 'doubts']?: number | undefined };
  /** The verdicts need not wait for the doubts. */
  readonly onVerdicts?: (run: CheckRun) => void;
}

export interface Examined extends CheckRun {
  /** The answered ones too. */
  readonly doubts: DoubtSearch & { readonly stop?: Stopped };
}

function activityOf({ checking, goals }: CheckRun): string {
  if (checking === null) return 'Confirming with decision diagrams';
  const found = goals.reduce((sum, { violations }) => sum + violations.length, 0);
  const sets = goals.reduce((sum, { latentSets }) => sum + latentSets.length, 0);
  const latent = sets > 0 ? ` and ${counted(sets, 'latent set')}` : '';
  return `Checking ${checking}; ${counted(found, 'violation')}${latent} so far`;
}

/** Checks the gates, confirms the verdicts, and looks for doubts about those that are safe. */
export async function examine(
  question: CheckQuestion,
  context: Context,
  { seconds = {}, onVerdicts }: Steps = {},
): Promise<Examined> {
  const { onProgress } = context;
  onProgress?.({ activity: 'Starting Z3' });
  const stages = { check: stageOf(context, seconds.check), confirm: stageOf(context, seconds.confirm) };
  const run = await runCheck(question, stages, (soFar) => onProgress?.({ activity: activityOf(soFar) }));
  onVerdicts?.(run);
  onProgress?.({ activity: 'Looking for doubts' });
  const safe = safeTops(run.goals);
  return {
    ...run,
    doubts: await searchDoubts({ model: question.model, safe }, stageOf(context, seconds.doubts)),
  };
}

export interface CheckedModel {
  readonly goals: readonly GoalCheck[];
  /** The doubts about those goals that the model does not answer. */
  readonly open: DoubtSearch;
}

/** Ends with what was found, however it stops. It refuses a model with nothing that can be checked. */
export async function checkModel(
  model: Model,
  { top, chains, latentSets }: CheckOptions,
  context: Context,
  { seconds, onVerdicts }: Steps = {},
): Promise<CheckedModel> {
  const tops = chosenTops(model, top, context);
  if (tops.every((name) => isUnfinishedTree(model, name))) requireFinished(model, tops[0]!);
  warnOfProblems(model, context);
  const { goals, doubts } = await examine({ model, tops, chainsPerFault: chains, latentSets }, context, {
    seconds: { confirm: CONFIRM_SECONDS, ...seconds },
    onVerdicts(run) {
      if (run.stop) say(context, 'unfinished', run.stop.message);
      if (run.unconfirmed?.status === 'crashed')
        say(context, 'warning', `The verdicts were not all confirmed. ${run.unconfirmed.message}`);
      onVerdicts?.(run);
    },
  });
  if (doubts.stop?.status === 'crashed')
    say(context, 'warning', `${UNFINISHED_SEARCH} ${doubts.stop.message}`);
  return { goals, open: stillOpen(model, top === undefined ? doubts : about(top, doubts)) };
}
