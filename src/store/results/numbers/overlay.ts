// Keeps the gates' probabilities on the diagram, from a worker of their own.
import type { Budget, GateProbabilities } from '../../../analysis/bdd/types';
import { sameNumbers } from '../../../model/changes';
import { isFault } from '../../../model/model';
import type { Model } from '../../../model/types';
import { counted } from '../../../model/words';
import { browserQueue } from '../../../worker/browser';
import { whyNot, type Job } from '../../../worker/queue';
import { currentModel, useDocument } from '../../document';
import { notify } from '../../notices';
import { setOverlay, useView } from '../../view';
import { pauseFor, useNumbersSettings } from './settings';

/** About a second, and little memory: it must never be felt. */
const BACKGROUND: Budget = { steps: 1e7, memory: 2 ** 27 };
const THOROUGH_STEPS = 1e9;

const queue = browserQueue('gate-probabilities');
let timer: ReturnType<typeof setTimeout> | undefined;
let pending: { readonly model: Model; readonly job: Job<unknown> } | undefined;

function hasNumbers({ events, commonCauses }: Model): boolean {
  for (const event of events.values()) if (isFault(event) && event.probability) return true;
  return [...commonCauses.values()].some(({ probability }) => probability);
}

/** Shows the values, unless the model has changed meanwhile. */
function compute(budget: Budget): Job<GateProbabilities> {
  const model = currentModel();
  pending?.job.cancel();
  const job = queue.run('numbers', 'gates', { model, budget });
  pending = { model, job };
  void job.outcome.then((outcome) => {
    if (pending?.job === job) pending = undefined;
    const wanted = useNumbersSettings.getState().gateProbabilities && sameNumbers(model, currentModel());
    if (outcome.status === 'done' && wanted) setOverlay({ probabilities: outcome.value.values });
  });
  return job;
}

function refresh(): void {
  const model = currentModel();
  if (!useNumbersSettings.getState().gateProbabilities || useView.getState().overlay.probabilities) return;
  if (pending && sameNumbers(pending.model, model)) return;
  if (hasNumbers(model)) compute(BACKGROUND);
}

function refreshSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(refresh, pauseFor(currentModel()));
}

export function showGateProbabilities(shown: boolean): void {
  useNumbersSettings.setState({ gateProbabilities: shown });
  if (shown) return refresh();
  pending?.job.cancel();
  setOverlay({ probabilities: undefined });
}

/** For the gates that the background's budget leaves blank. */
export async function quantifyEveryGate(): Promise<void> {
  useNumbersSettings.setState({ gateProbabilities: true });
  const model = currentModel();
  const job = compute({ steps: THOROUGH_STEPS, memory: useNumbersSettings.getState().megabytes * 2 ** 20 });
  notify('info', 'Finding the probability of every gate.');
  const outcome = await job.outcome;
  if (outcome.status === 'cancelled' || !sameNumbers(model, currentModel())) return;
  if (outcome.status !== 'done') return notify('error', whyNot(outcome));
  const { values, withheld, unfinished } = outcome.value;
  const blanks = [
    withheld.length > 0 && `${withheld.length} rest on an error or on a fault with no probability.`,
    unfinished.length > 0 && `${unfinished.length} did not fit in the budget.`,
  ].filter(Boolean);
  const found = `Found the probability of ${counted(values.size, 'event')}.`;
  notify(blanks.length > 0 ? 'warning' : 'success', [found, ...blanks].join(' '));
}

useDocument.subscribe(refreshSoon);
