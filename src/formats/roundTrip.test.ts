import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { byName, createModel } from '../model/model';
import { and, basic, house, or, tree } from '../model/testing/build';
import type { Model, TreeEvent } from '../model/types';
import { writeFaultline } from './faultline/write';
import { modelMetadata } from './svg';
import { file, read } from './testing/files';
import { hostileModel } from './testing/hostile';
import { open } from './testing/workbooks';
import { writeModel, writeModelFile } from './write';

const RUNS = { numRuns: Number(process.env.RUNS ?? 150) };
const ALL = { measures: true, latent: true };

function through(extension: string, model: Model): Model {
  return read(`copy${extension}`, writeModel(model, `copy${extension}`).text).model;
}

/** Compares as text, so that the order of events counts too. */
function expectSame(actual: Model, expected: Model): void {
  expect(writeFaultline(actual)).toBe(writeFaultline(expected));
}

function mapEvents(model: Model, change: (event: TreeEvent) => TreeEvent): Model {
  return { ...model, events: byName([...model.events.values()].map(change)) };
}

describe('what we write, we reopen', () => {
  it('as .faultline', () => {
    fc.assert(
      fc.property(hostileModel(ALL), (model) => {
        expect(through('.faultline', model)).toEqual(model);
      }),
      RUNS,
    );
  });

  it('from the metadata of an SVG', () => {
    const reopen = (model: Model) => read('copy.svg', `<svg>${modelMetadata(model)}<g/></svg>`).model;
    fc.assert(
      fc.property(hostileModel(ALL), (model) => expectSame(reopen(model), model)),
      RUNS,
    );
  });

  it('as Open-PSA', () => {
    fc.assert(
      fc.property(hostileModel(ALL), (model) => expectSame(through('.xml', model), model)),
      RUNS,
    );
  });

  it.each(['.csv', '.tsv', '.xlsx'])(
    'as %s, but for the heading and the words of dependencies',
    async (extension) => {
      const property = fc.asyncProperty(hostileModel({ groups: false, latent: true }), async (model) => {
        const dependencies = [...model.dependencies.values()].map(({ name, independent }) => ({
          name,
          independent,
        }));
        const { missionTime, events } = model;
        const name = `copy${extension}`;
        const { content } = await writeModelFile(model, name);
        const source = typeof content === 'string' ? file(name, content) : { name, bytes: content };
        expectSame(
          (await open(source)).model,
          createModel({ title: 'copy', missionTime, events: events.values(), dependencies }),
        );
      });
      await fc.assert(property, RUNS);
    },
  );

  it('as Galileo', () => {
    const property = fc.property(
      hostileModel({ groups: false, negation: false, conflicts: false }),
      (drawn) => {
        const model = mapEvents(drawn, (event) => (event.kind === 'house' ? basic(event.name, 1) : event));
        expectSame(through('.dft', model), model);
      },
    );
    fc.assert(property, RUNS);
  });

  it('as FTAP, though not in the order of its events', () => {
    const property = fc.property(hostileModel({ groups: false, conflicts: false }), (drawn) => {
      const model = mapEvents(drawn, (event) =>
        event.kind === 'gate' && event.type === 'xor' && event.inputs.length > 1
          ? { ...event, type: 'nor' }
          : event,
      );
      const { dataWarnings = [], ...reopened } = through('.ftp', model);
      expect(reopened).toEqual(model);
      expect(dataWarnings.filter((warning) => !warning.includes('gives no probability'))).toEqual([]);
    });
    fc.assert(property, RUNS);
  });

  it.each(['.faultline', '.csv'])('an unfinished model, as %s', (extension) => {
    const model = createModel({
      title: 'copy',
      events: [
        or('top', 'empty', 'vote', 'd'),
        and('empty'),
        { kind: 'gate', name: 'vote', type: 'atleast', k: 3, inputs: ['h'] },
        { kind: 'dependent', name: 'd', dependency: 'acts' },
        house('h', false),
      ],
      dependencies: [{ name: 'acts' }],
    });
    expectSame(through(extension, model), model);
  });

  it.each(['.faultline', '.xml', '.dft', '.ftp', '.csv'])('a chain of 50,000 gates, as %s', (extension) => {
    const chain = tree(Array.from({ length: 50_000 }, (_, i) => or(`g${i}`, `g${i + 1}`)));
    expect(through(extension, chain).events.get('g49999')).toEqual(or('g49999', 'g50000'));
  });
});
