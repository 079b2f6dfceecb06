import { checkGoal } from '../src/analysis/check/check';
import { isSettled } from '../src/analysis/check/results';
import type { GoalCheck } from '../src/analysis/check/types';
import { solved } from '../src/analysis/measures/conflicts';
import { resolve } from '../src/analysis/measures/resolve/resolve';
import { withPriorities } from '../src/analysis/measures/resolve/types';
import { disputedGoal } from '../src/analysis/measures/resolve/verify';
import { loadsOnOneBattery, manyMeasures } from '../src/analysis/measures/testing/models';
import { startZ3 } from '../src/analysis/smt/testing/startZ3';
import type { Z3 } from '../src/analysis/smt/z3';
import { goalsOf } from '../src/model/graph';
import { conflictsOf } from '../src/model/measures/found';
import type { Model } from '../src/model/types';
import { counted } from '../src/model/words';
import { figure, loadModel, timed, type Suite } from './measure';

function checkAll(z3: Z3, model: Model): GoalCheck[] {
  const ready = solved(z3, model);
  return goalsOf(ready).map((top) => checkGoal(z3, ready, top));
}

/** With the check of its answer, as the editor and the command line run it. */
async function timeResolve(z3: Z3, what: string, model: Model, limit: number): Promise<void> {
  const { value: found, seconds } = await timed(() => {
    const resolution = resolve(z3, model);
    if (disputedGoal(resolution, checkAll(z3, withPriorities(model, resolution))) !== undefined)
      throw new Error(`The check disputes Resolve on ${what}.`);
    return resolution;
  });
  const priorities = counted(found.priorities.length, 'priority', 'priorities');
  const proof = found.fewestPriorities ? 'proved the best' : 'cut short';
  const outcome = `${priorities} leave ${found.after.length} of ${found.before.length}, ${proof}`;
  figure(`${what}, resolved (${outcome})`, seconds, 's', limit);
}

export const run: Suite = async () => {
  const z3 = await startZ3();
  // In the editor, Z3 has done some work by the time that anyone asks.
  checkAll(z3, loadsOnOneBattery(2, 1));

  const example = await timed(() => solved(z3, loadModel('public/examples/networked-lung-assist.faultline')));
  figure(
    `The example, ${counted(conflictsOf(example.value).length, 'conflict')} found`,
    example.seconds,
    's',
    0.3,
  );
  await timeResolve(z3, 'The example', example.value, 2);

  const many = await timed(() => {
    const model = solved(z3, manyMeasures());
    if (!checkAll(z3, model).every(isSettled)) throw new Error('The check of 100 measures did not finish.');
    return model;
  });
  const conflicts = counted(conflictsOf(many.value).length, 'conflict');
  figure(`100 measures over 30 controls, ${conflicts} found and every goal checked`, many.seconds, 's', 5);
  await timeResolve(z3, '100 measures', many.value, 20);

  // Any fifteen are too many, so each load can be overruled when the mains fail.
  const loads = await timed(() => checkAll(z3, loadsOnOneBattery(30, 14)));
  const verdicts = [...new Set(loads.value.map(({ verdict }) => verdict))];
  if (verdicts.some((verdict) => verdict !== 'violated' && verdict !== 'unknown'))
    throw new Error(`Thirty loads on one battery gave a wrong verdict: ${verdicts.join(', ')}.`);
  figure(`Thirty loads on one battery, ${verdicts.join(' and ')}`, loads.seconds, 's', 10);
};
