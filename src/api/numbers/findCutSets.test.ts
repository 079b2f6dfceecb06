import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { tangle, trains } from '../../analysis/numbers/testing/models';
import type { Query } from '../../analysis/numbers/types';
import { cutSetNotes } from '../../analysis/numbers/wording';
import { startZ3 } from '../../analysis/smt/testing/startZ3';
import { setType } from '../../model/edits/events';
import { arbitraryModel } from '../../model/testing/arbitrary';
import { basic, or, tree } from '../../model/testing/build';
import { oracle, sortedSets } from '../../model/testing/oracle';
import type { Model } from '../../model/types';
import { hostTasks } from '../../worker/host';
import { WorkerQueue } from '../../worker/queue';
import { findCutSets, type CutSetRequest } from './findCutSets';

vi.setConfig({ testTimeout: 120_000 });
// The tasks run on this thread, so that no time limit may depend on how busy the machine is.
vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });

const z3 = await startZ3();

/** `misread` makes its engine see another model, as a defect in that engine would. */
const queue = (misread = (model: Model) => model) =>
  new WorkerQueue((receive) => {
    const answer = hostTasks(receive, async () => z3);
    return {
      send(request) {
        const { query } = (request.input ?? {}) as { query?: Query };
        const wrong = query && {
          ...(request.input as object),
          query: { ...query, model: misread(query.model) },
        };
        void answer({ ...request, input: wrong ?? request.input });
      },
      terminate() {},
    };
  });

function find(
  query: Partial<Query> & { model: Model },
  request: Partial<CutSetRequest> = {},
  { beside = queue(), stop = new AbortController(), stopAt = Infinity } = {},
) {
  return findCutSets(
    { main: queue(), beside },
    { query: { top: 'top', truncation: {}, ...query }, limit: 1000, sort: 'order', ...request },
    { signal: stop.signal, onResult: ({ count }) => count >= stopAt && stop.abort('Enough.') },
  );
}

test('every choice of engine gives the sets of brute force, under any truncation', async () => {
  const truncations = fc.record(
    { maxOrder: fc.nat(3), cutOff: fc.constantFrom(0, 0.002, 0.03, 0.25, 1) },
    { requiredKeys: [] },
  );
  const engines = fc.constantFrom(undefined, 'z3' as const, 'bdd' as const);
  const property = fc.asyncProperty(
    arbitraryModel(),
    truncations,
    engines,
    async (model, truncation, engine) => {
      const chance = (name: string) => oracle(model, name).probability();
      const all = oracle(model, 'g0').cutSets();
      const kept = all.filter(
        (set) =>
          set.length <= (truncation.maxOrder ?? Infinity) &&
          set.reduce((product, name) => product * chance(name), 1) >= (truncation.cutOff ?? 0) * (1 - 1e-12),
      );
      const result = await find({ model, top: 'g0', truncation }, { engine });
      expect(sortedSets(result.sets.map(({ events }) => events))).toEqual(kept);
      expect(result).toMatchObject({
        complete: true,
        count: BigInt(kept.length),
        leftOut: BigInt(all.length - kept.length),
        engine: engine ?? 'z3',
        check: { status: engine === 'bdd' ? 'none' : 'all' },
      });
    },
  );
  await fc.assert(property, { numRuns: 120 });
});

test('many sets are counted by the diagrams, and Z3 confirms a sample', async () => {
  const result = await find({ model: trains(6, 10) }, { limit: 3 });
  expect(result).toMatchObject({
    engine: 'bdd',
    count: 1_000_001n,
    complete: true,
    check: { status: 'sample', size: 50 },
  });
  expect(result.sets).toHaveLength(3);
});

test('a disagreement takes the place of the result', async () => {
  const looser = (model: Model) => setType(model, ['all_trains'], 'or');
  const cases = [
    [trains(2, 2), looser, 'but decision diagrams do not'],
    [trains(6, 10), looser, 'but Z3 refutes it'],
    [tree([or('top', 'a', 'b')]), () => tree([or('top', 'a')]), 'Z3 finds 1 and decision diagrams find 2'],
  ] as const;
  for (const [model, misread, detail] of cases) {
    const result = await find({ model }, {}, { beside: queue(misread) });
    expect(result).toMatchObject({ complete: false, count: 0n, sets: [], check: { status: 'disagrees' } });
    expect(cutSetNotes(result)).toEqual([expect.stringContaining(detail)]);
  }
});

test("a crash of Z3 is reported beside the diagrams' result", async () => {
  const beside = new WorkerQueue((receive) => ({
    send: () => queueMicrotask(() => receive({ kind: 'crashed', message: 'no memory' })),
    terminate() {},
  }));
  const result = await find({ model: trains(2, 2) }, {}, { beside });
  expect(result).toMatchObject({ engine: 'bdd', complete: true, count: 5n });
  expect(cutSetNotes(result).join()).toMatch(/not confirmed by Z3.*no memory/);
});

test('Z3 is complete at a limit that the sets just fill, but not below it', async () => {
  const model = trains(2, 2);
  expect(await find({ model }, { engine: 'z3', limit: 5 })).toMatchObject({ complete: true, count: 5n });
  expect(await find({ model }, { engine: 'z3', limit: 0 })).toMatchObject({
    complete: true,
    count: 5n,
    sets: [],
  });
  const short = await find({ model }, { engine: 'z3', limit: 4 });
  expect(short).toMatchObject({ complete: false, count: 4n, completeToOrder: 1, stop: { cause: 'limit' } });
});

test('a stopped search keeps what it found, and claims no more', async () => {
  const result = await find({ model: trains(2, 3) }, { engine: 'z3' }, { stopAt: 2 });
  expect(result).toMatchObject({ complete: false, count: 2n });
  expect(cutSetNotes(result)[0]).toBe('Unfinished. Enough. No set of order 1 or less is missing.');
});

test('where the diagrams do not fit, Z3 can still prove a list complete', async () => {
  const result = await find({ model: tangle(21, 40), memory: 1000 });
  expect(result).toMatchObject({ engine: 'z3', complete: true, check: { status: 'none' }, stop: undefined });
  expect(result.count).toBe((await find({ model: tangle(21, 40) }, { engine: 'bdd' })).count);
});

test('a cut-off is refused where a fault has no probability', async () => {
  const model = tree([or('top', 'a', 'b'), basic('b')]);
  await expect(find({ model, truncation: { cutOff: 0.1 } })).rejects.toThrow(
    'No probability is given for "b".',
  );
});
