import { runLines } from '../../derive/behaviour/runText';
import { hazardGoal } from '../../derive/behaviour/tree/pairing';
import type { Dcca, DccaRequest, Run, RunError, TreeCheck } from '../../derive/behaviour/types';
import { noticeText } from '../../derive/behaviour/wording';
import { InputError } from '../../model/errors';
import { goalsOf } from '../../model/graph';
import type { Model } from '../../model/types';
import { lastStep, optionIn, say, stageOf, valueOf, type Context } from '../context';
import { chosenTops, listed, requireFinished } from '../goals';
import { withConflicts } from '../measures/withConflicts';
import { placeOf } from '../places';
import { searchSets } from './searchSets';

export const MOST_WITNESSES = 500;
const MOST_ERROR_STEPS = 40;

export interface DccaOptions {
  /** An SMV expression, in place of the model's own hazard. */
  readonly hazard?: string | undefined;
  /** In place of the model's own faults. */
  readonly faults?: readonly string[] | undefined;
  /** A drawn tree to hold to the critical sets. It may be the model that has the state machine. */
  readonly tree?: Model | undefined;
  /** The gate of `tree` that stands for the hazard. */
  readonly top?: string | undefined;
  /** Finds a shortest run for each of the first 500 sets. */
  readonly witnesses?: boolean | undefined;
}

export interface BehaviourAnalysis {
  readonly dcca: Dcca;
  readonly tree: TreeCheck | undefined;
  /** For the first sets, in their order. */
  readonly runs: readonly Run[] | undefined;
  /** Nothing that was asked for is missing. */
  readonly finished: boolean;
}

/** The state machine is wrong, as a run of it shows. */
export class BadRun extends InputError {
  readonly steps: readonly string[];

  constructor({ reason, place, run }: RunError) {
    super(reason, place);
    this.steps = runLines(run, MOST_ERROR_STEPS);
  }
}

export function requestFrom(model: Model, { hazard, faults }: DccaOptions): DccaRequest {
  const { behaviour } = model;
  const { file } = placeOf(model);
  if (!behaviour) throw new InputError('This model has no behaviour.', { file });
  return {
    file: file && `${file} (state machine)`,
    source: behaviour.source,
    hazard: hazard ?? behaviour.hazard,
    faults: faults ?? behaviour.faults,
  };
}

async function holdTree(
  drawn: Model,
  top: string | undefined,
  dcca: Dcca,
  context: Context,
): Promise<TreeCheck | undefined> {
  const model = await lastStep(context, (signal) =>
    withConflicts(drawn, { queue: context.queues.main, signal }),
  );
  const goal = top ?? hazardGoal(model, dcca.hazard);
  if (goal === undefined)
    throw new InputError(
      `Say with ${optionIn(context, 'top')} which goal stands for the hazard: ${listed(goalsOf(model))}.`,
      placeOf(model),
    );
  requireFinished(model, goal, context);
  const outcome = await lastStep(context, (signal) =>
    context.queues.main.run('behaviour', 'tree', { model, goal, dcca }, { signal }),
  );
  const tree = valueOf(outcome, context);
  if (tree?.unpairedEvents.length)
    say(context, 'warning', `No fault stands for these events: ${listed(tree.unpairedEvents)}.`);
  return tree;
}

async function findRuns(request: DccaRequest, sets: Dcca['criticalSets'], context: Context): Promise<Run[]> {
  const { queues, signal } = context;
  const runs: Run[] = [];
  for (const set of sets) {
    const run = valueOf(await queues.main.run('behaviour', 'witness', { request, set }, { signal }), context);
    if (!run) break;
    runs.push(run);
  }
  return runs;
}

/** Ends with what was proved, however it stops. A mistake in the state machine is thrown. */
export async function analyseBehaviour(
  request: DccaRequest,
  { tree: drawn, top, witnesses }: DccaOptions,
  context: Context,
): Promise<BehaviourAnalysis> {
  if (top !== undefined && !drawn)
    throw new InputError(
      `${optionIn(context, 'top')} needs ${optionIn(context, 'tree')}.`.replace(/^t/, 'T'),
    );
  if (drawn) chosenTops(drawn, top, context);
  const { dcca, stop } = await searchSets(request, stageOf(context), ({ activity, dcca: soFar }) =>
    context.onProgress?.({ activity: `${activity}; ${soFar.criticalSets.length} found` }),
  );
  if (dcca.error) throw new BadRun(dcca.error);
  if (stop?.status === 'crashed') say(context, 'unfinished', stop.message);
  for (const notice of dcca.notices) say(context, 'note', noticeText(notice, request.file));
  for (const warning of dcca.warnings) say(context, 'warning', warning);

  const tree = drawn && (await holdTree(drawn, top, dcca, context));
  const wanted = dcca.criticalSets.slice(0, MOST_WITNESSES);
  const runs = witnesses ? await findRuns(request, wanted, context) : undefined;
  const finished =
    dcca.complete &&
    (runs ?? wanted).length === wanted.length &&
    (!drawn || (tree?.verdict ?? 'unfinished') !== 'unfinished');
  return { dcca, tree, runs, finished };
}
