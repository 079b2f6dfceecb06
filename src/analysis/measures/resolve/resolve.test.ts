import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { withEvents } from '../../../model/edits/basics';
import { addPriorities, refusalToRank, type Priority } from '../../../model/edits/measures';
import { goalsOf } from '../../../model/graph';
import { outrankedBy } from '../../../model/measures/ranking';
import { and, dependent, house, or, tree } from '../../../model/testing/build';
import {
  arbitraryMeasuredModel,
  conflictsByBruteForce,
  measuresOracle,
} from '../../../model/testing/measures';
import type { Gate, Measure, Model } from '../../../model/types';
import { checkGoal } from '../../check/check';
import { startZ3 } from '../../smt/testing/startZ3';
import type { Z3 } from '../../smt/z3';
import { solved } from '../conflicts';
import { loadsOnOneBattery, measured, real } from '../testing/models';
import { resolve } from './resolve';
import { pairKey, withPriorities, type Resolution } from './types';
import { disputedGoal } from './verify';
import { remainderText, resolveCaveats } from './wording';

let z3: Z3;
beforeAll(async () => {
  z3 = await startZ3();
});

/** Every ranking that holds the present one, with the fewest priorities that give it. */
function rankingsOf(model: Model): Map<string, { model: Model; added: number }> {
  const names = model.measures!.map(({ name }) => name);
  const keyOf = (it: Model): string =>
    names.map((name) => [...outrankedBy(it, name)].sort().join()).join(';');
  const rankings = new Map([[keyOf(model), { model, added: 0 }]]);
  const priorities = names.flatMap((winner) => names.map((loser): Priority => [winner, loser]));
  for (const { model: from, added } of rankings.values())
    for (const priority of priorities.filter((it) => !refusalToRank(from, it))) {
      const next = addPriorities(from, [priority]);
      if (!rankings.has(keyOf(next))) rankings.set(keyOf(next), { model: next, added: added + 1 });
    }
  return rankings;
}

/** Gives the pairs that a ranking leaves, or nothing where it is no remedy. */
function counterFor(model: Model): (ranked: Model) => string[] | undefined {
  const conflicts = conflictsByBruteForce(model);
  const pairs = goalsOf(model).flatMap((goal) => {
    const [now, ordinary] = [conflicts, []].map((some) => measuresOracle(model, goal, some));
    return [null, ...now!.faults].map((fault) => {
      const failed = fault === null ? [] : [fault];
      return {
        goal,
        fault,
        failed,
        hadState: now!.states(failed).length > 0,
        counts: !ordinary!.isCritical(failed),
      };
    });
  });
  return (ranked) => {
    const oracles = new Map(goalsOf(model).map((goal) => [goal, measuresOracle(ranked, goal, conflicts)]));
    const left: string[] = [];
    for (const pair of pairs) {
      const { states, holds } = oracles.get(pair.goal)!;
      const found = states(pair.failed);
      if (pair.hadState && found.length === 0) return undefined;
      if (pair.counts && found.some((leaves) => holds(pair.goal, leaves))) left.push(pairKey(pair));
    }
    return left.sort();
  };
}

function expectTheBest(model: Model): void {
  const count = counterFor(model);
  const updates: Resolution[] = [];
  const ready = solved(z3, model);
  const found = resolve(z3, ready, { seconds: Infinity, onUpdate: (soFar) => updates.push(soFar) });
  expect(found).toMatchObject({ fewestViolations: true, fewestPriorities: true });
  expect(found.before.map(pairKey).sort()).toEqual(count(model));
  for (const it of [...updates, found])
    expect(it.after.map(pairKey).sort()).toEqual(count(withPriorities(model, it)));
  if (found.before.length + found.priorities.length === 0) return;

  const costs = [...rankingsOf(model).values()].map(
    (it) => [count(it.model)?.length ?? Infinity, it.added] as const,
  );
  const [best] = costs.sort((a, b) => a[0] - b[0] || a[1] - b[1]);
  expect([found.after.length, found.priorities.length]).toEqual(best);
  const ranked = withPriorities(ready, found);
  const checks = goalsOf(model).map((goal) => checkGoal(z3, ranked, goal));
  expect(disputedGoal(found, checks)).toBeUndefined();
}

/** Most of these clash, in twos and in threes. A tagged loop has no state while the failure that it covers holds. */
const crowded = fc
  .tuple(
    arbitraryMeasuredModel(4),
    fc.array(fc.constantFrom('u >= 2', 'u < 2', 'v > 1.5', 'w >= 2', 'u + v <= 3'), {
      minLength: 4,
      maxLength: 4,
    }),
    fc.noBias(fc.tuple(fc.nat(11), fc.nat(11))),
  )
  .map(([model, demands, [covered, above]]): Model => {
    const measures = model.measures!.map((it, i) => ({ ...it, demands: demands[i]! }));
    const clashing = { ...model, laws: ['u + v + w <= 5'], measures };
    if (covered > 7) return clashing;
    const failure = (n: number): Gate => model.events.get(measures[n % measures.length]!.fails!) as Gate;
    const events = [
      dependent('looping', 'odd', failure(covered).name),
      or('loop', 'looping'),
      { ...failure(above), inputs: [...failure(above).inputs, 'loop'] },
    ];
    const dependencies = new Map(model.dependencies).set('odd', { name: 'odd', independent: 'loop' });
    return { ...withEvents(clashing, events), dependencies };
  });

test.each([
  ['any model', arbitraryMeasuredModel(4)],
  ['many conflicts, and faults with no state', crowded],
])('the priorities are the best of all rankings: %s', { timeout: 300_000 }, (_, models) => {
  fc.assert(fc.property(models, expectTheBest), {
    numRuns: Number(process.env.RUNS ?? 25),
    endOnFailure: true,
  });
});

const proposed = ({ priorities }: Resolution): string[] =>
  priorities.map((it) => `${it.winner} > ${it.loser}`);

/** Only the measures in `guarding` have a goal. */
function withGoals(model: Model, guarding: readonly number[]): Model {
  const idle = model.measures!.filter((_, at) => !guarding.includes(at)).map(({ name }) => `${name}_harm`);
  return { ...model, events: new Map([...model.events].filter(([name]) => !idle.includes(name))) };
}

function ranked(model: Model, over: Record<string, string[]>): Model {
  return { ...model, measures: model.measures!.map((it): Measure => ({ ...it, over: over[it.name] })) };
}

test('one priority over a measure in no conflict can stand for two', () => {
  const model = measured([real('u'), real('v')], [], ['u <= 1', 'u >= 2', 'u >= 3', 'v >= 1']);
  const found = resolve(z3, solved(z3, ranked(withGoals(model, [0]), { m3: ['m1', 'm2'] })));
  expect(proposed(found)).toEqual(['m0 > m3']);
  expect(found.priorities[0]!.mends).toEqual([{ goal: 'm0_harm', fault: 'leak' }]);
});

test('among equals, a priority within a conflict is chosen', () => {
  const model = measured([real('u'), real('v')], [], ['v >= 1', 'u <= 1', 'u >= 2']);
  expect(proposed(resolve(z3, solved(z3, ranked(withGoals(model, [1]), { m0: ['m2'] }))))).toEqual([
    'm1 > m2',
  ]);
});

test('a priority that leaves a fault with no state is no remedy', () => {
  // Once the rival is overruled, the dependency's event is true exactly when it is false.
  const measures = [
    { name: 'guard', fails: 'guard_fails', when: 'leak', demands: 'u <= 1' },
    { name: 'rival', fails: 'rival_fails', when: 'leak', demands: 'u >= 2' },
  ];
  const events = [
    and('harm', 'leak', 'guard_fails'),
    or('guard_fails', 'guard_broken'),
    or('rival_fails', 'rival_broken'),
    and('other_harm', 'loop', 'backup'),
    or('loop', 'interrupted'),
    dependent('interrupted', 'odd', 'rival_lost'),
    and('rival_lost', 'leak', 'rival_fails', 'on'),
    house('on', true),
  ];
  const dependencies = [{ name: 'odd', independent: 'loop' }];
  const found = resolve(z3, solved(z3, tree(events, { controls: [real('u')], measures, dependencies })));
  expect(found).toMatchObject({
    after: [{ goal: 'harm', fault: 'leak' }],
    priorities: [],
    fewestViolations: true,
  });
});

test('where every load has a goal, those that do not fit remain', () => {
  const model = solved(z3, loadsOnOneBattery(4, 2));
  const found = resolve(z3, model, { seconds: Infinity });
  expect([found.before.length, found.after.length]).toEqual([4, 2]);
  expect(remainderText(model, found)).toBe(
    'No ranking can remove them all: 2 violations remain, and the design must change.',
  );
});

test('a search that is cut short claims nothing', () => {
  const model = solved(z3, loadsOnOneBattery(4, 2));
  const found = resolve(z3, model, { seconds: 0 });
  expect(found).toMatchObject({ fewestViolations: false, fewestPriorities: false });
  expect(remainderText(model, found)).not.toContain('design');
  expect(resolveCaveats(model, { resolution: found, cutShort: found.cutShort }).join()).toContain(
    'may not be the best',
  );
});

test('a blocked goal is left out of the count, and nothing is claimed', () => {
  const model = measured([real('u'), real('v')], [], ['u <= 1', 'u >= 2', 'v * v >= 1', 'v >= 1']);
  const found = resolve(z3, solved(z3, ranked(model, { m2: ['m3'], m3: ['m2'] })));
  expect(found).toMatchObject({
    blocked: ['m2_harm', 'm3_harm'],
    fewestViolations: false,
    fewestPriorities: false,
  });
  expect([found.before.length, found.after.length]).toEqual([2, 1]);
});

test('an answer that the check does not bear out is disputed', () => {
  const model = solved(z3, measured([real('u')], [], ['u <= 1', 'u >= 2']));
  const checks = goalsOf(model).map((goal) => checkGoal(z3, model, goal));
  expect(disputedGoal(resolve(z3, model), checks)).toMatch(/_harm$/);
});
