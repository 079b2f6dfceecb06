import { expect, test } from 'vitest';
import { goalsOf, uncheckedGatesOf } from '../graph';
import { blockersOf, problemsOf } from '../problems';
import { and, or, tree } from '../testing/build';
import type { Control, Measure, Model } from '../types';
import { withFound } from './found';
import { given, exactly } from './formula';
import { arithmeticOf, readingOf } from './reading';

const controls: Control[] = [
  { name: 'flow', type: 'real', min: 0, max: 7 },
  { name: 'gas flow', type: 'real' },
  { name: 'clamped', type: 'boolean' },
  { name: 'mode', type: 'choice', values: ['off', 'very low'] },
];

/** `a` and `b` share a control, `c` has its own, and `plain` has no measure. */
function modelWith(a: Partial<Measure>, parts: Partial<Model> = {}): Model {
  const measures = Object.entries({ a: 'flow <= 1', b: 'flow <= 2', c: 'clamped' }).map(
    ([name, demands]): Measure => ({
      name,
      fails: `${name}_fails`,
      when: 'leak',
      demands,
      ...(name === 'a' && a),
    }),
  );
  const events = ['a', 'b', 'c', 'plain'].flatMap((name) => [
    and(name, 'leak', `${name}_fails`),
    or(`${name}_fails`, `${name}_broken`),
  ]);
  return withFound({ ...tree(events, { controls, measures }), ...parts }, { conflicts: [], unfinished: [] });
}

const read = (source: string) => readingOf(source, arithmeticOf(modelWith({})).controls);

test.each([
  ['flow in 2..5 & "gas flow" = -0.25', true],
  ['5 >= flow > 3.5', false],
  ['flow = 7 / 2', true],
  ['max(flow, 4) - min("gas flow", 0) = 4.25', true],
  ['mode = "very low" & off != mode', true],
  ['clamped = FALSE -- open', true],
  ['case clamped : FALSE; flow > 3 : TRUE; TRUE : FALSE; esac', true],
  ['clamped -> clamped -> FALSE', true],
  ['all([flow > 1, clamped]) | !any(clamped, flow > 1)', false],
  ['(flow - flow) * flow = 0', true],
])('%s is %s', (source, expected) => {
  const values = new Map(
    Object.entries({ flow: exactly(3.5), 'gas flow': exactly('-25e-2'), clamped: false, mode: 'very low' }),
  );
  expect(given(read(source).formula!, values)).toBe(expected);
});

test.each([
  ['flow * flow <= 4', 6, 'not linear'],
  ['1 / flow <= 4', 3, 'not linear'],
  ['flow mod 2 = 0', 6, 'not linear'],
  ['flow / (2 - 2) = 1', 6, 'divides by zero'],
  ['flow-1 <= 4', 1, 'put spaces round the minus sign'],
  ['flow >= 5--3', 10, 'begins a comment'],
  ['flow <= 1 l/min', 11, 'the end of the formula, but found "l"'],
  ['flow', 1, 'is a number'],
  ['clamped <= 1', 1, 'true or false'],
  ['mode = of', 8, 'It is off or "very low"'],
  ['1 < flow > 3', 10, 'Join these comparisons'],
  ['flow <= 1e999999999', 9, 'exponent'],
  ['case clamped : TRUE; esac', 1, 'must be TRUE'],
])('%s is refused at column %i', (source, column, reason) => {
  expect(read(source).error).toMatchObject({ place: { column }, reason: expect.stringContaining(reason) });
});

test.each([
  `${'abs('.repeat(40)}flow${')'.repeat(40)} < 1`,
  `${'!'.repeat(900)}clamped`,
  `clamped${' xor clamped'.repeat(900)}`,
])('a formula that would be huge or deep is refused', (source) =>
  expect(read(source).error?.reason).toBe('This formula is too large.'),
);

test.each<[string, Model, string]>([
  ['The demand of “a”, at column 6: This is not linear', modelWith({ demands: 'flow * flow <= 1' }), 'ab'],
  ['Write TRUE in capitals', modelWith({ demands: 'true' }), 'abc'],
  ['There is no control named "flwo"', modelWith({ demands: 'flwo <= 1' }), 'abc'],
  ['“a” has no demand', modelWith({ demands: ' ' }), 'abc'],
  ['“a” has no event that calls it', modelWith({ when: undefined }), 'ab'],
  ['“a” has no gate for its failure', modelWith({ fails: undefined }), 'b'],
  ['“a” needs an OR gate', modelWith({ fails: 'a', when: 'leak' }), 'b'],
  [
    '"gas flow" and "Gas_Flow" read alike',
    modelWith({}, { controls: [...controls, { name: 'Gas_Flow', type: 'real' }] }),
    '',
  ],
  ['1-3 is a subtraction', modelWith({ demands: 'flow = 1-3' }), ''],
  ['“a” has the same failure as “b”', modelWith({ fails: 'b_fails' }), ''],
  ['The priorities form a cycle: “a” outranks itself', modelWith({ over: ['a'] }), 'ab'],
  ['Law 2, at column 7: Expected an expression', modelWith({}, { laws: ['TRUE', 'flow >'] }), 'abc'],
  [
    'Control "n" is a whole number',
    modelWith({}, { controls: [...controls, { name: 'n', type: 'integer', min: 0.2, max: 0.8 }] }),
    'abc',
  ],
])('%s', (message, model, blocked) => {
  expect(problemsOf(model).map((it) => it.message)).toEqual([expect.stringContaining(message)]);
  expect(
    goalsOf(model)
      .filter((goal) => blockersOf(model, goal).length > 0)
      .join(''),
  ).toBe(blocked);
});

test('a failure or a call is no goal by that role alone', () => {
  const measures = [{ name: 'm', fails: 'fails', when: 'call', demands: 'clamped' }];
  const model = tree([or('top', 'x'), or('fails', 'y'), or('call', 'z')], { controls, measures });
  expect([goalsOf(model), uncheckedGatesOf(model)]).toEqual([['top'], ['fails', 'call']]);
});
