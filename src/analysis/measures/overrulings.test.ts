import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ownProbability } from '../../model/commonCause';
import { expandModel } from '../../model/expand';
import { goalsOf } from '../../model/graph';
import { overrulingsOf } from '../../model/measures/overrulings';
import { and, gate, house, or, tree } from '../../model/testing/build';
import { arbitraryMeasuredModel, conflictsByBruteForce, measuresOracle } from '../../model/testing/measures';
import { sortedSets, subsets } from '../../model/testing/oracle';
import type { Model } from '../../model/types';
import { gateProbabilities, solveGoal } from '../bdd';
import { checkGoal } from '../check/check';
import { confirmationOf } from '../check/confirm';
import { explain } from '../check/explain';
import { statesUnder } from '../check/states';
import { explainDoubt } from '../doubts/explain';
import { findDoubts } from '../doubts/search';
import { cutSetHighlight } from '../numbers/highlight';
import { listCutSets } from '../smt/cutSets';
import { startZ3 } from '../smt/testing/startZ3';
import { solved } from './conflicts';
import { measured, real } from './testing/models';

const z3 = await startZ3();

test('verdicts agree with brute force, and the second engine confirms them', () => {
  const seen = new Set<string>();
  fc.assert(
    fc.property(arbitraryMeasuredModel(), (drawn) => {
      const [model, conflicts] = [solved(z3, drawn), conflictsByBruteForce(drawn)];
      for (const top of goalsOf(model)) {
        const { faults, states, isCritical } = measuresOracle(drawn, top, conflicts);
        const violating = isCritical([]) ? [null] : faults.filter((fault) => isCritical([fault]));
        const stateless = [[], ...faults.map((fault) => [fault])].filter((it) => states(it).length === 0);
        const result = checkGoal(z3, model, top);
        expect([...new Set(result.violations.map(({ fault }) => fault))].sort()).toEqual(violating);
        expect(sortedSets(result.inconsistent.map((it) => it.faults))).toEqual(sortedSets(stateless));
        expect(result.verdict === 'safe').toBe(violating.length + stateless.length === 0);
        expect(confirmationOf(model, result)).toEqual({ status: 'confirmed' });
        for (const violation of result.violations) {
          const { overruled = [], lit, working } = explain(model, top, violation);
          expect(overruled.map(({ event }) => event).sort()).toEqual(
            [...lit].filter((it) => overrulingsOf(model).has(it)).sort(),
          );
          expect(working.filter((name) => lit.has(name) || !model.events.has(name))).toEqual([]);
          if (overruled.length > 0) seen.add('overruled');
        }
        seen.add(result.verdict);
      }
    }),
    { numRuns: 150 },
  );
  expect([...seen].sort()).toEqual(['fails-without-fault', 'inconsistent', 'overruled', 'safe', 'violated']);
});

test('cut sets and probabilities agree with brute force', () => {
  fc.assert(
    fc.property(arbitraryMeasuredModel(3), (drawn) => {
      const model = solved(z3, drawn);
      const top = goalsOf(model)[0]!;
      const { faults, isCritical } = measuresOracle(drawn, top, conflictsByBruteForce(drawn));
      const critical = subsets(faults).filter(isCritical);
      const minimal = critical.filter(
        (set) => !critical.some((it) => it.length < set.length && it.every((f) => set.includes(f))),
      );
      const listed: string[][] = [];
      listCutSets(z3, model, top, {}, (sets) => listed.push(...sets));
      expect(sortedSets(listed)).toEqual(sortedSets(minimal));
      for (const set of minimal) expect(cutSetHighlight(model, top, set).lit).toContain(top);

      const chance = (name: string) => ownProbability(model, expandModel(model).events.get(name)!)!;
      const expected = critical.reduce(
        (sum, set) =>
          sum + faults.reduce((all, it) => all * (set.includes(it) ? chance(it) : 1 - chance(it)), 1),
        0,
      );
      expect(solveGoal(model, top).probability()).toBeCloseTo(expected, 12);
      expect(gateProbabilities(model, [top]).values.get(top)).toBeCloseTo(expected, 12);
    }),
    { numRuns: 80 },
  );
});

const lungAssist = (running: boolean): Model =>
  tree(
    [
      and('embolism', 'bubble', 'stop_fails'),
      and('hypoxia', 'running', 'keep_fails'),
      or('stop_fails', 'stop_broken'),
      or('keep_fails', 'keep_broken'),
      house('running', running),
    ],
    {
      controls: [
        { ...real('flow', 7), unit: 'l/min' },
        { name: 'clamped', type: 'boolean' },
      ],
      laws: ['flow <= 6', 'clamped -> flow = 0'],
      measures: [
        { name: 'stop', label: 'Bubble trap', fails: 'stop_fails', when: 'bubble', demands: 'clamped' },
        { name: 'keep', label: 'Supervision', fails: 'keep_fails', when: 'running', demands: 'flow >= 3' },
      ],
    },
  );

test('a violation says who overruled whom, what called each and what clashes, and lights the call of the winner', () => {
  const model = solved(z3, lungAssist(true));
  const violation = checkGoal(z3, model, 'hypoxia').violations.find(({ fault }) => fault === 'bubble')!;
  expect(explain(model, 'hypoxia', violation)).toMatchObject({
    faults: ['bubble'],
    working: ['stop_fails'],
    sentence:
      '"hypoxia" ← "keep_fails" ← "Supervision overruled by Bubble trap" ← "running" ∧ "bubble" ∧ ¬"stop_fails"',
    conflict:
      '“Supervision” (called by “running”) is overruled by “Bubble trap” (called by “bubble”): flow >= 3 l/min against clamped, given clamped -> flow = 0 l/min.',
  });
});

test('a chain names the rival that wins, and not all that could', () => {
  const model = solved(
    z3,
    measured([real('flow')], [], ['flow <= 1', 'flow >= 3', 'flow >= 4'], (i) => (i === 1 ? 'clot' : 'leak')),
  );
  const [violation] = checkGoal(z3, model, 'm0_harm').violations;
  expect(overrulingsOf(model).get('m0[overruled]')!.event.label).toBe('m0 overruled by m1, or by m2');
  expect(explain(model, 'm0_harm', violation!).sentence).toContain('"m0 overruled by m2" ←');
});

test('What if gives a state for each winner', () => {
  const { states } = statesUnder(z3, solved(z3, lungAssist(true)), ['bubble']);
  expect(sortedSets(states)).toEqual([['keep[overruled]'], ['stop[overruled]']]);
});

test('a house event that only calls a rival puts a safe goal in doubt', () => {
  const model = solved(z3, lungAssist(false));
  const { doubts } = findDoubts(z3, model, [checkGoal(z3, model, 'embolism')]);
  expect(doubts).toMatchObject([{ kind: 'house', events: ['running'], goals: ['embolism'] }]);
  expect(explainDoubt(model, doubts[0]!)).toMatchObject({ faults: ['bubble'], working: ['keep_fails'] });
});

test('no engine gives a result before the conflicts are found, or from those of other formulas', () => {
  const before = solved(z3, measured([real('flow')], [], ['flow <= 1', 'flow <= 3']));
  expect(checkGoal(z3, before, 'm0_harm').verdict).toBe('safe');
  const edited = {
    ...before,
    measures: before.measures!.with(1, { ...before.measures![1]!, demands: 'flow >= 3' }),
  };
  for (const model of [
    edited,
    { ...before, laws: ['flow > 5'] },
    { ...before, controls: [{ ...real('flow'), min: 2 }] },
  ]) {
    expect(checkGoal(z3, model, 'm0_harm').verdict).toBe('unknown');
    expect(() => solveGoal(model, 'm0_harm')).toThrow('have not been found yet');
    expect(gateProbabilities(model, ['m0_harm']).values.size).toBe(0);
    expect(checkGoal(z3, solved(z3, model), 'm0_harm').verdict).toBe('violated');
  }
});

test('laws that contradict each other are named, and leave even a measure on another control unknown', () => {
  const model = solved(
    z3,
    measured([real('flow'), real('gas')], ['gas > 5', 'gas < 9', 'gas < 4'], ['flow <= 1']),
  );
  expect(checkGoal(z3, model, 'm0_harm')).toMatchObject({
    verdict: 'unknown',
    blockers: ['Laws 1 and 3 contradict each other: gas > 5 and gas < 4.'],
  });
});

test('a common cause keeps its name, and so its probability, beside a measure that would take it', () => {
  const { events, controls, measures } = measured([real('flow')], [], ['flow <= 1', 'flow >= 3']);
  const members = ['overruled', 'acts'];
  const probability = { model: 'fixed', value: 0.1 } as const;
  const drawn = tree([...events.values(), and('both', ...members)], {
    controls,
    measures,
    commonCauses: [{ name: 'm0', model: 'beta-factor', members, factors: [0.5], probability }],
  });
  const model = solved(z3, drawn);
  expect(gateProbabilities(model, ['both']).values.get('both')).toBeCloseTo(0.05 + 0.95 * 0.05 ** 2, 10);
});

test('no doubt supposes that a demand which can never be met could be', () => {
  const { events, controls, measures } = measured([real('flow')], [], ['flow > 10', 'flow >= 0']);
  const drawn = tree([...events.values(), and('goal', 'leak', 'works'), gate('works', 'not', 'm0_fails')], {
    controls,
    measures,
  });
  const model = solved(z3, drawn);
  const check = checkGoal(z3, model, 'goal');
  expect(check.verdict).toBe('safe');
  expect(findDoubts(z3, model, [check]).doubts.filter(({ kind }) => kind === 'house')).toEqual([]);
});
