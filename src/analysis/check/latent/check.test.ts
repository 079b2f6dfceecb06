import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expandCommonCauses } from '../../../model/commonCause';
import { setLatent } from '../../../model/edits/latent';
import { arbitraryModel, withArbitraryLatent } from '../../../model/testing/arbitrary';
import { and, atLeast, or, tree } from '../../../model/testing/build';
import { oracle, sortedSets } from '../../../model/testing/oracle';
import type { Model } from '../../../model/types';
import { NO_DOUBTS } from '../../doubts/results';
import { startZ3 } from '../../smt/testing/startZ3';
import { SolverGaveUp } from '../../smt/z3';
import { checkGoal } from '../check';
import { confirmationOf } from '../confirm';
import { applyUpdates, faultSetOf, isSettled, unchecked } from '../results';
import { allAgainstAll, arbitraryTangle, assemble, range, ring } from '../testing/models';
import { watched } from '../testing/watched';
import { traceOf } from '../trace';
import type { CheckUpdate, GoalCheck } from '../types';
import { caveatsOf, checkCaveats, summaryText, verdictText } from '../wording';
import { MOST_STATELESS } from './check';

const z3 = await startZ3();

const named = (prefix: string, count: number): string[] => range(count).map((i) => `${prefix}${i}`);
const setsOf = ({ latentSets }: GoalCheck): string[][] => sortedSets(latentSets.map(faultSetOf));
const statelessOf = ({ inconsistent }: GoalCheck): string[][] =>
  sortedSets(inconsistent.map(({ faults }) => faults).filter(({ length }) => length > 1));

const small = withArbitraryLatent(
  fc.oneof(arbitraryModel(), arbitraryModel({ negation: false }), arbitraryTangle()),
);

test('agrees with brute force at every moment, and with the second engine', () => {
  const seen = new Set<string>();
  fc.assert(
    fc.property(small, (model) => {
      const expected = oracle(expandCommonCauses(model), 'g0').latent();
      const updates: CheckUpdate[] = [];
      const result = checkGoal(z3, model, 'g0', { onUpdate: (update) => updates.push(update) });
      expect({
        verdict: result.verdict,
        latentSets: setsOf(result),
        latentFaults: result.latentFaults.toSorted(),
        stateless: statelessOf(result),
      }).toEqual(expected);
      expect(result.complete).toBe(true);
      const sizes = result.latentSets.map((set) => faultSetOf(set).length);
      expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
      for (const set of result.latentSets) {
        const onChain = traceOf(model, 'g0', set).chain.filter(
          (e) => model.events.get(e)?.kind === 'dependent',
        );
        expect(set.conflicts.toSorted()).toEqual(onChain.sort());
      }
      for (const length of updates.keys()) {
        const partial = applyUpdates([unchecked('g0')], updates.slice(0, length))[0]!;
        expect(['unknown', expected.verdict]).toContain(partial.verdict);
        expect(partial.verdict === 'safe' || isSettled(partial)).toBe(false);
      }
      expect(confirmationOf(model, result)).toEqual({ status: 'confirmed' });

      if (expected.latentSets.length > 1) {
        const short = checkGoal(z3, model, 'g0', { latentSets: 1 });
        expect(short).toMatchObject({ latentCutShort: true, allLatentFaults: true, complete: false });
        expect(short.latentFaults.toSorted()).toEqual(expected.latentFaults);
        expect(confirmationOf(model, short)).toEqual({ status: 'confirmed' });
        seen.add('cut short');
      }
      if (expected.latentSets.length > 0) seen.add(`sets, ${result.verdict}`);
      if (expected.stateless.length > 0) seen.add(`stateless, ${result.verdict}`);
    }),
    { numRuns: 250 },
  );
  expect([...seen]).toEqual(
    expect.arrayContaining([
      'cut short',
      'sets, violated',
      'sets, violated-after-latent',
      'stateless, inconsistent',
    ]),
  );
});

test('the engines agree on models too large for brute force', () => {
  fc.assert(
    fc.property(withArbitraryLatent(arbitraryModel({ maxFaults: 25, maxGates: 40 })), (model) => {
      const result = checkGoal(z3, model, 'g0', { latentSets: 5 });
      expect(confirmationOf(model, result)).toEqual({ status: 'confirmed' });
    }),
    { numRuns: 60 },
  );
});

test('a common cause is latent only if all that it fails are', () => {
  const model = tree([and('goal', 'x', 'a', 'b')], {
    commonCauses: [{ name: 'pair', model: 'beta-factor', members: ['a', 'b'], factors: [0.1] }],
  });
  expect(checkGoal(z3, setLatent(model, ['a'], true), 'goal').verdict).toBe('safe');
  const { latentSets } = checkGoal(z3, setLatent(model, ['a', 'b'], true), 'goal');
  expect(latentSets.map(({ fault, latent }) => [fault, latent.length])).toEqual([
    ['x', 1],
    ['x', 2],
  ]);
});

test('of very many sets the smallest are listed, and every fault that matters is named', () => {
  const [many, late] = [named('a', 40), named('b', 12)];
  const drawn = tree([
    or('goal', 'vote', 'all', 'needless'),
    atLeast('vote', 6, ...many),
    and('all', 'x', ...late),
    and('needless', 'x', 'y', 'spare'),
  ]);
  const model = setLatent(drawn, [...many, ...late, 'spare'], true);
  const result = checkGoal(z3, model, 'goal', { latentSets: 50 });
  expect(setsOf(result).map(({ length }) => length)).toEqual(range(50).map(() => 6));
  expect(result.latentFaults.toSorted()).toEqual([...many, ...late].sort());
  expect(verdictText(result, NO_DOUBTS)).toMatch(/^Violated after a latent fault: at least 50 sets/);
  expect(summaryText([result], NO_DOUBTS)).toMatch(/^Not single-fault safe/);
  expect(caveatsOf(model, result).join()).toContain('cut short');
  expect(confirmationOf(model, result)).toEqual({ status: 'confirmed' });
});

test('the verdict comes before any set, and a few very large sets are listed without counting faults', () => {
  const [a, b] = [named('a', 500), named('b', 400)];
  const model = setLatent(tree([or('goal', 'p', 'q'), and('p', ...a), and('q', ...b)]), [...a, ...b], true);
  const updates: CheckUpdate[] = [];
  const result = checkGoal(z3, model, 'goal', { onUpdate: (update) => updates.push(update) });
  expect(updates.find(({ verdict }) => verdict)).toEqual({ top: 'goal', verdict: 'violated-after-latent' });
  expect(result.latentSets.map(({ latent }) => latent.length)).toEqual([400, 500]);
  expect(result.complete).toBe(true);
});

test('very many large sets are cut short, and not called the smallest', () => {
  const faults = named('a', 40);
  const drawn = tree([
    or('goal', 'vote', 'all'),
    atLeast('vote', 20, ...faults),
    and('all', ...faults.slice(22)),
  ]);
  const model = setLatent(drawn, faults, true);
  const result = checkGoal(z3, model, 'goal');
  expect(result).toMatchObject({ verdict: 'violated-after-latent', latentCutShort: true });
  expect(caveatsOf(model, result).join()).toContain('there may be smaller ones');
  expect(confirmationOf(model, result)).toEqual({ status: 'confirmed' });
});

test('the listing ends when its work is spent', () => {
  const branches = named('p', 30).map((name) => and(name, ...named(`${name}_`, 16)));
  const faults = branches.flatMap(({ inputs }) => inputs);
  const model = setLatent(tree([or('goal', ...named('p', 30)), ...branches]), faults, true);
  const result = checkGoal(z3, model, 'goal');
  expect(result.latentSets.length).toBeLessThan(30);
  expect(caveatsOf(model, result).join()).toContain('cut short');
  expect(confirmationOf(model, result)).toEqual({ status: 'confirmed' });
});

/** The ring of three has no state where `x` and any of the latent faults have occurred. */
function statelessAfter(latent: readonly string[]): Model {
  const events = [and('goal', 'y', 'z', 'a_fails'), and('both', 'x', 'any'), or('any', ...latent)];
  return setLatent(assemble(events, [ring(['a', 'b', 'c'], 'both')]), latent, true);
}

test('a set with a latent fault that has no state is inconsistent, and their list is bounded', () => {
  const model = statelessAfter(['unseen']);
  const result = checkGoal(z3, model, 'goal');
  expect(result.verdict).toBe('inconsistent');
  expect(checkCaveats(model, result).join()).toMatch(/^With the faults "unseen" and "x", no state satisfies/);
  const many = checkGoal(z3, statelessAfter(named('l', 30)), 'goal');
  expect(many).toMatchObject({ verdict: 'inconsistent', complete: false, inconsistentCutShort: true });
  expect(many.inconsistent).toHaveLength(MOST_STATELESS);
});

test('a loop that one state of an earlier conflict leaves unsolved is solved in the other', () => {
  for (const blocked of ['m_fails', 'n_fails']) {
    const drawn = assemble(
      [and('goal', 'y', 'z', 'a_fails'), and('closed', 'x', 'unseen', blocked), and('called', 'x', 'unseen')],
      [ring(['m', 'n'], 'called'), ring(['a', 'b', 'c'], 'closed')],
    );
    expect(checkGoal(z3, setLatent(drawn, ['unseen'], true), 'goal').verdict).toBe('safe');
    // Once that measure has broken unnoticed, only the state that closes the ring is left.
    const broken = blocked.replace('fails', 'broken');
    const result = checkGoal(z3, setLatent(drawn, ['unseen', broken], true), 'goal');
    expect(statelessOf(result)).toEqual([[broken, 'unseen', 'x']]);
  }
});

test('hundreds of separate pairs take few solver calls', () => {
  const pairs = range(300).map((i) => and(`p${i}`, `a${i}`, `b${i}`));
  const model = setLatent(tree([or('goal', ...named('p', 300)), ...pairs]), named('a', 300), true);
  let calls = 0;
  expect(
    checkGoal(
      watched(z3, () => calls++),
      model,
      'goal',
    ).latentSets,
  ).toHaveLength(300);
  expect(calls).toBeLessThan(10);
});

test('the states of 2^30 sets of latent faults take few solver calls', () => {
  const calls = named('call', 30);
  const rings = assemble(
    [and('goal', 'x', 'y', 'measures'), or('measures', ...calls, ...range(30).map((i) => `a${i}_fails`))],
    calls.map((call, i) => ring([`a${i}`, `b${i}`], call)),
  );
  for (const model of [setLatent(rings, calls, true), allAgainstAll(8)]) {
    let count = 0;
    expect(
      checkGoal(
        watched(z3, () => count++),
        model,
        'goal',
      ).verdict,
    ).toBe('safe');
    expect(count).toBeLessThan(300);
  }
});

test('wherever Z3 gives up, the goal is not safe', () => {
  const model = allAgainstAll(2);
  let calls = 0;
  checkGoal(
    watched(z3, () => calls++),
    model,
    'goal',
  );
  for (let left of range(calls)) {
    const limited = watched(z3, () => {
      if (left-- === 0) throw new SolverGaveUp('Out of steps.');
    });
    expect(checkGoal(limited, model, 'goal')).toMatchObject({ verdict: 'unknown', complete: false });
  }
});

test('the second engine notices a wrong latent result', () => {
  const model = setLatent(tree([atLeast('goal', 2, 'a', 'b', 'c')]), ['a'], true);
  const truth = checkGoal(z3, model, 'goal');
  const errors: Partial<GoalCheck>[] = [
    { verdict: 'safe', latentSets: [], latentFaults: [] },
    { latentSets: truth.latentSets.slice(1) },
    { latentSets: truth.latentSets.with(0, { fault: 'b', latent: ['c'], active: [], conflicts: [] }) },
    { latentFaults: [] },
    { inconsistent: [{ faults: ['a', 'b'], dependencies: [] }] },
  ];
  for (const error of errors) expect(confirmationOf(model, { ...truth, ...error }).status).toBe('disagrees');
});
