import { checkGoal } from '../../analysis/check/check';
import { confirmationOf } from '../../analysis/check/confirm';
import { statesUnder, type States } from '../../analysis/check/states';
import type { CheckUpdate, GoalCheck } from '../../analysis/check/types';
import { solved } from '../../analysis/measures/conflicts';
import { writeSmtLib } from '../../analysis/smt/script';
import type { Script } from '../../analysis/smt/scriptText';
import { createModel } from '../../model/model';
import type { Model } from '../../model/types';
import type { TaskContext } from '../protocol';

/** Starts Z3 and runs the solver's code once, so that the first real check waits for neither. */
export async function warmUp(_: null, context: TaskContext): Promise<void> {
  const model = createModel({
    events: [
      { kind: 'gate', type: 'or', name: 'goal', inputs: ['fault'] },
      { kind: 'basic', name: 'fault' },
    ],
  });
  checkGoal(await context.z3(), model, 'goal');
}

interface CheckInput {
  readonly model: Model;
  readonly tops: readonly string[];
  readonly chainsPerFault?: number | undefined;
  readonly latentSets?: number | undefined;
}

/** The results are its updates. An update with no findings marks the start of a goal. */
export async function check(
  { model, tops, chainsPerFault, latentSets }: CheckInput,
  context: TaskContext<CheckUpdate>,
): Promise<void> {
  const z3 = await context.z3();
  for (const top of tops) {
    context.report({ top });
    checkGoal(z3, model, top, { chainsPerFault, latentSets, onUpdate: (update) => context.report(update) });
  }
}

/** Takes settled results, and reports a confirmation for each. */
export function confirm(
  { model, goals }: { readonly model: Model; readonly goals: readonly GoalCheck[] },
  context: TaskContext<CheckUpdate>,
): void {
  for (const goal of goals) context.report({ top: goal.top, confirmation: confirmationOf(model, goal) });
}

export async function states(
  { model, faults }: { readonly model: Model; readonly faults: readonly string[] },
  context: TaskContext,
): Promise<States> {
  return statesUnder(await context.z3(), model, faults);
}

export async function smtLib(model: Model, context: TaskContext): Promise<Script> {
  const z3 = await context.z3();
  return writeSmtLib(z3, solved(z3, model));
}
