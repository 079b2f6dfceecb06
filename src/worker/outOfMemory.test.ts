import { init } from 'z3-solver';
import { expect, test } from 'vitest';
import { applyUpdates, unchecked } from '../analysis/check/results';
import type { CheckUpdate } from '../analysis/check/types';
import { createZ3, OutOfMemory, QUIET, type Solver, type Z3, type Z3Module } from '../analysis/smt/z3';
import { and, tree } from '../model/testing/build';
import { hostTasks } from './host';
import { WorkerQueue } from './queue';

/** The real Z3, with only this many megabytes left. The rest is claimed but never touched, which costs nothing. */
async function z3With(megabytes: number): Promise<Z3> {
  const em = (await init({ ...QUIET })).em as Z3Module;
  const top = em._malloc(1 << 20) + (1 << 20);
  em._malloc(em.HEAPU8.length - top - (megabytes << 20));
  return createZ3(em);
}

function multiply(solver: Solver): boolean {
  solver.add('(declare-const a (_ BitVec 2048)) (declare-const b (_ BitVec 2048))');
  solver.add('(assert (= (bvmul a b b) (bvadd (bvmul a a) (_ bv77 2048))))');
  return solver.satisfiable();
}

test.each<[string, (solver: Solver) => unknown]>([
  ['taking text', (solver) => solver.add(`; ${'x'.repeat(50 << 20)}`)],
  ['solving', (solver) => solver.scoped(() => multiply(solver))],
])('Z3 that runs out of memory while %s says so, and answers nothing more', async (_, work) => {
  const z3 = await z3With(40);
  expect(z3.withSolver({}, (solver) => solver.satisfiable())).toBe(true);
  expect(z3.spent).toBe(false);
  expect(() => z3.withSolver({}, work)).toThrow(new OutOfMemory());
  expect(z3.spent).toBe(true);
  expect(() => z3.withSolver({}, (solver) => solver.satisfiable())).toThrow(OutOfMemory);
});

test('a safe goal is unknown without memory, and the next job has a new worker', async () => {
  const megabytes = [1, 500];
  const queue = new WorkerQueue((receive) => {
    const left = megabytes.shift()!;
    const answer = hostTasks(receive, () => z3With(left));
    return { send: (request) => void answer(request), terminate: () => undefined };
  });
  const check = async () => {
    const updates: CheckUpdate[] = [];
    const input = { model: tree([and('top', 'x', 'y')]), tops: ['top'] };
    await queue.run('check', 'check', input, { onUpdate: (update) => void updates.push(update) });
    return applyUpdates([unchecked('top')], updates)[0];
  };
  expect(await check()).toMatchObject({ verdict: 'unknown', gaveUp: 'Z3 ran out of memory.' });
  expect(await check()).toMatchObject({ verdict: 'safe' });
});

test('a job that resumes goes on in a new worker, with the input that is left', async () => {
  const received: unknown[][] = [];
  const queue = new WorkerQueue((receive) => {
    const inputs: unknown[] = [];
    const first = received.push(inputs) === 1;
    return {
      send({ input }) {
        inputs.push(input);
        queueMicrotask(() => receive(first ? { kind: 'resume', input: 'rest' } : { kind: 'done', value: 1 }));
      },
      terminate: () => void inputs.push('ended'),
    };
  });
  expect(await queue.run('check', 'warmUp', null)).toEqual({ status: 'done', value: 1 });
  expect(received).toEqual([[null, 'ended'], ['rest']]);
});
