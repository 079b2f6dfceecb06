// Keeps the gates' probabilities on the diagram, from a worker of their own.
import type { Budget, GateProbabilities } from '../../../analysis/bdd/types';
import { hasNumbers, quantifyGates } from '../../../api/numbers/gates';
import { sameNumbers } from '../../../model/changes';
import type { Model } from '../../../model/types';
import { counted } from '../../../model/words';
import { browserQueue } from '../../../worker/browser';
import { whyNot, type JobOutcome } from '../../../worker/outcome';
import { currentModel, useDocument } from '../../document';
import { notify } from '../../notices';
import { setOverlay, useView } from '../../view';
import { createJob } from '../job';
import { pauseFor, useNumbersSettings } from './settings';

const THOROUGH_STEPS = 1e9;

const queue = browserQueue('gate-probabilities');
let timer: ReturnType<typeof setTimeout> | undefined;

const job = createJob<{ model: Model; budget: Budget | undefined }, GateProbabilities>({
  run: ({ model, budget }, { signal }) => quantifyGates(model, { queue, signal }, budget),
  holds: ({ model }, open) => sameNumbers(model, open),
});

/** Shows the values, unless the model has changed meanwhile. */
async function compute(budget?: Budget): Promise<JobOutcome<GateProbabilities> | undefined> {
  const outcome = await job.start({ model: currentModel(), budget });
  if (outcome?.status === 'done') setOverlay({ probabilities: outcome.value.values });
  return outcome;
}

function refresh(): void {
  const model = currentModel();
  if (!useNumbersSettings.getState().gateProbabilities || useView.getState().overlay.probabilities) return;
  if (job.useStore.getState().asked && job.current()) return;
  if (hasNumbers(model)) void compute();
}

function refreshSoon(): void {
  clearTimeout(timer);
  timer = setTimeout(refresh, pauseFor(currentModel()));
}

export function showGateProbabilities(shown: boolean): void {
  useNumbersSettings.setState({ gateProbabilities: shown });
  if (shown) return refresh();
  job.clear();
  setOverlay({ probabilities: undefined });
}

/** For the gates that the background's budget leaves blank. */
export async function quantifyEveryGate(): Promise<void> {
  useNumbersSettings.setState({ gateProbabilities: true });
  notify('info', 'Finding the probability of every gate.');
  const outcome = await compute({
    steps: THOROUGH_STEPS,
    memory: useNumbersSettings.getState().megabytes * 2 ** 20,
  });
  if (!outcome || outcome.status === 'cancelled') return;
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
