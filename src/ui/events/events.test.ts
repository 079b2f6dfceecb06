import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readPastedTable } from '../../formats';
import { hostileModel } from '../../formats/testing/hostile';
import { renameEvent } from '../../model/edits/rename';
import { eventNamed } from '../../model/model';
import { findDefect } from '../../model/soundness';
import { and, atLeast, basic, house, tree } from '../../model/testing/build';
import type { Model } from '../../model/types';
import { copyBlock, copyTable, isTable, parseBlock, placeBlock } from './blocks';
import { columnsOf, probabilityOf, type Column } from './columns';
import { arrange, follow } from './rows';
import { writeCells, type Cells } from './writeCells';

const RATE = { model: 'exponential', rate: 1e-5 } as const;

const plant = tree([
  and('top', 'vote', 'mode'),
  atLeast('vote', 2, 'e10', 'e2', 'timed'),
  basic('e10', 0.1),
  basic('e2'),
  { kind: 'basic', name: 'timed', probability: RATE },
  house('mode', true),
]);

const namesOf = (model: Model) => [...model.events.keys()];
const written = (name: string, cells: Cells) => writeCells(plant, new Map([[name, cells]]));

function pasted(text: string, names: string[], columns: Column[], model = plant) {
  return writeCells(model, placeBlock(model, namesOf(model), { names, columns }, parseBlock(text)));
}

it('tags faults as latent, clears the tag, and skips what is no fault', () => {
  const { model, skipped } = pasted('yes', ['top', 'e2'], ['latent']);
  expect(eventNamed(model, 'e2')).toHaveProperty('latent', true);
  expect(skipped).toEqual(['top']);
  expect(arrange(model, { query: '', filter: 'latent' })).toEqual(['e2']);
  for (const text of ['No', '']) expect(pasted(text, ['e2'], ['latent'], model).model).toEqual(plant);
  expect(() => written('e2', { latent: 'perhaps' })).toThrow('Latent is Yes or No');
});

describe('copying and pasting back', () => {
  it('changes nothing, whatever the text, and no cell can run as a formula', () => {
    fc.assert(
      fc.property(hostileModel(), (model) => {
        const text = copyBlock(model, { names: namesOf(model), columns: columnsOf(model) });
        expect(pasted(text, namesOf(model).slice(0, 1), ['name'], model).model).toBe(model);
        for (const name of namesOf(model))
          expect(copyBlock(model, { names: [name], columns: ['label'] })).not.toMatch(/^"?[=+\-@\t\r]/);
      }),
    );
  });

  it('gives the same model from a table with headers', () => {
    fc.assert(
      fc.property(hostileModel(), (model) => {
        const text = copyTable(model, namesOf(model).toReversed());
        expect(isTable(model, parseBlock(text), 'note')).toBe(true);
        expect(readPastedTable(text, model)?.model).toEqual(model);
      }),
    );
  });

  it('carries any probability from one fault to another', () => {
    fc.assert(
      fc.property(hostileModel(), (model) => {
        const faults = [...model.events.values()].filter(({ kind }) => kind === 'basic');
        const columns = columnsOf(model).slice(4, -4);
        for (const source of faults) {
          const text = copyBlock(model, { names: [source.name], columns });
          const next = pasted(
            text,
            faults.map(({ name }) => name),
            columns,
            model,
          ).model;
          expect(findDefect(next)).toBeUndefined();
          for (const { name } of faults)
            expect(probabilityOf(eventNamed(next, name))).toEqual(probabilityOf(source));
        }
      }),
    );
  });
});

describe('writing cells', () => {
  it.each<[string, Cells, unknown]>([
    ['e2', { value: '1,5E-3' }, { model: 'fixed', value: 0.0015 }],
    ['e2', { value: '7%' }, { model: 'fixed', value: 0.07 }],
    ['e2', { rate: '1e-5' }, RATE],
    ['e10', { value: '' }, undefined],
    ['e10', { rate: '' }, { model: 'fixed', value: 0.1 }],
    ['e10', { value: '0.1', model: 'Fixed', rate: '1e-5' }, RATE],
    ['timed', { value: '8.39E-02', model: 'Exponential', rate: '2e-5' }, { ...RATE, rate: 2e-5 }],
    ['timed', { value: '', model: 'Exponential', rate: '1e-5' }, RATE],
    ['timed', { rate: '' }, undefined],
    [
      'timed',
      { model: 'glm', onDemand: '0', repairRate: '1' },
      { ...RATE, model: 'glm', onDemand: 0, repairRate: 1 },
    ],
  ])('%s with %j', (name, cells, probability) => {
    expect(probabilityOf(eventNamed(written(name, cells).model, name))).toEqual(probability);
  });

  it.each<[string, Cells, string]>([
    ['e2', { value: '1.5' }, '"e2": Probability must be from 0 to 1'],
    ['e2', { rate: '1,000' }, 'could mean 1 or 1000'],
    ['e2', { model: 'Weibull' }, 'needs a value for “Scale”'],
    ['timed', { value: '0.5', model: 'Exponential' }, 'its model gives 0.0839'],
    ['vote', { k: '1.5' }, 'whole number'],
    ['vote', { type: '2/4' }, 'does not have 4 inputs'],
    ['vote', { type: 'basic' }, 'has inputs'],
    ['e2', { name: 'e10' }, 'already an event'],
    ['mode', { value: '0.5' }, 'true or false'],
  ])('refuses %s with %j', (name, cells, reason) => {
    expect(() => written(name, cells)).toThrow(reason);
  });

  it('tells which events could not take a value, and which lost their model', () => {
    const { model, skipped, remodelled } = pasted('0', namesOf(plant), ['value']);
    expect({ skipped, remodelled }).toEqual({ skipped: ['top', 'vote'], remodelled: ['timed'] });
    expect(eventNamed(model, 'mode')).toMatchObject({ state: false });
  });

  it('renames and retypes in one go', () => {
    const { model } = pasted('all\tAll fail\t3oo3', ['vote'], ['name']);
    expect(eventNamed(model, 'all')).toMatchObject({ label: 'All fail', type: 'atleast', k: 3 });
    expect(eventNamed(model, 'top')).toMatchObject({ inputs: ['all', 'mode'] });
  });
});

describe('placing a block', () => {
  const labels = (model: Model) => [...model.events.values()].map(({ label }) => label ?? '');

  it('keeps empty rows and stray quotes, and drops its own header', () => {
    expect(labels(pasted('Label\r\n"Big" pump\r\n\r\nc\r\n', ['vote'], ['label']).model)).toEqual([
      '',
      '"Big" pump',
      '',
      'c',
      '',
      '',
    ]);
  });

  it('matches rows by name when they come in another order, and never swaps names', () => {
    const { model, renamed } = pasted('e2\ttwo\ne10\tten', ['e10'], ['name']);
    expect(renamed.size).toBe(0);
    expect(labels(model)).toEqual(['', '', 'ten', 'two', '', '']);
    expect(() => pasted('e2\ttwo\nnew\tten', ['e10'], ['name'])).toThrow('has no "new"');
  });

  it('takes names beside numbers as a table of probabilities', () => {
    expect(isTable(plant, parseBlock('e2\t0.2\ne10\t0.3'), 'name')).toBe(true);
    expect(isTable(plant, parseBlock('e2\ttwo'), 'name')).toBe(false);
  });

  it('refuses what does not fit', () => {
    expect(() => pasted('a\nb', ['mode'], ['label'])).toThrow('has 2 rows');
    expect(() => pasted('a\tb', ['mode'], ['latent'])).toThrow('has 2 columns');
  });
});

describe('arranging rows', () => {
  const sorted = (column: Column, descending: boolean) =>
    ({ query: '', filter: 'faults', sort: { column, descending } }) as const;

  it('sorts names as people count, and empty cells last', () => {
    expect(arrange(plant, sorted('name', false))).toEqual(['e2', 'e10', 'timed']);
    expect(arrange(plant, sorted('value', false))).toEqual(['timed', 'e10', 'e2']);
    expect(arrange(plant, sorted('value', true))).toEqual(['e10', 'timed', 'e2']);
  });

  it('keeps a renamed row in its place', () => {
    const by = sorted('name', false);
    expect(follow(arrange(plant, by), plant, renameEvent(plant, 'e2', 'z'), by)).toEqual([
      'z',
      'e10',
      'timed',
    ]);
  });
});
