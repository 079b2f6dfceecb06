// Runs the check in its worker, streams the results into the store, and reruns it after edits.
import { applyUpdates, isFinding, isSettled, unchecked } from '../../analysis/check/results';
import type { CheckUpdate, GoalCheck } from '../../analysis/check/types';
import { sameLogic } from '../../model/changes';
import { goalsOf } from '../../model/graph';
import type { Model } from '../../model/types';
import { whyNot, type Job, type JobOutcome } from '../../worker/queue';
import { currentModel, useDocument } from '../document';
import { notify } from '../notices';
import { useView } from '../view';
import { showGoal, unchooseViolation, useCheck, type CheckState } from './check';
import { abandon, confirmQueue, solverQueue, warmSolver } from './queues';

const PUBLISH_MILLISECONDS = 100;
const RERUN_MILLISECONDS = 250;

/** The settled results on show become the ones to compare with, once the logic has moved on from them. */
function earlierFor(next: Model): CheckState['earlier'] {
  const { model, goals, earlier } = useCheck.getState();
  if (!model || sameLogic(model, next)) return earlier;
  const settled = goals.filter(isSettled).map((goal) => [goal.top, { model, goal }] as const);
  return new Map([...earlier, ...settled].filter(([top]) => next.events.has(top)));
}

/** One check of one revision. Once it is dropped, nothing more of it reaches the store. */
class Run {
  private goals: GoalCheck[];
  private pending: CheckUpdate[] = [];
  private timer: ReturnType<typeof setTimeout> | undefined;
  private phase: CheckState['phase'] = 'starting';
  private checking: string | null = null;
  private job: Job<void>;

  /** A check that the user asked for lights its first violation. One that follows an edit leaves the diagram alone. */
  constructor(
    private readonly model: Model,
    tops: readonly string[],
    private lightsFirst: boolean,
  ) {
    this.goals = tops.map(unchecked);
    this.job = solverQueue.run('check', 'check', { model, tops }, { onUpdate: this.receive });
    void this.finish();
  }

  private readonly receive = (update: CheckUpdate): void => {
    if (this.phase === 'starting') this.phase = 'checking';
    if (this.phase === 'checking') this.checking = update.top;
    this.pending.push(update);
    this.timer ??= setTimeout(() => this.publish(), PUBLISH_MILLISECONDS);
  };

  private async finish(): Promise<void> {
    const checked: JobOutcome<void> = await this.job.outcome;
    if (run !== this) return;
    const stop =
      checked.status === 'done'
        ? null
        : { crashed: checked.status !== 'cancelled', message: whyNot(checked) };
    if (stop?.crashed) notify('error', `The check did not finish. ${stop.message}`);
    [this.phase, this.checking] = ['confirming', null];
    this.publish(stop);

    const input = { model: this.model, goals: this.goals.filter(isSettled) };
    this.job = confirmQueue.run('check', 'confirm', input, { onUpdate: this.receive });
    const confirmed = await this.job.outcome;
    if (run !== this) return;
    if (confirmed.status === 'crashed')
      notify('warning', `The verdicts were not all confirmed. ${confirmed.message}`);
    this.phase = 'idle';
    this.publish();
  }

  publish(stop: CheckState['stop'] = useCheck.getState().stop): void {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (run !== this) return;
    const { model, phase, checking } = this;
    const goals = (this.goals = applyUpdates(this.goals, this.pending.splice(0)));
    useCheck.setState({ model, goals, earlier: earlierFor(model), stale: false, phase, checking, stop });

    const { chosen, shownGoal } = useCheck.getState();
    const litGoal = goals.find(({ top }) => top === chosen?.highlight.top);
    if (chosen && !litGoal?.violations.includes(chosen.violation)) unchooseViolation();
    const first = goals.find(({ top, verdict }) => isFinding(verdict) && top === (shownGoal ?? top));
    if (!this.lightsFirst || !first) return;
    this.lightsFirst = false;
    if (useView.getState().panel === 'violations') showGoal(first.top);
  }

  cancel(): void {
    this.job.cancel();
    warmSolver();
  }

  drop(): void {
    if (this.phase === 'confirming') this.job.cancel();
    else if (this.phase !== 'idle') abandon(this.job);
  }
}

let run: Run | undefined;
let rerunTimer: ReturnType<typeof setTimeout> | undefined;

function dropRun(): void {
  clearTimeout(rerunTimer);
  run?.drop();
  run = undefined;
}

function start(askedFor: boolean): Run {
  dropRun();
  const model = currentModel();
  const goals = goalsOf(model);
  const gates = useCheck
    .getState()
    .gates.filter((name) => model.events.get(name)?.kind === 'gate' && !goals.includes(name));
  useCheck.setState({ gates, phase: 'starting', checking: null, stop: null });
  return (run = new Run(model, [...gates, ...goals], askedFor));
}

export function runCheck({ lightsFirst = true } = {}): void {
  useCheck.setState({ shownGoal: null });
  start(lightsFirst).publish();
}

/** Checks any gate, from now on together with the goals. */
export function checkGate(name: string): void {
  useCheck.setState(({ gates }) => ({
    gates: [name, ...gates.filter((gate) => gate !== name)],
    shownGoal: name,
  }));
  start(true).publish();
}

export function forgetGate(name: string): void {
  useCheck.setState(({ gates }) => ({ gates: gates.filter((gate) => gate !== name), shownGoal: null }));
  start(false).publish();
}

export function cancelCheck(): void {
  run?.cancel();
}

export function setLive(live: boolean): void {
  useCheck.setState({ live });
  clearTimeout(rerunTimer);
  if (live && useCheck.getState().stale) start(false);
}

useDocument.subscribe(({ model, origin }, previous) => {
  if (origin !== previous.origin) return dropRun();
  const { model: checked, phase, live, stop } = useCheck.getState();
  if (!checked || sameLogic(model, previous.model)) return;
  dropRun();
  // An undo can make these results current again, so they must say if they were left unfinished.
  const interrupted = phase === 'starting' || phase === 'checking';
  useCheck.setState({
    stale: !sameLogic(model, checked),
    phase: 'idle',
    checking: null,
    stop: interrupted ? { crashed: false, message: 'The model was edited.' } : stop,
  });
  if (live) rerunTimer = setTimeout(() => start(false), RERUN_MILLISECONDS);
});
