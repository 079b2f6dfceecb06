import { expect, it } from 'vitest';
import { createModel } from '../../../model/model';
import { setValues, valuesText } from './values';

const values = ['slow', 'fast', 'a, b'];
const MODEL = createModel({ controls: [{ name: 'mode', type: 'choice', values }], laws: ['mode != fast'] });

it.each([
  [valuesText(values), values, 'mode != fast'],
  ['slow; full speed, "a, b",', ['slow', 'full speed', 'a, b'], 'mode != "full speed"'],
  ['fast, slow', ['fast', 'slow'], 'mode != fast'],
  ['slow, medium, fast', ['slow', 'medium', 'fast'], 'mode != fast'],
  ['slow, "a, b"', ['slow', 'a, b'], 'mode != fast'],
])('reads the values %s', (text, read, law) => {
  expect(setValues(MODEL, 'mode', text)).toMatchObject({ controls: [{ values: read }], laws: [law] });
});
