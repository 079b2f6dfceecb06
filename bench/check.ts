import { basename } from 'node:path';
import { checkGoal } from '../src/analysis/check/check';
import { confirmationOf } from '../src/analysis/check/confirm';
import { isSettled } from '../src/analysis/check/results';
import { conflictsOffChain, gateChain, paperScale } from '../src/analysis/check/testing/models';
import type { GoalCheck } from '../src/analysis/check/types';
import { findDoubts } from '../src/analysis/doubts/search';
import { listCutSets } from '../src/analysis/smt/cutSets';
import { startZ3 } from '../src/analysis/smt/testing/startZ3';
import type { Z3 } from '../src/analysis/smt/z3';
import { goalsOf } from '../src/model/graph';
import { and, basic, or, tree } from '../src/model/testing/build';
import type { Model } from '../src/model/types';
import { figure, loadModel, modelFiles, timed, type Suite } from './measure';

/** From the parsed model to every goal's proved result, with a new solver for each goal. */
async function timeCheck(
  z3: Z3,
  what: string,
  model: Model,
  limit?: number,
): Promise<{ goals: GoalCheck[]; seconds: number }> {
  const { value, seconds } = await timed(() => goalsOf(model).map((top) => checkGoal(z3, model, top)));
  if (!value.every(isSettled)) throw new Error(`The check of ${what} did not finish.`);
  const violations = value.reduce((sum, goal) => sum + goal.violations.length, 0);
  figure(`${what}, ${violations} violations`, seconds, 's', limit);
  return { goals: value, seconds };
}

/** Many faults with one label, half of them in each of two trains. */
function alikeTrains(size: number): Model {
  const side = (letter: string): string[] => Array.from({ length: size / 2 }, (_, i) => `${letter}${i}`);
  const faults = [...side('a'), ...side('b')].map((name) => ({ ...basic(name), label: 'Pump fails' }));
  return tree([and('top', 'A', 'B'), or('A', ...side('a')), or('B', ...side('b')), ...faults]);
}

async function timeDoubts(z3: Z3, model: Model, goals: readonly GoalCheck[]): Promise<number> {
  const { value, seconds } = await timed(() => findDoubts(z3, model, goals));
  if (!value.complete) throw new Error(`The search for doubts in ${model.title} did not finish.`);
  return seconds;
}

export const run: Suite = async ({ models }) => {
  const { value: z3, seconds } = await timed(startZ3);
  figure('Starting Z3', seconds, 's');
  // As in the editor, Z3 has checked one tiny tree beforehand.
  checkGoal(
    z3,
    gateChain(1, or, () => []),
    'g0',
  );

  await timeCheck(z3, '7 goals, 13 dependencies and 42 dependent events', paperScale(), 1);
  await timeCheck(z3, '30 mutual conflicts off the chain', conflictsOffChain(30), 2);
  await timeCheck(
    z3,
    'A chain of 50,000 gates',
    gateChain(50_000, or, () => []),
  );
  await timeCheck(
    z3,
    'A chain of 5,000 gates with a fault under each',
    gateChain(5000, or, (i) => [`f${i}`]),
  );
  const paper = paperScale();
  const listing = await timed(() => {
    let count = 0;
    for (const top of goalsOf(paper)) listCutSets(z3, paper, top, {}, (sets) => (count += sets.length));
    return count;
  });
  figure(`All ${listing.value} cut sets of the 7 goals by Z3`, listing.seconds, 's');

  const alike = alikeTrains(2000);
  const { goals: safe } = await timeCheck(z3, '2,000 faults with one label', alike);
  figure('Their doubts', await timeDoubts(z3, alike, safe), 's');

  if (!models) return console.log('The check of each model is skipped: there is no --models folder.');
  let [agreed, total, confirming, checking, doubting, worstShare] = [0, 0, 0, 0, 0, 0];
  for (const file of modelFiles(models)) {
    const model = loadModel(file);
    const { goals, seconds } = await timeCheck(z3, basename(file, '.xml'), model, 2);
    const doubts = await timeDoubts(z3, model, goals);
    checking += seconds;
    doubting += doubts;
    worstShare = Math.max(worstShare, doubts / seconds);
    const second = await timed(() =>
      goals.map((goal) => isSettled(goal) && confirmationOf(model, goal).status),
    );
    if (second.value.includes('disagrees')) throw new Error(`The engines disagree on ${file}.`);
    agreed += second.value.filter((status) => status === 'confirmed').length;
    total += goals.length;
    confirming += second.seconds;
  }
  figure('The checks of all models', checking, 's');
  figure('The doubts of all models', doubting, 's', Number(checking.toPrecision(3)));
  figure('The doubts of one model, at worst', worstShare, 'times its check', 1);
  figure(`Confirming ${agreed} of ${total} verdicts by decision diagrams`, confirming, 's');
};
