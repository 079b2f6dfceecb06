// A compared tree's probability and verdict, by the analyses that `quantify` and `check` run.
import type { Goal } from '../../analysis/bdd/types';
import type { Judgement, Standing } from '../../analysis/compare/standing';
import { about, stillOpen } from '../../analysis/doubts/results';
import { unquantified } from '../../analysis/numbers/basics';
import type { Quantities } from '../../analysis/numbers/types';
import { blockersOf } from '../../model/problems';
import type { Sides } from '../../model/revision/types';
import { CONFIRM_SECONDS, examine } from '../check/checkModel';
import type { Context } from '../context';
import { quantifyGoal } from '../numbers/quantifyGoal';

/** It runs in the `beside` queue, so that a slow probability does not hold it up. */
export async function judgeGoal(
  { model, top }: Goal,
  { queues: { beside }, signal }: Context,
  confirmSeconds = CONFIRM_SECONDS,
): Promise<Judgement> {
  const context = { queues: { main: beside, beside }, signal };
  const { goals, doubts } = await examine({ model, tops: [top] }, context, {
    seconds: { confirm: confirmSeconds },
  });
  return { check: goals[0]!, open: stillOpen(model, about(top, doubts)) };
}

export async function probabilityOfGoal(
  { model, top }: Goal,
  { queues, signal }: Context,
  steps?: number,
): Promise<Quantities> {
  const subject = { model, top };
  if (blockersOf(model, top).length > 0) return unquantified(subject);
  return quantifyGoal(queues, { subject, curve: false, probabilityOnly: true, steps }, { signal });
}

/** Ends with what was found, however it stops. With `steps`, no clock limits the work, as a report needs. */
export async function assessGoals(
  goals: Sides<Goal>,
  context: Context,
  steps?: number,
): Promise<Sides<Standing>> {
  const assess = async (goal: Goal): Promise<Standing> => {
    const [judgement, quantities] = await Promise.all([
      judgeGoal(goal, context, steps === undefined ? CONFIRM_SECONDS : Infinity),
      probabilityOfGoal(goal, context, steps),
    ]);
    return { judgement, quantities };
  };
  const [original, revised] = await Promise.all([assess(goals.original), assess(goals.revised)]);
  return { original, revised };
}
