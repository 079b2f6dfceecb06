import fc from 'fast-check';
import { expect, test } from 'vitest';
import { measureText, truncateText, wrapText } from './text';

test('wraps at spaces, then after punctuation', () => {
  expect(wrapText('Leak detection fails on demand', 100, 12)).toEqual(['Leak detection', 'fails on demand']);
  expect(wrapText('PUMP_A_FAILS_TO_START', 100, 12)).toEqual(['PUMP_A_FAILS_', 'TO_START']);
});

test('loses no character, and keeps each line within the width', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 80, size: 'max' }), (text) => {
      const lines = wrapText(text, 120, 12);
      expect(lines.join('').replace(/\s/g, '')).toBe(text.replace(/\s/g, ''));
      for (const line of lines) expect(measureText(line, 12)).toBeLessThanOrEqual(120);
    }),
  );
});

test('says where it cut', () => {
  expect(wrapText('one\ntwo\nthree', 100, 12, { maxLines: 2 })).toEqual(['one', 'two …']);
  expect(truncateText('Oxygenation supervision', 80, 12)).toBe('Oxygenation…');
  expect(truncateText('Leak', 80, 12)).toBe('Leak');
});
