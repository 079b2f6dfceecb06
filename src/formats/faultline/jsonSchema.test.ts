import { readdirSync, readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import { expect, it } from 'vitest';
import { read, refusal, sampleText } from '../testing/files';
import { faultlineJsonSchema } from './jsonSchema';
import { FORMAT_VERSION } from './migrations';

const validate = new Ajv({ strict: true }).compile(faultlineJsonSchema());

const STORED = ['src/formats/samples', 'public/examples'].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith('.faultline'))
    .map((name) => `${folder}/${name}`),
);

it.each(STORED)('takes %s', (path) => {
  validate(JSON.parse(readFileSync(path, 'utf8')));
  expect(validate.errors).toBeNull();
});

it('asks for no more than the reader does', () => {
  const least = { format: 'faultline', version: FORMAT_VERSION, title: '', missionTime: 0, events: [] };
  expect(validate(least)).toBe(true);
  expect(read('a.faultline', JSON.stringify(least)).model.events.size).toBe(0);
});

it.each([
  ['"format": "faultline"', '"format": "other"'],
  ['"version": 1', '"version": 0'],
  ['"version": 1', `"version": ${FORMAT_VERSION + 1}`],
  ['"revision"', '"colour"'],
  ['"missionTime": 720', '"missionTime": -1'],
  ['"name": "__proto__"', '"name": ""'],
  ['"k": 2', '"k": 1.5'],
  ['"k": 2', '"k": 0'],
  [', "state": true', ''],
  ['"value": 1e-7', '"value": 7'],
  ['"shape": 1.5', '"shape": 0'],
  ['"factors": [0.1]', '"factors": [2]'],
  ['["runaway", "guard"]', '["guard", "guard"]'],
])('refuses %s as %s, as the reader does', (from, to) => {
  const text = sampleText('version-1.faultline').replace(from, to);
  expect(validate(JSON.parse(text))).toBe(false);
  expect(refusal(() => read('a.faultline', text))).toContain('a.faultline, line');
});
