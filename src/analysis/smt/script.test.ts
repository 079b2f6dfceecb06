import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setLatent } from '../../model/edits/latent';
import { InputError } from '../../model/errors';
import { goalsOf } from '../../model/graph';
import { arbitraryModel, withArbitraryLatent } from '../../model/testing/arbitrary';
import { and, atLeast, basic, house, oneWayConflict, or, tree } from '../../model/testing/build';
import { allAgainstAll, arbitraryTangle, range } from '../check/testing/models';
import { writeSmtLib } from './script';
import { expected, run, z3 } from './testing/runScript';

test('a script gives the answers that it expects', () => {
  fc.assert(
    fc.property(arbitraryModel(), (model) => {
      fc.pre(goalsOf(model).length > 0);
      const { text } = writeSmtLib(z3, model);
      expect(run(text)).toEqual(expected(text));
    }),
    { numRuns: 40 },
  );
});

test('so does a script with latent faults, whether or not its list is cut short', () => {
  const many = range(14).map((i) => `f${i}`);
  fc.assert(
    fc.property(withArbitraryLatent(fc.oneof(arbitraryModel(), arbitraryTangle())), (model) => {
      fc.pre(goalsOf(model).length > 0);
      const { text } = writeSmtLib(z3, model);
      expect(run(text)).toEqual(expected(text));
    }),
    { numRuns: 40, examples: [[setLatent(tree([atLeast('top', 4, ...many)]), many, true)]] },
  );
});

test('the proof that every set of latent faults has a state fails without its solutions', () => {
  const { text } = writeSmtLib(z3, allAgainstAll(3));
  expect(run(text)).toEqual(expected(text));
  expect(run(text.replace(' unsolved-loop-1))', '))')).join()).toContain('error');
});

test('a script is readable, and Z3 objects to a wrong expectation', () => {
  const { text } = writeSmtLib(z3, oneWayConflict());
  expect(text).toContain('(assert (= $b_by_a (and (not $a_fails) $y)))');
  expect(text).toContain('(check-sat-assuming (one-fault-at-most $goal_b $y)) ; expected: sat');
  expect(run(text.replace('(and $x $a_fails)', '(or $x $a_fails)')).join()).toContain('error');
});

test('the proof of a safe goal fails once it is empty, wherever the contradiction is put', () => {
  const lines = writeSmtLib(z3, tree([and('top', 'x', 'y')])).text.split('\n');
  const [first, last] = [lines.indexOf('(push 1)') + 1, lines.indexOf('(pop 1)') - 1];
  expect(run(lines.join('\n'))).toEqual(['unsat', 'unsat', 'sat', 'sat']);
  for (let at = first; at <= last; at++)
    expect(run(lines.toSpliced(at, 0, '(assert false)').join('\n')).join()).toContain('error');
  for (const slip of ['(assert (not $top))', '(assert (not one-fault-at-most))']) {
    const at = lines.findIndex((line) => line.includes('check-sat'));
    expect(run(lines.toSpliced(at, 0, slip).join('\n')).join()).toContain('error');
  }
});

test('the script of a goal that nothing reaches says that it shows nothing', () => {
  const { text } = writeSmtLib(z3, tree([and('top', 'x', 'off'), house('off', false)]));
  expect(run(text)).toEqual(['unsat', 'unsat', 'sat', 'unsat']);
  expect(text).toContain('; Safe as drawn, 2 doubts');
  expect(text).toContain('; Doubt: "No set of faults reaches');
});

test('names and labels stay text', () => {
  const names = [
    'true',
    'and',
    'no-fault',
    'a|b',
    'a\\b',
    'a b',
    'x\n(assert false)',
    '\0',
    '泵',
    '阀',
    'a_b!1',
  ];
  const events = names.map((name) => ({ ...basic(name), label: `${name}\r(assert false)` }));
  const { text } = writeSmtLib(z3, tree([or('(exit)', ...names), ...events], { title: '\n(assert false)' }));
  expect(run(text)).toEqual(['sat', 'unsat', ...names.map(() => 'sat'), 'unsat', 'sat', 'sat']);
});

test('an unfinished goal is left out with a notice, and a model with nothing to check is refused', () => {
  const { text, notices } = writeSmtLib(z3, tree([or('empty'), and('sound', 'x', 'y')]));
  expect(notices).toEqual([
    { message: expect.stringContaining('"empty" has no inputs'), affectsResults: true },
  ]);
  expect(run(text)).toEqual(['unsat', 'unsat', 'sat', 'sat']);
  expect(() => writeSmtLib(z3, tree([or('empty')]))).toThrow(InputError);
  expect(() => writeSmtLib(z3, tree([]))).toThrow('no goal');
});
