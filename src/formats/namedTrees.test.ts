import { describe, expect, it } from 'vitest';
import { nameTree } from '../model/edits/trees';
import { goalsOf } from '../model/graph';
import { and, or, tree } from '../model/testing/build';
import { read, refusal } from './testing/files';
import { writeModel } from './write';

const gate = (name: string, formula = '<basic-event name="e"/>', role = 'public') =>
  `<define-gate name="${name}" role="${role}">${formula}</define-gate>`;
const faultTree = (name: string, content: string) =>
  `<define-fault-tree name="${name}">${content}</define-fault-tree>`;
const treesOf = (...parts: string[]) => read('a.xml', `<opsa-mef>${parts.join('')}</opsa-mef>`).model.trees;

describe('Open-PSA', () => {
  it('names each tree after its definition, with a top that may be private or hold nested formulas', () => {
    const nested = '<and><not><gate name="g"/></not><gate name="b"/></and>';
    expect(
      treesOf(
        faultTree('A', `<label>Feed</label>${gate('TOP', nested, 'private')}${gate('g')}`),
        faultTree('B', `<define-component name="part">${gate('b')}</define-component>`),
      ),
    ).toStrictEqual([
      { name: 'A', top: 'A.TOP', label: 'Feed' },
      { name: 'B', top: 'b' },
    ]);
  });

  it('makes a group of a tree with several tops, and nothing of one with none', () => {
    expect(
      treesOf(faultTree('A', gate('x') + gate('y')), faultTree('B', ''), faultTree('x', gate('z'))),
    ).toEqual([
      { name: 'x', top: 'x', group: 'A' },
      { name: 'y', top: 'y', group: 'A' },
      { name: 'x_2', top: 'z' },
    ]);
  });

  it('names nothing in a file of one tree', () => {
    expect(treesOf(faultTree('A', gate('x') + gate('y')))).toBeUndefined();
  });

  it('is written with a definition for each tree, and reopens with the same trees and goals', () => {
    const plain = tree([
      or('first', 'a'),
      and('top', 'sub part', 'b'),
      or('sub part', 'deep'),
      or('deep', 'a'),
    ]);
    const model = nameTree(nameTree(plain, { name: 'first', top: 'sub part', label: 'A <b>', group: 'G' }), {
      name: 'Main tree',
      top: 'top',
    });
    const { text } = writeModel(model, 'a.xml');
    expect(text.match(/(?<=<define-(fault-tree|gate) name=")[^"]+/g)).toEqual([
      'first_2',
      'first',
      'Main_tree',
      'top',
      'first',
      'sub_part',
      'deep',
    ]);
    const reopened = read('a.xml', text).model;
    expect(reopened).toEqual(model);
    expect(goalsOf(reopened)).toEqual(goalsOf(model));
  });
});

it('SAPHIRE keeps each tree, whatever its top is called', () => {
  const text = 'P, FEED =\nFEED AND POWER /G\nG OR A\nPOWER TRAN\n^EOS\nP, POWER =\nAC OR B\n^EOS\n';
  expect(read('a.ftl', text).model.trees).toStrictEqual([
    { name: 'FEED', top: 'FEED' },
    { name: 'POWER', top: 'AC' },
  ]);
});

it('a .faultline file is refused for two trees of one name', () => {
  const trees = ['x', 'y'].map((top) => ({ name: 'T', top }));
  const { text } = writeModel({ ...tree([or('x', 'a'), or('y', 'a')]), trees }, 'a.faultline');
  expect(refusal(() => read('a.faultline', text))).toContain('The tree "T" is defined twice');
});
