import { expect, it, vi } from 'vitest';
import { startZ3 } from '../../analysis/smt/testing/startZ3';
import { studyDesign } from './derive';
import type * as limits from './limits';
import { RELAY, sample } from './testing/samples';

vi.mock('./limits', async (original) => {
  const actual = await original<typeof limits>();
  return { ...actual, LIMITS: { ...actual.LIMITS, criticalSets: 4 } };
});

it('leaves an analysis with too many critical sets unfinished, and derives the next', async () => {
  const source = `${sample('cancelling.interactors')}${RELAY} analysis lost : Relay.low given i;`;
  expect(studyDesign(await startZ3(), source).outcomes).toMatchObject([
    { analysis: 'nuisance', undecided: true, error: { message: expect.stringContaining('one by one') } },
    { analysis: 'lost', events: [{ name: 'lost' }, { name: 'low' }] },
  ]);
});
