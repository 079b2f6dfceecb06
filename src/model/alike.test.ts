import fc from 'fast-check';
import { expect, test } from 'vitest';
import { beginsLikeAnother } from './alike';
import { quoted } from './differences';
import { captionIn, captionOf, createModel, eventNamed } from './model';
import { basic } from './testing/build';

const labelled = (labels: Record<string, string | undefined>) =>
  createModel({ events: Object.entries(labels).map(([name, label]) => ({ ...basic(name), label })) });

const captions = (labels: Record<string, string | undefined>) => {
  const model = labelled(labels);
  return Object.keys(labels).map((name) => captionOf(model, name));
};

test('a label gets its name only where it reads as another label or name', () => {
  expect(captions({ a: 'Leak', b: 'Leak', c: 'Fire' })).toEqual(['Leak (a)', 'Leak (b)', 'Fire']);
  expect(captions({ a: 'Pump 1', b: ' pump1' })).toEqual(['Pump 1 (a)', ' pump1 (b)']);
  expect(captions({ a: 'Pump', pump: undefined })).toEqual(['Pump (a)', 'pump']);
  expect(captions({ a: 'Pump', Pump: 'Pump' })).toEqual(['Pump (a)', 'Pump']);
  expect(captions({ pump: 'Pump' })).toEqual(['Pump']);
});

test('dependencies and groups are told apart from their own kind', () => {
  const { dependencies } = createModel({
    events: [{ ...basic('a'), label: 'Priority' }],
    dependencies: [
      { name: 'd1', label: 'Override' },
      { name: 'd2', label: 'Override' },
      { name: 'd3', label: 'Priority' },
    ],
  });
  expect([...dependencies.values()].map((it) => captionIn(dependencies, it))).toEqual([
    'Override (d1)',
    'Override (d2)',
    'Priority',
  ]);
});

test('the captions of a model do not depend on the models that were asked about before', () => {
  const labels = fc.dictionary(
    fc.constantFrom('a', 'b', 'c', 'd'),
    fc.constantFrom('A', 'x', 'X', 'y', undefined),
  );
  fc.assert(
    fc.property(fc.array(labels), (all) => {
      const models = all.map(labelled);
      for (const model of [...models, ...models])
        for (const { name, label } of model.events.values()) {
          const alike = [...model.events.values()].some(
            (other) =>
              other.name !== name && [other.name, other.label?.toLowerCase()].includes(label?.toLowerCase()),
          );
          expect(captionOf(model, name)).toBe(label && alike ? `${label} (${name})` : (label ?? name));
        }
    }),
  );
});

test('a label that is cut short keeps its name', () => {
  const long = 'The emergency feedwater pump of the first loop fails to';
  const model = labelled({ a: `${long} start`, b: `${long} run` });
  const a = eventNamed(model, 'a');
  expect(quoted(model.events, a)).toMatch(/… \(a\)”$/);
  expect(beginsLikeAnother(model.events, a, long.length)).toBe(true);
  expect(beginsLikeAnother(model.events, a, long.length + 2)).toBe(false);
});
