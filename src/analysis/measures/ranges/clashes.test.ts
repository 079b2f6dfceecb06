import fc from 'fast-check';
import Fraction from 'fraction.js';
import { expect, test } from 'vitest';
import { endsOf, type Scale } from '../../../model/measures/clash';
import { ClashWords } from '../../../model/measures/clashWords';
import { given, joined, type Formula, type Value } from '../../../model/measures/formula';
import { conflictsOf, foundIn } from '../../../model/measures/found';
import { contains, valueAt } from '../../../model/measures/intervals';
import { arithmeticOf } from '../../../model/measures/reading';
import { createModel } from '../../../model/model';
import { arbitraryDemands, CONTROLS } from '../../../model/testing/measures';
import type { Control, Model } from '../../../model/types';
import { range } from '../../check/testing/models';
import { startZ3 } from '../../smt/testing/startZ3';
import { solved } from '../conflicts';
import { loadsOnOneBattery, measured, real } from '../testing/models';
import { clashesOf } from './clashes';
import { RangeFinder, scaleOf } from './rangeFinder';

const z3 = await startZ3();

type Setting = Map<string, Value>;

function settingsOf(values: Record<string, readonly Value[]>): Setting[] {
  return Object.entries(values).reduce<Setting[]>(
    (all, [name, own]) => all.flatMap((setting) => own.map((value) => new Map(setting).set(name, value))),
    [new Map()],
  );
}

function placeOn({ terms, values }: Scale, setting: Setting): Fraction {
  if (values) return new Fraction(values.indexOf(String(setting.get(terms[0]![0]) as string)));
  return terms.reduce((sum, [name, by]) => sum.add((setting.get(name) as Fraction).mul(by)), new Fraction(0));
}

const steps = (count: number, parts = 1): Fraction[] => range(count).map((i) => new Fraction(i, parts));

test('each picture shows the values that trying every setting finds, and no value in all its rows', () => {
  const whole = steps(4);
  const settings = settingsOf({
    u: whole,
    v: whole,
    w: whole,
    on: [false, true],
    mode: CONTROLS[4]!.values!,
  });
  let rows = 0;
  fc.assert(
    fc.property(arbitraryDemands(3, 6), (parts) => {
      const model = solved(z3, createModel(parts));
      const { demands, laws } = arithmeticOf(model);
      for (const conflict of foundIn(model)!.conflicts.filter(({ measures }) => measures.length > 1)) {
        const meeting = (members: readonly number[]): Setting[] => {
          const own = [
            ...members.map((i) => demands[conflict.measures[i]!]!),
            ...conflict.laws.map((at) => laws[at]!),
          ];
          return settings.filter((it) => own.every(({ formula }) => given(formula!, it) === true));
        };
        for (const clash of clashesOf(z3, model, conflict)) {
          const placesOf = (members: readonly number[]) =>
            meeting(members).map((it) => placeOn(clash.scale, it));
          if (clash.kind === 'shares') {
            expect(Math.max(...placesOf(clash.limiters).map(Number))).toBe(Number(valueAt(clash.limit)));
            continue;
          }
          const places = steps(25).map((it) => it.sub(12));
          for (const row of clash.rows) {
            const reached = placesOf(row.members);
            expect(places.filter((it) => contains(row.range, it))).toEqual(
              places.filter((it) => reached.some((other) => other.equals(it))),
            );
            rows++;
          }
          expect(places.filter((it) => clash.rows.every((row) => contains(row.range, it)))).toEqual([]);
        }
      }
    }),
    { numRuns: 40 },
  );
  expect(rows).toBeGreaterThan(20);
});

test('a range over real numbers holds exactly the values at which sampling meets the formula', () => {
  const number = fc.noBias(fc.integer({ min: -1, max: 4 }));
  const term = fc.noBias(
    fc.constantFrom('x', 'y', 'n', 'x + y', 'x - y', 'y + n', 'x - n', 'abs(y - 2)', 'max(x, y)'),
  );
  const relation = fc.noBias(fc.constantFrom('<', '<=', '>', '>=', '=', '!='));
  const bound = fc.tuple(term, relation, number).map((parts) => parts.join(' '));
  const clause = fc.tuple(bound, fc.constantFrom('&', '|', '->', 'xor'), bound).map((it) => it.join(' '));
  const controls: Control[] = [real('x', 3), real('y', 3), { name: 'n', type: 'integer', min: 0, max: 2 }];
  // Every end falls on a half, so quarters of x and eighths of y reach each end and each stretch between two.
  const others = settingsOf({ y: steps(25, 8), n: steps(3) });
  z3.withSolver({}, (solver) => {
    const finder = new RangeFinder(solver, controls);
    fc.assert(
      fc.property(fc.array(clause, { minLength: 1, maxLength: 3 }), (laws) => {
        const parts = arithmeticOf(createModel({ controls, laws })).laws.map((it) => it.formula!);
        const formula: Formula = joined('and', [finder.limits, ...parts]);
        const found = finder.rangeOn(scaleOf(controls[0]!), formula)!;
        for (const x of steps(15, 4).map((it) => it.sub(1, 4))) {
          const left = given(formula, new Map([['x', x]]));
          expect(contains(found, x)).toBe(others.some((it) => given(left, it) === true));
        }
      }),
      { numRuns: 80 },
    );
  });
});

function picturesOf(drawn: Model): string[][] {
  const model = solved(z3, drawn);
  return clashesOf(z3, model, foundIn(model)!.conflicts[0]!).map((clash) =>
    new ClashWords(model, conflictsOf(model)[0]!, clash).lines(),
  );
}

const flow = { ...real('flow'), unit: 'l/min' };

test('a demand on another control is shown through the law', () => {
  const controls = [flow, { name: 'oxygen', type: 'real' } as const];
  expect(picturesOf(measured(controls, ['oxygen = 55 * flow'], ['flow <= 1', 'oxygen >= 150']))).toEqual([
    [
      'No value of flow meets both demands',
      'm0: flow <= 1 l/min',
      'm1: oxygen >= 150, so flow >= 2.73 l/min (rounded) by the law',
    ],
  ]);
});

test('rounding never hides a gap', () => {
  const [lines] = picturesOf(measured([flow, real('x')], ['x = 3 * flow'], ['flow <= 0.3333', 'x >= 1']));
  expect(lines![2]).toContain('0.33333 <= flow');
});

test('loads on one budget are stacked against it, also where a control holds their total', () => {
  expect(picturesOf(loadsOnOneBattery(3, 2))[0]![0]).toBe(
    'Together they need at least 30.03, and there is only 29',
  );
  const controls = [real('total', 12), real('a'), real('b'), real('c')];
  expect(picturesOf(measured(controls, ['total = a + b + 2 * c'], ['a > 4', 'b >= 4', 'c >= 2']))).toEqual([
    [
      'Together they need more than 12, and there is only 12',
      'm0: a > 4',
      'm1: b >= 4',
      'm2: c >= 2, so it takes at least 4',
      'What there is: at most 12',
    ],
  ]);
});

test('a load may be driven through a law, and a measure may bring the limit', () => {
  const controls = [
    flow,
    real('pump', 200),
    real('heater', 80),
    { name: 'battery', type: 'boolean' } as const,
  ];
  const laws = ['pump = 15 * flow', 'battery -> pump + heater <= 100'];
  expect(picturesOf(measured(controls, laws, ['battery', 'flow >= 3.5', 'heater >= 55']))).toEqual([
    [
      'm1 and m2 need at least 107.5, and there is only 100',
      'm1: flow >= 3.5 l/min, so it takes at least 52.5',
      'm2: heater >= 55',
      'What there is with m0: battery, so at most 100',
    ],
  ]);
});

test('one demand stands against what the others leave, or against what is possible', () => {
  const controls = [real('u'), real('v')];
  expect(picturesOf(measured(controls, [], ['u >= 4', 'v < 4', 'u <= v']))[0]![2]).toBe(
    'What m1 and m2 leave: u < 4',
  );
  expect(picturesOf(measured(controls, [], ['u >= 12']))[0]![2]).toBe('What is possible: 0 <= u <= 10');
});

test('demands that clash twice get two pictures, and those that no scale parts get none', () => {
  const controls = [real('u'), real('v'), { name: 'on', type: 'boolean' } as const];
  expect(picturesOf(measured(controls, [], ['u < 1 & on', 'u > 2 & !on']))).toHaveLength(2);
  expect(picturesOf(measured(controls, [], ['u < 1 <-> v < 1', 'u < 1 xor v < 1']))).toEqual([]);
  expect(picturesOf(measured(controls, [], ['u < 1 & u > 2']))).toEqual([]);
});

test('whole numbers that an equation joins have a range, and every second number has none', () => {
  const controls = ['a', 'b'].map((name): Control => ({ name, type: 'integer', min: 0, max: 1000 }));
  const scaleUnder = (law: string): [string, number] => {
    const model = solved(z3, measured(controls, [law], ['a >= 700', 'b >= 400 | b = 301']));
    const [clash] = clashesOf(z3, model, foundIn(model)!.conflicts[0]!);
    return [clash!.scale.terms.map(([name]) => name).join(), endsOf(clash!).length];
  };
  expect(scaleUnder('a + b = 1000')).toEqual(['a', 8]);
  expect(scaleUnder('a + 2 * b = 1300')[0]).toBe('b');
});
