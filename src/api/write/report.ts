import type { Summary } from '../../analysis/numbers/types';
import { hazardGoal } from '../../derive/behaviour/tree/pairing';
import type { Bytes, WrittenFile } from '../../formats/types';
import { InputError } from '../../model/errors';
import { goalsOf } from '../../model/graph';
import { foundIn } from '../../model/measures/found';
import { captionOf } from '../../model/model';
import type { Model } from '../../model/types';
import type { BehaviourEvidence, Evidence, GoalEvidence, ReportRequest } from '../../report/evidence';
import { DEFAULT_SETTINGS, MOST_PICTURED, REPORT_STEPS, WORKBOOK_SETTINGS } from '../../report/settings';
import { whyNot, type JobOutcome, type Stopped } from '../../worker/outcome';
import { searchSets } from '../behaviour/searchSets';
import { examine } from '../check/checkModel';
import { assessGoals } from '../compare/assessGoal';
import { stageOf, type Context } from '../context';
import { findClashes } from '../measures/clashes';
import { withConflicts } from '../measures/withConflicts';
import { hasNumbers, quantifyGates } from '../numbers/gates';
import { summarise } from '../numbers/summary';

async function behaviourEvidence(model: Model, context: Context): Promise<BehaviourEvidence | undefined> {
  if (!model.behaviour?.source.trim()) return undefined;
  const stage = stageOf(context);
  try {
    const { dcca, stop } = await searchSets(model.behaviour, stage);
    const goal = dcca.error ? undefined : hazardGoal(model, dcca.hazard);
    if (goal === undefined || stop) return { dcca, failure: stop?.message };
    const held = await stage.queue.run('behaviour', 'tree', { model, goal, dcca }, stage);
    return held.status === 'done' ? { dcca, tree: held.value } : { dcca, failure: whyNot(held) };
  } catch (error) {
    if (error instanceof InputError) return { failure: error.message };
    throw error;
  }
}

function crashIn(numbers: Summary | undefined): Stopped | undefined {
  const crash = [numbers?.quantities.stop, numbers?.cutSets.stop].find((stop) => stop?.cause === 'crashed');
  return crash && { status: 'crashed', message: crash.message };
}

/** Every analysis is run afresh on the model of the request, so nothing in the file can be stale. A stop gives no file. */
async function withEvidence<T>(
  request: ReportRequest & Pick<Evidence, 'settings'>,
  given: Context,
  noun: string,
  write: (evidence: Evidence) => Promise<JobOutcome<T>>,
): Promise<JobOutcome<T>> {
  const { settings } = request;
  // Its steps follow each other, so one worker and one Z3 do for all.
  const { main } = given.queues;
  const context = { ...given, queues: { main, beside: main } };
  const model = await withConflicts(request.model, stageOf(context));
  const tops = goalsOf(model);
  const { goals: checks, doubts, ...run } = await examine({ model, tops }, context);
  const stop = run.stop ?? run.unconfirmed ?? doubts.stop;
  if (stop) return stop;

  const goals: GoalEvidence[] = [];
  const tell = (activity: string): void =>
    context.onProgress?.({ activity, fraction: goals.length / (tops.length + 1) });
  for (const check of checks) {
    tell(`Analysing ${captionOf(model, check.top)}`);
    const options = { ...settings, steps: REPORT_STEPS };
    const numbers =
      check.blockers.length > 0 ? undefined : await summarise(model, check.top, options, context);
    const crash = crashIn(numbers);
    if (crash) return crash;
    goals.push({ check, numbers });
  }
  tell(`Writing the ${noun}`);
  const behaviour = await behaviourEvidence(model, context);
  const comparison = request.comparison && {
    ...request.comparison,
    standings: await assessGoals(request.comparison, context, REPORT_STEPS),
  };
  // A signal that stopped any step before stops this one too.
  return write({ ...request, model, goals, doubts, behaviour, comparison });
}

export function makeReport(request: ReportRequest, context: Context): Promise<JobOutcome<string>> {
  const { settings = DEFAULT_SETTINGS } = request;
  return withEvidence({ ...request, settings }, context, 'report', async (evidence) => {
    const stage = stageOf(context);
    const gates = hasNumbers(evidence.model) ? await quantifyGates(evidence.model, stage) : undefined;
    if (gates && gates.status !== 'done') return gates;
    const pictured = foundIn(evidence.model)!.conflicts.slice(0, MOST_PICTURED);
    const clashes = pictured.length > 0 ? await findClashes(evidence.model, pictured, stage) : undefined;
    if (clashes && clashes.status !== 'done') return clashes;
    const drawn = { probabilities: gates?.value.values, clashes: clashes?.value };
    return stage.queue.run('report', 'write', { ...evidence, ...drawn }, stage);
  });
}

export function makeResultsWorkbook(
  request: ReportRequest,
  context: Context,
): Promise<JobOutcome<WrittenFile<Bytes>>> {
  const { settings = WORKBOOK_SETTINGS } = request;
  return withEvidence({ ...request, settings }, context, 'workbook', (evidence) =>
    context.queues.main.run('report', 'workbook', evidence, stageOf(context)),
  );
}
