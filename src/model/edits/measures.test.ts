import { describe, expect, it } from 'vitest';
import { goalsOf, parentsOf } from '../graph';
import { outrankedBy } from '../measures/ranking';
import { problemsOf } from '../problems';
import { findDefect } from '../soundness';
import { and, or, tree } from '../testing/build';
import type { Control, Model } from '../types';
import { addControl, addLaw, changeControl, deleteControl, deleteLaw } from './controls';
import { renameControl, renameValue, usesOfControl } from './controls';
import { setFailure, wrapFailure } from './measureGates';
import { addMeasure, addPriorities, deleteMeasure, duplicateMeasure } from './measures';
import { removePriority, renameMeasure } from './measures';

const TREE = tree([
  and('bleeding', 'leak', 'guard_fails'),
  and('flood', 'leak', 'guard_fails'),
  and('fire', 'heat', 'spark', 'fuse_fails'),
  and('guard_fails', 'x', 'y'),
  or('fuse_fails', 'z'),
]);

const measured = (...names: string[]): Model =>
  names.reduce((model, name) => addMeasure(model, { name, demands: '' }), TREE);

describe('priorities', () => {
  const ranked = addPriorities(measured('a', 'b', 'c'), [
    ['a', 'b'],
    ['b', 'c'],
  ]);
  const overs = (model: Model) => model.measures!.map(({ name, over }) => [name, ...(over ?? [])].join(' '));

  it('are added once, and never in a cycle', () => {
    expect(addPriorities(ranked, [['a', 'c']])).toBe(ranked);
    expect(() => addPriorities(ranked, [['c', 'a']])).toThrow('"a" already outranks "c"');
    expect(() => addPriorities(ranked, [['a', 'a']])).toThrow('itself');
    expect([...outrankedBy(removePriority(ranked, ['b', 'c']), 'a')]).toEqual(['b']);
  });

  it('follow a measure that is renamed, deleted or duplicated', () => {
    expect(overs(renameMeasure(ranked, 'b', 'd'))).toEqual(['a d', 'd c', 'c']);
    expect(overs(deleteMeasure(ranked, 'b'))).toEqual(['a c', 'c']);
    expect(overs(duplicateMeasure(ranked, 'b', 'd'))).toEqual(['a b d', 'b c', 'd c', 'c']);
    expect(() => renameMeasure(ranked, 'b', 'c')).toThrow('already a measure');
  });
});

it('leaves no trace of what was added and deleted', () => {
  const full = addLaw(addControl(measured('a'), { name: 'flow', type: 'real' }), 'flow > 0');
  expect(deleteLaw(deleteControl(deleteMeasure(full, 'a'), 'flow'), 0)).toStrictEqual(TREE);
});

describe('new names', () => {
  const controls: Control[] = [
    { name: 'flow', type: 'real', max: 7, unit: 'l/min' },
    { name: 'min', type: 'real' },
    { name: 'gas flow', type: 'real' },
    { name: 'mode', type: 'choice', values: ['off', 'flow', 'mode'] },
    { name: 'pump', type: 'choice', values: ['off', 'on'] },
  ];
  const withLaw = (law: string): Model => ({
    ...TREE,
    controls,
    laws: [law],
    measures: [{ name: 'a', demands: law }],
  });
  const texts = ({ laws, measures }: Model) => [...new Set([laws![0], measures![0]!.demands])];

  it.each([
    ['flow', 'q', 'flow<=1 &\r\n "flow" > "gas flow" -- flow', 'q<=1 &\r\n q > "gas flow" -- flow'],
    ['flow', 'in', 'mode = flow -> flow = 0', 'mode = flow -> "in" = 0'],
    ['flow', 'q', 'flow + overflow <= /-- flow', 'q + overflow <= /-- flow'],
    ['min', 'least', 'min(min, 1) > 0', 'min(least, 1) > 0'],
    ['gas flow', 'gas', '"gas flow"-1 > 0', 'gas -1 > 0'],
    ['mode', 'state', 'mode = mode | mode in {off, mode}', 'state = mode | state in {off, mode}'],
  ])('rewrite the control %s as %s in %s', (name, newName, before, after) => {
    expect(texts(renameControl(withLaw(before), name, newName))).toEqual([after]);
  });

  it('rewrite a value only where it is that of its control', () => {
    const model = withLaw('mode != (off) & pump = off & off = mode & mode in {flow, off}');
    expect(texts(renameValue(model, 'mode', 'off', 'at rest'))).toEqual([
      'mode != ("at rest") & pump = off & "at rest" = mode & mode in {flow, "at rest"}',
    ]);
  });

  it('are refused where a formula cannot write them, or would mean something else', () => {
    const model = withLaw('mode = pump');
    for (const name of [' ', 'a"b', 'a\nb', 'mode'])
      expect(() => renameControl(model, 'flow', name)).toThrow(/name/);
    expect(() => renameControl(model, 'pump', 'off')).toThrow('would change the meaning');
    expect(() => renameValue(model, 'mode', 'flow', 'pump')).toThrow('would change the meaning');
    expect(() => renameValue(model, 'pump', 'on', 'off')).toThrow('already a value');
  });

  it('tell a control from a value of its name, and drop what a new type cannot hold', () => {
    expect(usesOfControl(withLaw('mode = flow'), 'flow')).toEqual({ measures: [], laws: [] });
    expect(usesOfControl(withLaw('flow >'), 'flow').laws).toEqual([0]);
    expect(changeControl(withLaw(''), 'flow', { type: 'boolean' }).controls![0]).toStrictEqual({
      name: 'flow',
      type: 'boolean',
    });
  });
});

describe('a failure', () => {
  it('gives the label, and the call where there is just one', () => {
    expect(setFailure(measured('a'), 'a', 'guard_fails').measures![0]).toMatchObject({
      label: 'guard',
      when: 'leak',
    });
    expect(setFailure(measured('a'), 'a', 'fuse_fails').measures![0]!.when).toBeUndefined();
  });

  it('gets an OR gate at every use', () => {
    const model = wrapFailure(setFailure(measured('a'), 'a', 'guard_fails'), 'a');
    expect([model.measures![0]!.fails, parentsOf(model, 'G1'), parentsOf(model, 'guard_fails')]).toEqual([
      'G1',
      ['bleeding', 'flood'],
      ['G1'],
    ]);
    expect([findDefect(model), goalsOf(model)]).toEqual([undefined, goalsOf(TREE)]);
    expect(problemsOf(model).map(({ message }) => message)).toEqual(['The measure “guard” has no demand.']);
  });
});
