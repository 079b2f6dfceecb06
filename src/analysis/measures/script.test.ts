import fc from 'fast-check';
import { expect, test } from 'vitest';
import { foundIn, noneFound, withFound } from '../../model/measures/found';
import { arbitraryMeasuredModel } from '../../model/testing/measures';
import { writeSmtLib } from '../smt/script';
import { expected, run, z3 } from '../smt/testing/runScript';
import { SolverGaveUp, type Z3 } from '../smt/z3';
import { solved } from './conflicts';
import { arithmeticScript } from './script';
import { loadsOnOneBattery, manyMeasures, measured, real } from './testing/models';

const battery = solved(z3, loadsOnOneBattery(4, 2));

test('a script with measures gives the answers that it expects', () => {
  fc.assert(
    fc.property(arbitraryMeasuredModel(5), (model) => {
      const { text, notices } = writeSmtLib(z3, solved(z3, model));
      expect(notices).toEqual([]);
      expect(text).toContain('Is there any other conflict?');
      expect(run(text)).toEqual(expected(text));
    }),
    { numRuns: 20 },
  );
});

test('controls that laws join in a row are proved to have no other conflict', () => {
  const { text, notices } = arithmeticScript(z3, solved(z3, manyMeasures(40, 12)));
  expect(notices).toEqual([]);
  expect(run(text)).toEqual(expected(text));
});

test('the script fails if any conflict is dropped from its list, and such a list is not exported', () => {
  const { text } = arithmeticScript(z3, battery);
  const listed = text.match(/\(not \(and chosen[^)]*\)\)/g)!;
  expect(listed).toHaveLength(4);
  for (const conflict of listed) expect(run(text.replace(conflict, '')).join()).toContain('error');
  const found = foundIn(battery)!;
  const short = withFound(battery, { ...found, conflicts: found.conflicts.slice(1) });
  expect(() => arithmeticScript(z3, short)).toThrow('does not confirm');
});

test('the script fails for a set that is no conflict, and for one that is not minimal', () => {
  const found = foundIn(battery)!;
  const outputWith = (measures: number[]): string => {
    const conflicts = [...found.conflicts, { measures, laws: [0] }];
    return run(arithmeticScript(z3, withFound(battery, { ...found, conflicts })).text).join();
  };
  expect(outputWith([0, 1, 2])).not.toContain('error');
  expect(outputWith([0, 1])).toContain('error');
  expect(outputWith([0, 1, 2, 3])).toContain('error');
});

test('what is not proved is said, in the script and in a notice', () => {
  const cases = [
    [withFound(battery, noneFound(battery, 'It was cancelled.')), 'no other conflict'],
    [solved(z3, measured([real('x')], [], ['x * x > 1'])), 'has a problem'],
    [solved(z3, measured([real('x')], ['x > 2', 'x < 1'], ['x > 1'])), 'contradict'],
  ] as const;
  for (const [model, words] of cases) {
    const { text, notices } = arithmeticScript(z3, model);
    expect(notices).toEqual([{ message: expect.stringContaining(words), affectsResults: true }]);
    expect(text).toMatch(new RegExp(`^; NOT PROVED: .*${words}`, 'm'));
    expect(run(text).filter(Boolean)).toEqual(expected(text));
  }
});

test('a proof that Z3 gives up on is left out with a notice, and the conflicts are still proved', () => {
  const weak: Z3 = {
    withSolver() {
      throw new SolverGaveUp('Z3 gave up.');
    },
  };
  const { text, notices } = arithmeticScript(weak, battery);
  expect(notices).toEqual([{ message: expect.stringContaining('too large'), affectsResults: false }]);
  expect(text).toContain('; NOT PROVED');
  expect(run(text).filter((answer) => answer === 'unsat')).toHaveLength(4);
});

test('names, units, values and formulas stay text', () => {
  const text = '\n(assert false)';
  const model = measured(
    [
      { ...real('laws'), unit: text, label: text },
      { name: 'a|b', type: 'choice', values: ['on', text] },
    ],
    ['"a|b" = on\n-> laws = 0 -- (assert false)'],
    ['laws > 1', '"a|b" = on', '1 > 2', 'TRUE'],
  );
  const measures = model.measures!.map((it, i) => ({ ...it, name: `${text}${' '.repeat(i)}`, label: text }));
  const script = writeSmtLib(z3, solved(z3, { ...model, measures })).text;
  expect(run(script)).toEqual(expected(script));
});
