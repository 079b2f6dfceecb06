import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { describeEvent, setType } from '../../model/edits/events';
import { and, tree } from '../../model/testing/build';
import type { Gate, Model } from '../../model/types';
import type { Reply, Request } from '../../worker/protocol';
import { WorkerQueue } from '../../worker/queue';
import { currentModel, edit, openModel, redo, undo } from '../document';
import { useCheck } from './check';
import { cancelCheck, runCheck, setLive } from './checkRun';
import { currentResults, useDoubts } from './doubts';

const isSafe = (model: Model) => (model.events.get('top') as Gate).type === 'and';

/** For each worker, the replies that it has yet to deliver. Those of a terminated worker can still arrive. */
const mail = vi.hoisted((): (() => void)[][] => []);

function repliesTo({ task, input }: Request): Reply[] {
  const done: Reply = { kind: 'done', value: true };
  const update = (news: object): Reply => ({ kind: 'update', update: { top: 'top', ...news } });
  if (task === 'confirm') return [update({ confirmation: { status: 'confirmed' } }), done];
  if (task !== 'check') return [done];
  const verdict = isSafe((input as { model: Model }).model) ? 'safe' : 'violated';
  return [update({}), update({ verdict, complete: true }), done];
}

vi.mock('../../worker/browser', () => ({
  browserQueue: () =>
    new WorkerQueue((receive) => {
      const own: (() => void)[] = [];
      mail.push(own);
      return {
        send: (request) => own.push(...repliesTo(request).map((reply) => () => receive(reply))),
        terminate() {},
      };
    }),
}));
vi.useFakeTimers();

const retype = (type: 'and' | 'or') => () => edit('Retype', (model) => setType(model, ['top'], type));
const deliver = (which: number) => () =>
  mail
    .filter((own) => own.length > 0)
    .at(which)
    ?.shift()!();

const STEPS = {
  and: retype('and'),
  or: retype('or'),
  label: () =>
    edit('Label', (model) => describeEvent(model, 'a', { label: `${model.events.get('a')!.label}x` })),
  undo,
  redo,
  check: () => runCheck(),
  cancel: cancelCheck,
  live: () => setLive(!useCheck.getState().live),
  oldReply: deliver(0),
  newReply: deliver(-1),
  pause: () => vi.advanceTimersByTimeAsync(130),
  wait: () => vi.advanceTimersByTimeAsync(1600),
};

async function comeToRest() {
  for (let round = 0; round < 20; round++) {
    for (const own of mail) own.shift()?.();
    await vi.advanceTimersByTimeAsync(200);
  }
}

test('whatever the order of edits, replies and cancels, a verdict on show is that of the open model', async () => {
  const names = [...Object.keys(STEPS), 'oldReply', 'newReply', 'pause'] as (keyof typeof STEPS)[];
  let shownSafe = 0;
  const property = fc.asyncProperty(
    fc.array(fc.constantFrom(...names), { maxLength: 60, size: 'max' }),
    async (steps) => {
      openModel(tree([and('top', 'a', 'b')]), { kind: 'blank' });
      setLive(true);
      runCheck();
      for (const step of steps) {
        await STEPS[step]();
        await vi.advanceTimersByTimeAsync(0);
        const { goals, stale, phase, stop } = useCheck.getState();
        const { verdict } = goals[0]!;
        if (stale)
          expect([currentResults(), useDoubts.getState().search.complete]).toEqual([undefined, false]);
        else if (verdict !== 'unknown') expect(verdict).toBe(isSafe(currentModel()) ? 'safe' : 'violated');
        else if (phase === 'idle') expect(stop).not.toBeNull();
        if (!stale && verdict === 'safe') shownSafe++;
      }
      runCheck();
      await comeToRest();
      expect(useCheck.getState()).toMatchObject({
        phase: 'idle',
        stale: false,
        stop: null,
        goals: [
          { verdict: isSafe(currentModel()) ? 'safe' : 'violated', confirmation: { status: 'confirmed' } },
        ],
      });
      expect(useDoubts.getState()).toMatchObject({ searching: false, search: { complete: true } });
    },
  );
  await fc.assert(property, { numRuns: 150 });
  expect(shownSafe).toBeGreaterThan(0);
});
