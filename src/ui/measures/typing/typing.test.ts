import { describe, expect, it } from 'vitest';
import { arithmeticOf, readingOf } from '../../../model/measures/reading';
import { createModel } from '../../../model/model';
import { completionAt } from './completion';
import { understand } from './understand';

const MODEL = createModel({
  controls: [
    { name: 'flow', label: 'Blood flow', type: 'real', unit: 'l/min' },
    { name: 'gas_flow', type: 'real', unit: 'l/min' },
    { name: 'power', type: 'real', unit: 'mW' },
    { name: 'speed', type: 'integer' },
    { name: 'a', type: 'boolean' },
    { name: 'b', type: 'boolean' },
    { name: 'mode', type: 'choice', values: ['slow', 'fast', 'stand by', 'over'] },
  ],
});
const { controls } = arithmeticOf(MODEL);

describe('plain words', () => {
  it.each([
    ['flow  <=1 -- as typed', 'flow  <=1 -- as typed'],
    ['flow at most 1 l/min', 'flow <= 1'],
    ['Blood flow must not exceed 1,5 L / min.', 'flow <= 1.5'],
    ['flow is no less than .5l/min', 'flow >= 0.5'],
    ['flow is less than or equal to −2', 'flow <= -2'],
    ['flow <= 1 Blood flow', 'flow <= 1'],
    ['flow = 1 - 3 * gas_flow', 'flow = 1 - 3 * gas_flow'],
    ['Keep blood flow above 3 and keep mode slow', 'flow > 3 & mode = slow'],
    ['flow max 1', 'flow <= 1'],
    ['flow ≤ 1', 'flow <= 1'],
    ['flow == 0 || flow <> 2', 'flow = 0 | flow != 2'],
    ['flow is not 0', 'flow != 0'],
    ['a and not b', 'a & !b'],
    ['not flow above 1 and a', '!(flow > 1) & a'],
    ['(a or b) and not (a and b)', '(a | b) & !(a & b)'],
    ['flow between 1 and 3 l/min and a', '1 <= flow <= 3 & a'],
    ['flow is not between 0,5 and 3', '!(0.5 <= flow <= 3)'],
    ['gas flow from 1 to 3', '1 <= gas_flow <= 3'],
    ['flow at least 1 and at most 3', 'flow >= 1 & flow <= 3'],
    ['at most 1 l/min of blood flow', 'flow <= 1'],
    ['flow <= 1 l/min blood flow', 'flow <= 1'],
    ['flow + gas_flow ≤ 9 l/min', 'flow + gas_flow <= 9'],
    ['mode is Slow or stand by', 'mode = slow | mode = "stand by"'],
    ['mode over', 'mode = over'],
    ['a is off and b = true', 'a = FALSE & b = TRUE'],
    ['if a, then flow is 0', 'a -> flow = 0'],
    ['speed in {0,5} and max(speed,1) ≤ 2 × flow', 'speed in {0, 5} & max(speed, 1) <= 2 * flow'],
    ['flow ≤ 1 -- not above\n and a', 'flow <= 1 -- not above\n & a'],
  ])('reads %s', (typed, formula) => {
    expect(understand(typed, controls)).toEqual({ formula });
    expect(readingOf(formula, controls).error).toBeUndefined();
  });

  it.each([
    ['flow at most 500 ml/min', 'ml/min', 'is in l/min'],
    ['flow <= 1 l/min/kg', 'l/min/kg', 'is in l/min'],
    ['flow <= 50 %', '%', 'is in l/min'],
    ['flow <= 5 mW', 'mW', 'is in l/min'],
    ['power <= 5 MW', 'MW', 'is in mW'],
    ['flow between 100 ml/min and 3 l/min', 'ml/min', 'is in l/min'],
    ['flow at least 1 and at most 3 mW', 'mW', 'is in l/min'],
    ['flow + power <= 5 mW', 'mW', 'is in l/min'],
    ['power = 55 mW * flow', 'mW', 'is in l/min'],
    ['60 * flow <= 5 l/min', 'l/min', 'cannot be checked'],
    ['flow <= (5 l/min)', 'l/min', 'cannot be checked'],
    ['flow <= 1 l/min roughly', 'l/min roughly', 'before a remark'],
    ['flow <= 1,000', '1,000', '1000 or 1.000'],
    ['flow <= 2 gas_flow', 'gas_flow', 'put *'],
    ['flow => 1', '=>', 'Write >='],
    ['a or b and a', 'and', 'brackets'],
    ['between 1 and 3', 'between', 'Begin with the control'],
    ['flow between 3 and 1', '3 and 1', 'lower end'],
    ['flow between 1', 'between 1', 'both ends'],
    ['flow must not be below 1 or above 3', 'above', 'control again'],
    ['lower flow below 1', 'lower', 'not understood'],
    ['flow = 2 ± 1', '±', 'not understood'],
    ['flow = 1-3', '= 1-3', '1 minus 3'],
    ['flow about 1', 'about', 'not understood'],
    ['flow <= 1 if leak', 'if', 'own column'],
    ['mode is not slow or fast', 'fast', 'no control'],
    ['a is closed', 'closed', 'true or false'],
    ['flow × speed ≤ 1', '×', 'not linear'],
    ['if a', '', 'Go on with "then"'],
    ['flow at most ', '', 'end of the text'],
    ['flow ≤ 1 −− 2 −', '', 'end of the text'],
    ['('.repeat(5000), '(', 'nested'],
  ])('keeps and explains %s', (typed, marked, reason) => {
    const { formula, mistake } = understand(typed, controls);
    expect([formula, typed.slice(mistake?.from, mistake?.to)]).toEqual([typed, marked]);
    expect(mistake?.reason).toContain(reason);
  });

  it('never throws, and gives a formula that can be read or the text itself, at every keystroke', () => {
    const long =
      'if not (mode in {slow, "stand by"}) then blood flow between -0,5 and 3 l/min or “x” /-- y --/ ≥ [1..2]';
    for (let from = 0; from < long.length; from += 11)
      for (let to = from + 1; to <= long.length; to++) {
        const typed = long.slice(from, to);
        const { formula, mistake } = understand(typed, controls);
        completionAt(typed, typed.length, controls);
        if (mistake || !typed.trim()) expect(formula).toBe(typed);
        else expect(readingOf(formula, controls).error, typed).toBeUndefined();
      }
  });
});

describe('offers', () => {
  it.each([
    [
      'pressure at most 300 mmHg',
      'Add the control pressure',
      'pressure <= 300',
      { type: 'real', unit: 'mmHg' },
    ],
    ['pump rate ≥ 2', 'Add the control pump_rate', 'pump_rate >= 2', { label: 'pump rate' }],
    ['débit < 2', 'Add the control débit', '"débit" < 2', { type: 'real' }],
    ['alarm and not heater', 'Add the controls alarm and heater', 'alarm & !heater', { type: 'boolean' }],
    ['abs(drift) < 2', 'Add the control drift', 'abs(drift) < 2', { type: 'real' }],
    ['clamp is closed', 'Add the control clamp', 'clamp = closed', { values: ['closed', 'open'] }],
    ['gear in {low, high}', 'Add the control gear', 'gear in {low, high}', { values: ['low', 'high'] }],
    ['mode = night', 'Add the value night', 'mode = night', { name: 'mode' }],
    ['speed < 900 rpm', 'Give speed the unit rpm', 'speed < 900', { name: 'mode' }],
    ['flow is 0,5–3 l/min', 'Write between 0,5 and 3', '0.5 <= flow <= 3', { name: 'mode' }],
    ['flwo at most 1', 'Use flow', 'flow <= 1', { name: 'mode' }],
  ])('mends %s', (typed, label, formula, last) => {
    const offer = understand(typed, controls).mistake!.offers[0]!;
    const model = offer.change?.(MODEL) ?? MODEL;
    expect(offer.label).toBe(label);
    expect(understand(offer.text ?? typed, arithmeticOf(model).controls)).toEqual({ formula });
    expect(model.controls!.at(-1)).toMatchObject(last);
  });
});

it.each([
  ['fl', ['flow', 'gas_flow']],
  ['a and blo', ['flow']],
  ['mode = ', ['slow', 'fast', '"stand by"', 'over']],
  ['mode in {fast, s', ['slow', '"stand by"']],
  ['mode is "st', ['"stand by"']],
  ['flow', undefined],
  ['flow a', undefined],
  ['flow <= 1 m', undefined],
  ['flow <= 1m', undefined],
  ['flow <= ', undefined],
  ['a -- fl', undefined],
  ['a is f', undefined],
  ['gear is s', undefined],
])('completes %s', (typed, texts) => {
  expect(completionAt(typed, typed.length, controls)?.suggestions.map(({ text }) => text)).toEqual(texts);
});
