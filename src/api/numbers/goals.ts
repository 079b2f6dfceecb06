// Cut sets and probabilities for each goal of a model in turn.
import type { CutSetSort } from '../../analysis/bdd/types';
import type { CutSetResult, Engine, Quantities, Subject } from '../../analysis/numbers/types';
import { countText, PHASE_TITLES } from '../../analysis/numbers/wording';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { say, type Context } from '../context';
import { chosenTops, requireFinished, warnOfProblems } from '../goals';
import { findCutSets } from './findCutSets';
import { quantifyGoal } from './quantifyGoal';
import type { Watcher } from './run';

export const DEFAULT_LISTED = 1000;

/** A listing is held in memory, and this is about what a spreadsheet can open. */
const MOST_LISTED = 1_000_000;

export interface NumbersOptions {
  /** A gate to analyse in place of the goals. */
  readonly top?: string | undefined;
  /** The budget of the decision diagrams, in megabytes: from 1 to 4096, and 1024 by default. */
  readonly memory?: number | undefined;
}

export interface CutSetsOptions extends NumbersOptions {
  /** Without it, the number of sets decides, and the other engine checks the result. */
  readonly engine?: Engine | undefined;
  /** Keeps only sets of at most this many faults. */
  readonly maxOrder?: number | undefined;
  /** Keeps only sets of at least this probability. */
  readonly cutOff?: number | undefined;
  /** The most sets to list for each goal, 1000 by default. With 0, they are only counted. */
  readonly limit?: number | undefined;
  /** Whether the smallest sets come first, as by default, or the likeliest. */
  readonly sort?: CutSetSort | undefined;
}

export interface QuantifyOptions extends NumbersOptions {
  /** Hours, in place of the model's own. */
  readonly missionTime?: number | undefined;
}

async function eachGoal<Result>(
  model: Model,
  { top, memory }: NumbersOptions,
  context: Context,
  analyse: (subject: Subject, watcher: Watcher<Result>) => Promise<Result>,
): Promise<Result[]> {
  const tops = chosenTops(model, top, context);
  for (const name of tops) requireFinished(model, name, context);
  warnOfProblems(model, context);
  const { signal, onProgress } = context;
  const results: Result[] = [];
  for (const name of tops) {
    onProgress?.({ activity: name });
    const watcher: Watcher<Result> = {
      signal,
      onProgress: ({ phase, fraction }) =>
        onProgress?.({ activity: `${name}: ${PHASE_TITLES[phase]}`, fraction }),
    };
    results.push(await analyse({ model, top: name, memory: memory && memory * 2 ** 20 }, watcher));
  }
  return results;
}

export async function cutSetsOfGoals(
  model: Model,
  options: CutSetsOptions,
  context: Context,
): Promise<CutSetResult[]> {
  const { engine, maxOrder, cutOff, sort = 'order', limit: wanted = DEFAULT_LISTED } = options;
  const limit = Math.min(wanted, MOST_LISTED);
  const onResult = (soFar: CutSetResult): void =>
    context.onProgress?.({ activity: `${soFar.top}: ${countText(soFar)}` });
  const results = await eachGoal<CutSetResult>(model, options, context, (subject, watcher) => {
    const query = { ...subject, truncation: { maxOrder, cutOff } };
    return findCutSets(context.queues, { query, limit, sort, engine }, { ...watcher, onResult });
  });
  if (wanted > limit && results.some(({ count }) => count > limit))
    say(context, 'warning', `At most ${counted(limit, 'set')} of a goal are listed.`);
  return results;
}

export function quantifyGoals(
  model: Model,
  options: QuantifyOptions,
  context: Context,
): Promise<Quantities[]> {
  const timed = { ...model, missionTime: options.missionTime ?? model.missionTime };
  return eachGoal<Quantities>(timed, options, context, (subject, watcher) =>
    quantifyGoal(context.queues, { subject, curve: false }, watcher),
  );
}
