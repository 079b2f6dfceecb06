import { describe, expect, it } from 'vitest';
import { readFaultline } from '../../formats/faultline/read';
import { writeFaultline } from '../../formats/faultline/write';
import { goalsOf } from '../graph';
import { createModel, isLatent } from '../model';
import { and, or, tree } from '../testing/build';
import type { Model } from '../types';
import { duplicateBranch, fragmentOf, pasteAsCopy, pasteAsSame, type Fragment } from './copy';
import { cutUses, deleteEvents } from './remove';
import { mergeEvents } from './rename';

const MODEL = tree(
  [
    and('harm', 'leak', 'guards'),
    and('guards', 'stop_fails', 'warn_fails'),
    and('hypoxia', 'low', 'keep_fails'),
    or('stop_fails', 'stop_broken'),
    or('keep_fails', 'keep_broken'),
    or('warn_fails', 'warn_broken'),
    or('low', 'clot', 'kink'),
    { kind: 'basic', name: 'stop_broken', latent: true },
  ],
  {
    controls: [
      { name: 'flow', type: 'real', min: 0, max: 7, unit: 'l/min' },
      { name: 'oxygen', type: 'real' },
      { name: 'loud horn', type: 'boolean' },
      { name: 'heat', type: 'real' },
    ],
    laws: ['oxygen = 55 * flow', 'heat <= 5'],
    measures: [
      {
        name: 'stop',
        label: 'Stop',
        fails: 'stop_fails',
        when: 'leak',
        demands: 'flow <= 1',
        over: ['keep'],
      },
      { name: 'keep', fails: 'keep_fails', when: 'low', demands: 'oxygen >= 100', over: ['warn'] },
      { name: 'warn', fails: 'warn_fails', when: 'stop_fails', demands: '"loud horn"' },
    ],
  },
);

/** As through the clipboard. */
function copied(...names: string[]): Fragment {
  const { tops, model } = fragmentOf(MODEL, names);
  return { tops, model: readFaultline(writeFaultline(model)) };
}

const namesOf = (items: Model['measures'] | Model['controls']) => items?.map(({ name }) => name);

describe('a measure pasted into another model', () => {
  const other = tree([or('top', 'x')]);

  it('brings its call, and only the controls and laws that it needs', () => {
    const { model } = pasteAsCopy(other, copied('keep_fails'), 'top');
    expect(model.measures).toEqual([
      { name: 'keep', fails: 'keep_fails', when: 'low', demands: 'oxygen >= 100' },
    ]);
    expect([namesOf(model.controls), model.laws]).toEqual([['flow', 'oxygen'], ['oxygen = 55 * flow']]);
    expect([model.events.get('low'), goalsOf(model)]).toEqual([or('low', 'clot', 'kink'), ['top']]);
  });

  it.each([pasteAsCopy, pasteAsSame])(
    'brings the measure whose failure calls it, and their rank',
    (paste) => {
      const { model } = paste(other, copied('warn_fails'), 'top');
      expect(model.measures).toMatchObject([
        { name: 'stop', when: 'leak', over: ['warn'] },
        { when: 'stop_fails' },
      ]);
      expect(namesOf(model.controls)).toContain('loud horn');
      expect(isLatent(model.events.get('stop_broken'))).toBe(true);
    },
  );

  it('comes to a gate that the model has without it', () => {
    const bare = createModel({ events: MODEL.events.values() });
    expect(namesOf(pasteAsSame(bare, copied('keep_fails'), 'harm').model.measures)).toEqual(['keep']);
  });

  it('is refused where its control is another one', () => {
    const controls = [{ ...MODEL.controls![0]!, unit: 'ml/min' }];
    expect(() => pasteAsCopy({ ...other, controls }, copied('stop_fails'))).toThrow(
      'The control "flow" is a number from 0 to 7 ml/min here, but a number from 0 to 7 l/min in the copied measures.',
    );
  });
});

describe('within its model', () => {
  it('a copy is a new measure over the same controls, with the same call unless that is copied too', () => {
    const { model } = pasteAsCopy(MODEL, copied('guards'));
    expect([model.controls, model.laws]).toEqual([MODEL.controls, MODEL.laws]);
    expect(model.measures!.slice(3)).toMatchObject([
      { name: 'stop_2', fails: 'stop_fails_2', when: 'leak', over: ['warn_2'] },
      { name: 'warn_2', fails: 'warn_fails_2', when: 'stop_fails_2' },
    ]);
  });

  it('a duplicate has the suffix, and a shared failure keeps its one measure', () => {
    const { model } = duplicateBranch(
      MODEL,
      { name: 'guards', parent: 'harm' },
      '_B',
      new Set(['warn_fails']),
    );
    expect(model.measures!.slice(3)).toEqual([
      { name: 'stop_B', label: 'Stop B', fails: 'stop_fails_B', when: 'leak', demands: 'flow <= 1' },
    ]);
  });

  it('a move changes no measure', () => {
    const cut = cutUses(MODEL, [{ name: 'guards', parent: 'harm' }]);
    expect(pasteAsSame(cut, copied('guards'), 'hypoxia').model.measures).toEqual(MODEL.measures);
  });

  it('deleting a goal leaves its measures whole', () => {
    expect(deleteEvents(MODEL, ['hypoxia']).measures).toEqual(MODEL.measures);
  });

  it('merged failures keep both measures, and merged faults are latent if either was', () => {
    const fails = mergeEvents(MODEL, 'stop_fails', 'keep_fails').measures!.map((it) => it.fails);
    expect(fails).toEqual(['stop_fails', 'stop_fails', 'warn_fails']);
    expect(isLatent(mergeEvents(MODEL, 'kink', 'stop_broken').events.get('kink'))).toBe(true);
    expect(isLatent(mergeEvents(MODEL, 'stop_broken', 'kink').events.get('stop_broken'))).toBe(true);
  });
});
