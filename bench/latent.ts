import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { checkGoal } from '../src/analysis/check/check';
import { confirmationOf } from '../src/analysis/check/confirm';
import { isSettled } from '../src/analysis/check/results';
import { allAgainstAll } from '../src/analysis/check/testing/models';
import { startZ3 } from '../src/analysis/smt/testing/startZ3';
import type { Z3 } from '../src/analysis/smt/z3';
import { setLatent } from '../src/model/edits/latent';
import { goalsOf } from '../src/model/graph';
import { isFault } from '../src/model/model';
import { and, tree } from '../src/model/testing/build';
import type { Model } from '../src/model/types';
import { figure, loadModel, modelFiles, timed, type Suite } from './measure';

/** The same tenth on every run. */
function withTenthLatent(model: Model): Model {
  const faults = [...model.events.values()].filter(isFault).map(({ name }) => name);
  return setLatent(model, shuffled(faults).slice(0, Math.ceil(faults.length / 10)), true);
}

function shuffled(names: readonly string[]): string[] {
  const keyOf = (name: string): string => createHash('sha1').update(name).digest('hex');
  return names.toSorted((a, b) => keyOf(a).localeCompare(keyOf(b)));
}

async function timeGoal(z3: Z3, what: string, model: Model, top: string, limit?: number): Promise<boolean> {
  const start = performance.now();
  let untilVerdict = NaN;
  const { value: goal, seconds } = await timed(() =>
    checkGoal(z3, model, top, {
      onUpdate({ verdict }) {
        if (verdict) untilVerdict ||= (performance.now() - start) / 1000;
      },
    }),
  );
  if (!isSettled(goal)) throw new Error(`The check of ${what} did not finish.`);
  const second = await timed(() => confirmationOf(model, goal).status);
  if (second.value === 'disagrees') throw new Error(`The engines disagree on ${what}.`);
  figure(`${what}, ${goal.verdict}`, untilVerdict, 's', limit);
  const sets = `${goal.latentSets.length}${goal.latentCutShort ? '+' : ''} latent sets`;
  const faults = `${goal.latentFaults.length}${goal.allLatentFaults === false ? '+' : ''} faults that matter`;
  figure(`  with ${sets} and ${faults}`, seconds, 's');
  figure(`  decision diagrams: ${second.value}`, second.seconds, 's');
  return second.value === 'confirmed';
}

export const run: Suite = async ({ models }) => {
  const z3 = await startZ3();
  // As in the editor, Z3 has checked one tiny tree beforehand.
  checkGoal(z3, setLatent(tree([and('top', 'a', 'b')]), ['a'], true), 'top');

  await timeGoal(z3, '20 measures that all interrupt each other', allAgainstAll(20), 'goal');

  if (!models) return console.log('The check of each model is skipped: there is no --models folder.');
  const confirmed: boolean[] = [];
  for (const file of modelFiles(models)) {
    const name = basename(file, '.xml');
    const model = withTenthLatent(loadModel(file));
    for (const top of goalsOf(model))
      confirmed.push(await timeGoal(z3, name, model, top, name === 'nus9601' ? undefined : 2));
  }
  console.log(`Confirmed by decision diagrams: ${confirmed.filter(Boolean).length} of ${confirmed.length}`);
};
