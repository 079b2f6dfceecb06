// "Check, then confirm": the one place where the two engines' work on the verdicts is put together.
import { applyUpdates, isSettled, unchecked } from '../../analysis/check/results';
import type { CheckUpdate, GoalCheck } from '../../analysis/check/types';
import type { Model } from '../../model/types';
import type { Stopped } from '../../worker/outcome';
import type { Stage } from '../context';

/** Z3 can report thousands of violations in a second. */
const BATCH_MILLISECONDS = 100;

export interface CheckQuestion {
  readonly model: Model;
  readonly tops: readonly string[];
  readonly chainsPerFault?: number | undefined;
  readonly latentSets?: number | undefined;
}

/** True at any moment. */
export interface CheckRun {
  readonly goals: readonly GoalCheck[];
  /** The goal that Z3 is at. It is null once Z3 has ended. */
  readonly checking: string | null;
  /** Why Z3 ended early. */
  readonly stop?: Stopped | undefined;
  /** Why the second engine did. */
  readonly unconfirmed?: Stopped | undefined;
}

/** Ends with what was found, however it stops. Only bad input is thrown. */
export async function runCheck(
  question: CheckQuestion,
  stages: { readonly check: Stage; readonly confirm: Stage },
  onProgress?: (soFar: CheckRun) => void,
): Promise<CheckRun> {
  const { model, tops } = question;
  let run: CheckRun = { goals: tops.map(unchecked), checking: null };
  let timer: ReturnType<typeof setTimeout> | undefined;
  const pending: CheckUpdate[] = [];
  const advance = (change: Partial<CheckRun>): CheckRun => {
    clearTimeout(timer);
    timer = undefined;
    return (run = { ...run, goals: applyUpdates(run.goals, pending.splice(0)), ...change });
  };
  const onUpdate = (update: CheckUpdate): void => {
    pending.push(update);
    if (!update.confirmation) run = { ...run, checking: update.top };
    if (onProgress) timer ??= setTimeout(() => onProgress(advance({})), BATCH_MILLISECONDS);
  };

  const { check, confirm } = stages;
  const checked = await check.queue.run('check', 'check', question, { ...check, onUpdate });
  advance({ checking: null, stop: 'message' in checked ? checked : undefined });
  if (checked.status === 'refused') throw checked.error;
  onProgress?.(run);

  const goals = run.goals.filter(isSettled);
  if (goals.length === 0) return run;
  const confirmed = await confirm.queue.run('check', 'confirm', { model, goals }, { ...confirm, onUpdate });
  advance({ unconfirmed: 'message' in confirmed ? confirmed : undefined });
  if (confirmed.status === 'refused') throw confirmed.error;
  return run;
}
