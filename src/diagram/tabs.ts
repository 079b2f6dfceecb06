// What stands on the top left corner of a box: a tab that says its part in a result, and its importance.
import type { Appearance } from './appearance';
import { badgesWidth } from './badges';
import type { Colour } from './colours';
import { BOX_WIDTH, SMALL_SIZE } from './geometry';
import { roundedRectangle, small, type Mark } from './marks';
import { measureText } from './text';

export const NOT_FAILED = 'Does not occur';

export function tabWidth(text: string): number {
  return Math.ceil(measureText(text, SMALL_SIZE, true)) + 10;
}

/** A word on a solid tab that stands on (left, y). */
export function tabMarks(text: string, fill: Colour, left: number, y: number): Mark[] {
  const width = tabWidth(text);
  return [
    { d: roundedRectangle(left, y - 14, width, 15, 2), fill },
    small(text, left + width / 2, y - 3, { fill: 'paper', bold: true }),
  ];
}

/** The fullest form that fits, as in "Violations 2, 5", "V2, 5" or "V2 +1". */
function violationText(numbers: readonly number[], room: number): string {
  const [first, others] = [numbers[0], numbers.length - 1];
  const all = others < 4 ? numbers.join(', ') : `${first} +${others}`;
  const forms = [`${others > 0 ? 'Violations' : 'Violation'} ${all}`, `V${all}`];
  return forms.find((form) => tabWidth(form) <= room) ?? `V${first}${others > 0 ? ` +${others}` : ''}`;
}

export function headMarks({ tone, violations, heat, badges }: Appearance): Mark[] {
  const left = -BOX_WIDTH / 2 - 1;
  const room = BOX_WIDTH + 4 - badgesWidth(badges) - (heat ? tabWidth(heat.text) : 0);
  const tab = violations ? violationText(violations, room) : tone === 'fault' ? 'Fault' : undefined;
  const text = tone === 'working' ? NOT_FAILED : tab;
  const marks = text ? tabMarks(text, tone === 'working' ? 'conflict' : 'danger', left, 0) : [];
  const after = text ? tabWidth(text) + 4 : 1;
  if (heat) marks.push(small(heat.text, left + after, -4, { anchor: 'start', fill: 'text', bold: true }));
  return marks;
}
