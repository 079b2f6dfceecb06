import { afterEach, expect, test, vi } from 'vitest';
import type { Reply } from './protocol';
import { WorkerQueue, type TaskOptions } from './queue';

function fakeQueue() {
  const threads: { reply: (reply: Reply) => void; inputs: unknown[]; terminated: boolean }[] = [];
  const queue = new WorkerQueue((reply) => {
    const thread = { reply, inputs: [] as unknown[], terminated: false };
    threads.push(thread);
    return { send: ({ input }) => thread.inputs.push(input), terminate: () => (thread.terminated = true) };
  });
  const run = (input: string, options?: TaskOptions<unknown>) => {
    const controller = new AbortController();
    const all = { signal: controller.signal, ...options };
    const outcome = queue.run('check', 'any' as never, input as never, all as never);
    return { outcome, cancel: () => controller.abort() };
  };
  return { queue, threads, run };
}

afterEach(() => vi.useRealTimers());

test('runs jobs in turn on one worker, and passes on their updates', async () => {
  const { threads, run } = fakeQueue();
  const updates: unknown[] = [];
  const first = run('a', { onUpdate: (update) => updates.push(update) });
  run('b');
  expect(threads[0]!.inputs).toEqual(['a']);
  threads[0]!.reply({ kind: 'update', update: 1 });
  threads[0]!.reply({ kind: 'done', value: 2 });
  expect(await first.outcome).toEqual({ status: 'done', value: 2 });
  expect(updates).toEqual([1]);
  expect(threads.map(({ inputs }) => inputs)).toEqual([['a', 'b']]);
});

test('a late answer of a cancelled job is not taken for that of the next', async () => {
  const { threads, run } = fakeQueue();
  const [first, second] = [run('a'), run('b')];
  first.cancel();
  threads[0]!.reply({ kind: 'done', value: 'safe' });
  threads[1]!.reply({ kind: 'done', value: 'violated' });
  expect((await first.outcome).status).toBe('cancelled');
  expect(await second.outcome).toEqual({ status: 'done', value: 'violated' });
  expect(threads.map(({ terminated }) => terminated)).toEqual([true, false]);
});

test('cancelling a waiting job spares the worker', async () => {
  const { threads, run } = fakeQueue();
  run('a');
  const second = run('b');
  second.cancel();
  threads[0]!.reply({ kind: 'done', value: 1 });
  expect((await second.outcome).status).toBe('cancelled');
  expect(threads).toMatchObject([{ inputs: ['a'], terminated: false }]);
});

test('a crash is reported and the worker replaced, but bad input keeps it', async () => {
  const { threads, run } = fakeQueue();
  const [first, second] = [run('a'), run('b')];
  threads[0]!.reply({ kind: 'refused', reason: 'No.', place: { file: 'a.xml', line: 3 } });
  threads[0]!.reply({ kind: 'crashed', message: 'out of memory' });
  run('c');
  expect(await first.outcome).toMatchObject({ error: { message: 'a.xml, line 3: No.' } });
  expect(await second.outcome).toMatchObject({
    status: 'crashed',
    message: expect.stringContaining('out of memory'),
  });
  expect(threads.map(({ inputs }) => inputs)).toEqual([['a', 'b'], ['c']]);
});

test('a job past its time limit is stopped', async () => {
  vi.useFakeTimers();
  const { threads, run } = fakeQueue();
  const job = run('a', { timeoutSeconds: 2 });
  vi.advanceTimersByTime(2000);
  expect((await job.outcome).status).toBe('timeout');
  expect(threads[0]!.terminated).toBe(true);
});

test('a signal that has aborted starts nothing, and its reason says why', async () => {
  const { threads, run } = fakeQueue();
  const stopped = (reason?: unknown) => run('a', { signal: AbortSignal.abort(reason) }).outcome;
  expect(await stopped()).toEqual({ status: 'cancelled', message: 'It was cancelled.' });
  expect(await stopped('Enough.')).toEqual({ status: 'cancelled', message: 'Enough.' });
  expect((await stopped(new DOMException('Late', 'TimeoutError'))).status).toBe('timeout');
  expect(threads).toEqual([]);
});

test('a signal that aborts after its job has ended spares the next job', async () => {
  const { threads, run } = fakeQueue();
  const [first, second] = [run('a'), run('b')];
  threads[0]!.reply({ kind: 'done', value: 1 });
  first.cancel();
  threads[0]!.reply({ kind: 'done', value: 2 });
  expect(await second.outcome).toEqual({ status: 'done', value: 2 });
});

test('closing cancels everything and starts nothing', async () => {
  const { queue, threads, run } = fakeQueue();
  const jobs = [run('a'), run('b'), run('c')];
  queue.close();
  for (const job of jobs) expect((await job.outcome).status).toBe('cancelled');
  expect(threads).toMatchObject([{ inputs: ['a'], terminated: true }]);
});
