import type { Colour } from './colours';
import { small, THIN, type Mark } from './marks';
import { symbolMarks } from './symbols';

/** The triangle that stands for a gate drawn elsewhere. `leadsTo` names the sheet. */
export function transferInMarks(
  number: string,
  y: number,
  style: Parameters<typeof symbolMarks>[2],
  leadsTo?: string,
): Mark[] {
  const inside = number.length <= 3;
  const marks = symbolMarks('transfer', y, { ...style, word: inside ? number : '' });
  if (!inside) marks.push(small(number, -24, y + 31, { anchor: 'end', fill: 'text', bold: true }));
  if (leadsTo) marks.push(small(leadsTo, -14, y + 15, { anchor: 'end', fill: 'text' }));
  return marks;
}

/** The triangle at the side of a gate that transfers lead to. */
export function transferOutMarks(number: string, x: number, y: number, stroke: Colour = 'line'): Mark[] {
  const apex = x - 44;
  return [
    { d: `M${x} ${y - 4}H${apex}v5`, stroke, width: THIN },
    { d: `M${apex} ${y + 1}l16 26h-32z`, fill: 'paper', stroke, width: THIN },
    small(number, apex, number.length > 2 ? y + 38 : y + 24, { fill: 'text', bold: true }),
  ];
}
