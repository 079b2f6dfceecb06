import { describe, expect, it } from 'vitest';
import { byName } from '../model/model';
import { FIELDS, valueOf, visitFields, type Field } from '../model/fields';
import { and, tree } from '../model/testing/build';
import type { Model, Named, TreeEvent } from '../model/types';
import { fieldsText, omissions, TREE } from './omissions';
import type { Format } from './registry';
import { EVERY_FIELD_2, WITH_EVERY_FIELD } from './testing/everyField';
import { read, refusal } from './testing/files';
import { TEXT_OUTPUTS, writeModel } from './write';

const UNGROUPED: Model = {
  ...WITH_EVERY_FIELD,
  commonCauses: new Map(),
  controls: [],
  laws: [],
  measures: [],
};

function forGalileo(event: TreeEvent): TreeEvent {
  if (event.kind === 'basic') return { ...event, latent: undefined };
  if (event.kind === 'house' || event.kind === 'dependent') return { kind: 'basic', name: event.name };
  return event.kind === 'gate' && /^(not|nand|nor|xor)$/.test(event.type) ? { ...event, type: 'or' } : event;
}

function forFtap(event: TreeEvent): TreeEvent {
  const isRefused =
    event.kind === 'basic' || event.kind === 'dependent' || (event.kind === 'gate' && event.type === 'xor');
  return isRefused ? forGalileo(event) : event;
}

/** Without what the format refuses. */
const WRITABLE: { [F in Format]?: Model } = {
  table: UNGROUPED,
  ftap: {
    ...UNGROUPED,
    dependencies: new Map(),
    events: byName([...UNGROUPED.events.values()].map(forFtap)),
  },
  galileo: {
    ...UNGROUPED,
    dependencies: new Map(),
    events: byName([...UNGROUPED.events.values()].map(forGalileo)),
  },
};

/** Each value of the field, under the name of its event, group or dependency. Records count field by field. */
function valuesIn(model: Model, field: Field): [string, unknown][] {
  const values: [string, unknown][] = [];
  let owner = '';
  visitFields(model, (visited, record) => {
    if (visited.key === 'name') owner = (record as Named).name;
    if (visited === field)
      values.push([field.record === 'model' ? '' : owner, field.holds ? true : valueOf(record, field)]);
    return true;
  });
  return values;
}

/** The field, and those that hold its record. */
function withHolders(field: Field): Field[] {
  return [field, ...FIELDS.filter(({ holds }) => holds === field.record).flatMap(withHolders)];
}

describe.each(TEXT_OUTPUTS)('$extension', ({ extension, format }) => {
  const model = WRITABLE[format] ?? WITH_EVERY_FIELD;
  const { text, notices } = writeModel(model, `copy${extension}`);
  const reopened = read(`copy${extension}`, text).model;
  const told = (start: RegExp, words: string): boolean =>
    notices.some(({ message }) => start.test(message) && message.includes(words));

  it.each(FIELDS.filter((field) => valuesIn(model, field).length > 0))('keeps $id, or says so', (field) => {
    const isNamed = withHolders(field).some((it) => told(/^Left out/, fieldsText(model, [it])));
    const isTold = field.key.endsWith('Warnings')
      ? told(/^The exported file does not keep this warning/, '')
      : isNamed;
    const untold = isTold ? [] : valuesIn(model, field);
    expect(valuesIn(reopened, field)).toEqual(expect.arrayContaining(untold));
  });
});

describe('a field that a format does not declare', () => {
  const model = tree([
    and('top', 'a', 'b'),
    { kind: 'basic', name: 'a', note: 'Seen', probability: { model: 'fixed', value: 0.1 } },
  ]);
  const all = { ...TREE, model: ['title', 'missionTime', 'events'] } as const;

  it('is named, with a warning if it holds numbers', () => {
    expect(omissions(model, 'Other', all)).toEqual([]);
    expect(omissions(model, 'Other', { ...all, fault: ['name', 'kind'] })).toEqual([
      {
        message:
          'Left out, though the probabilities could differ for it: the probability of basic and undeveloped events.',
        affectsResults: true,
        numbersOnly: true,
      },
      {
        message: 'Left out, with no effect on the results: the note of basic and undeveloped events.',
        affectsResults: false,
      },
    ]);
  });

  it('stops the export if it is logic', () => {
    expect(refusal(() => omissions(model, 'Other', { ...all, gate: ['name', 'kind', 'inputs'] }))).toBe(
      'Other files cannot hold the type of gates, which could change the results. Use .faultline instead.',
    );
  });
});

it('words what a table leaves out', () => {
  expect(writeModel({ ...EVERY_FIELD_2, commonCauses: new Map() }, 'a.csv').notices[0]!.message).toBe(
    'Left out, with no effect on the results: the title, the description, the revision, the labels and notes of dependencies, 2 reviews of violations, 4 answers to doubts, the design, the state machine and the positions of loose events.',
  );
});
