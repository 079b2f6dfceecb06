import { expect, test } from 'vitest';
import { and, or, tree } from '../../model/testing/build';
import { WorkerQueue } from '../../worker/queue';
import { inlineQueue } from '../../worker/testing/inlineQueue';
import { runCheck } from './runCheck';

const model = tree([and('safe', 'a', 'b'), or('violated', 'a'), or('unfinished')]);
const question = { model, tops: ['safe', 'violated', 'unfinished'] };

const crashing = () =>
  new WorkerQueue((receive) => ({
    send: () => queueMicrotask(() => receive({ kind: 'crashed', message: 'no memory' })),
    terminate() {},
  }));

async function verdicts(check: WorkerQueue, confirm: WorkerQueue) {
  const run = await runCheck(question, { check: { queue: check }, confirm: { queue: confirm } });
  return { ...run, goals: run.goals.map(({ verdict, confirmation }) => [verdict, confirmation?.status]) };
}

test('only what Z3 has settled is confirmed', async () => {
  expect((await verdicts(inlineQueue(), inlineQueue())).goals).toEqual([
    ['safe', 'confirmed'],
    ['violated', 'confirmed'],
    ['unknown', undefined],
  ]);
});

test('a crash of Z3 leaves every goal unknown, and says so', async () => {
  expect(await verdicts(crashing(), inlineQueue())).toMatchObject({
    goals: question.tops.map(() => ['unknown', undefined]),
    stop: { status: 'crashed' },
  });
});

test('a crash of the second engine leaves the verdicts unconfirmed, and says so', async () => {
  expect(await verdicts(inlineQueue(), crashing())).toMatchObject({
    goals: [
      ['safe', undefined],
      ['violated', undefined],
      ['unknown', undefined],
    ],
    stop: undefined,
    unconfirmed: { status: 'crashed' },
  });
});
