// Runs the check, shows its results as they come, and reruns it after edits.
import { isFinding, isSettled, unchecked } from '../../analysis/check/results';
import type { GoalCheck } from '../../analysis/check/types';
import { runCheck as checkAndConfirm, type CheckQuestion, type CheckRun } from '../../api/check/runCheck';
import { sameLogic } from '../../model/changes';
import { goalsOf } from '../../model/graph';
import { asEdited, foundIn } from '../../model/measures/found';
import { namedTreesOf } from '../../model/trees';
import type { Model } from '../../model/types';
import { aborted, CANCELLED, whyNot } from '../../worker/outcome';
import { useCanvas } from '../canvas/state';
import { currentModel, useDocument } from '../document';
import { chooseGoal, useGoal } from '../goal';
import { notify } from '../notices';
import { useView } from '../view';
import { resultFor, showGoal, useCheck, type CheckState } from './check';
import { retryUnfinishedSearch } from './conflicts';
import { createJob, valueOf, type JobAnswer, type JobState, type StartOptions } from './job';
import { confirmQueue, rewarmAfter, SOLVER_GRACE_MILLISECONDS, solverQueue } from './queues';

const AFTER_AN_EDIT: StartOptions = { delay: 250, keep: true };

const job = createJob<CheckQuestion, CheckRun, CheckRun>({
  async run(question, { signal, dropped, onUpdate }) {
    // The model is about to be replaced by one that has its conflicts, and the check then starts again.
    if (!foundIn(question.model)) await aborted(AbortSignal.any([signal, dropped]));
    if (dropped.aborted) return CANCELLED;
    // What Z3 has settled is confirmed even after a cancel.
    const stages = {
      check: { queue: solverQueue, signal },
      confirm: { queue: confirmQueue, signal: dropped },
    };
    return { status: 'done', value: await rewarmAfter(signal, checkAndConfirm(question, stages, onUpdate)) };
  },
  holds: ({ model }, open) => sameLogic(model, open),
  whenStale: 'drop',
  graceMilliseconds: SOLVER_GRACE_MILLISECONDS,
});

/** A check that the user asked for lights its first violation. One that follows an edit leaves the diagram alone. */
let lightsFirstOf: CheckQuestion | undefined;
let keepsToGoal = false;
/** The last question, if it was asked before its model's conflicts were all found. */
let waiting: CheckQuestion | undefined;

/** The settled results on show become the ones to compare with, once the logic has moved on from them. */
function earlierFor(next: Model): CheckState['earlier'] {
  const { model, goals, earlier } = useCheck.getState();
  if (!model || sameLogic(model, next)) return earlier;
  const settled = goals.filter(isSettled).map((goal) => [goal.top, { model, goal }] as const);
  return new Map([...earlier, ...settled].filter(([top]) => next.events.has(top)));
}

/** An undo can make results current again, so they must say if an edit left them unfinished. */
function stopOf({ progress, outcome }: JobAnswer<CheckQuestion, CheckRun, CheckRun>): CheckState['stop'] {
  const stop = progress?.checking === null ? progress.stop : outcome;
  if (!stop || stop.status === 'done') return null;
  return { crashed: stop.status !== 'cancelled', message: whyNot(stop) };
}

/**
 * The current goal's finding comes first. Where it has none, another goal's takes its place, unless
 * the user has asked about that one gate, or has it open as a page.
 */
function firstFinding(model: Model, goals: readonly GoalCheck[], running: boolean): GoalCheck | undefined {
  const current = resultFor(model, goals);
  const { chosen } = useGoal.getState();
  // The chain of a goal above the open tree would take the diagram away from that tree.
  if (keepsToGoal && chosen !== undefined && chosen !== current?.top && namedTreesOf(model).has(chosen))
    return undefined;
  if (current && isFinding(current.verdict)) return current;
  if (current && (keepsToGoal || (running && !isSettled(current)))) return undefined;
  return goals.find(({ verdict }) => isFinding(verdict));
}

function show({ asked, answer }: JobState<CheckQuestion, CheckRun, CheckRun>): void {
  if (!answer) return;
  const { question, progress, stale } = answer;
  const { model, tops } = question;
  const goals = (valueOf(answer) ?? progress)?.goals ?? tops.map(unchecked);
  const running = asked !== undefined && !asked.paused;
  const live = running && asked.question === question ? progress : undefined;
  useCheck.setState({
    model,
    goals,
    earlier: earlierFor(model),
    stale,
    phase: !running ? 'idle' : !live ? 'starting' : live.checking === null ? 'confirming' : 'checking',
    checking: live?.checking ?? null,
    stop: running && !live ? null : stopOf(answer),
  });
  if (stale) return;

  const first = lightsFirstOf === question && firstFinding(model, goals, running);
  if (!first) return;
  lightsFirstOf = undefined;
  if (useView.getState().panel === 'violations') showGoal(first.top);
}

job.useStore.subscribe(show);

async function start(lightsFirst: boolean, options?: StartOptions): Promise<void> {
  const model = currentModel();
  const goals = goalsOf(model);
  const gates = useCheck
    .getState()
    .gates.filter((name) => model.events.get(name)?.kind === 'gate' && !goals.includes(name));
  const question = { model, tops: [...gates, ...goals] };
  lightsFirstOf = lightsFirst ? question : undefined;
  waiting = foundIn(model)?.unfinished.length === 0 ? undefined : question;
  useCheck.setState({ gates });
  const outcome = await job.start(question, options);
  if (!outcome) return;
  const { stop, unconfirmed } = outcome.status === 'done' ? outcome.value : { stop: outcome };
  if (stop && stop.status !== 'cancelled') notify('error', `The check did not finish. ${whyNot(stop)}`);
  if (unconfirmed?.status === 'crashed')
    notify('warning', `The verdicts were not all confirmed. ${unconfirmed.message}`);
}

export function runCheck({ lightsFirst = true } = {}): void {
  keepsToGoal = useCanvas.getState().page !== undefined;
  retryUnfinishedSearch();
  void start(lightsFirst);
}

/** Checks any gate, from now on together with the goals. */
export function checkGate(name: string): void {
  useCheck.setState(({ gates }) => ({
    gates: [name, ...gates.filter((gate) => gate !== name)],
  }));
  chooseGoal(name);
  keepsToGoal = true;
  retryUnfinishedSearch();
  void start(true);
}

export function forgetGate(name: string): void {
  useCheck.setState(({ gates }) => ({ gates: gates.filter((gate) => gate !== name) }));
  void start(false);
}

export function cancelCheck(): void {
  waiting = undefined;
  if (useCheck.getState().phase === 'confirming') job.drop();
  else job.cancel();
}

export function setLive(live: boolean): void {
  useCheck.setState({ live });
  if (job.useStore.getState().asked?.paused) job.drop();
  if (live && useCheck.getState().stale) void start(false, { keep: true });
}

useDocument.subscribe(({ model }, previous) => {
  const checked = job.useStore.getState().answer !== undefined;
  if (!checked || sameLogic(model, previous.model)) return;
  if (waiting && asEdited(model) === asEdited(previous.model) && sameLogic(waiting.model, previous.model))
    void start(lightsFirstOf === waiting, { keep: true });
  else if (useCheck.getState().live) void start(false, AFTER_AN_EDIT);
});
