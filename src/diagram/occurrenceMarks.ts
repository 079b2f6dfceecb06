import { isLit, type Appearance, type HighlightTone } from './appearance';
import { badgeMarks } from './badges';
import { changeMarks } from './changeMarks';
import type { Colour } from './colours';
import { BOX_WIDTH, LABEL_SIZE, LINE_HEIGHT, NAME_HEIGHT, SMALL_SIZE, STEM, SYMBOL_HEIGHT } from './geometry';
import { circle, dimmed, HEAVY, MEDIUM, roundedRectangle, small, THIN, type Mark } from './marks';
import { symbolMarks } from './symbols';
import { headMarks } from './tabs';
import { heldWidth, truncateMiddle, wrapText } from './text';
import { transferInMarks, transferOutMarks } from './transferMarks';

const HALF = BOX_WIDTH / 2;

interface Pen {
  readonly stroke: Colour;
  readonly fill: Colour;
  readonly width: number;
}

function penOf(tone: HighlightTone): Pen {
  if (isLit(tone)) return { stroke: 'danger', fill: 'dangerSoft', width: HEAVY };
  if (tone === 'violated') return { stroke: 'danger', fill: 'paper', width: MEDIUM };
  if (tone === 'working') return { stroke: 'conflict', fill: 'paper', width: MEDIUM };
  return { stroke: 'line', fill: 'paper', width: THIN };
}

function boxMarks({ lines, name, boxHeight, symbol, tone, heat }: Appearance): Mark[] {
  const { stroke, fill, width } = penOf(tone);
  const oval = symbol === 'condition';
  const outline = roundedRectangle(-HALF, 0, BOX_WIDTH, boxHeight, oval ? Math.min(26, boxHeight / 2) : 2);
  const labelHeight = boxHeight - (name === undefined ? 0 : NAME_HEIGHT);
  const marks: Mark[] = [{ d: outline, fill }];
  if (name !== undefined && !oval && fill === 'paper')
    marks.push({ d: `M${-HALF} ${labelHeight}h${BOX_WIDTH}v${NAME_HEIGHT}h${-BOX_WIDTH}z`, fill: 'strip' });
  if (heat) marks.push({ d: outline, fill: 'heat', opacity: 0.06 + 0.64 * heat.level });
  // Dashed, since what the box says does not happen.
  marks.push({ d: outline, stroke, width, dashed: tone === 'working' });
  const first = (labelHeight - lines.length * LINE_HEIGHT) / 2 + 11.2;
  lines.forEach((text, i) => {
    const held = heldWidth(text, BOX_WIDTH - 4, LABEL_SIZE);
    marks.push({ text, x: 0, y: first + i * LINE_HEIGHT, size: LABEL_SIZE, fill: 'text', held });
  });
  if (name !== undefined) {
    const room = BOX_WIDTH - (oval ? 36 : 8);
    const text = truncateMiddle(name, room, SMALL_SIZE);
    const held = heldWidth(text, room + 4, SMALL_SIZE);
    marks.push(small(text, 0, boxHeight - 4.5, { fill: heat ? 'text' : 'textMuted', held }));
  }
  return marks;
}

function faultCross(y: number, stroke: Colour): Mark {
  return { d: `M-6 ${y - 6}l12 12m0 -12l-12 12`, stroke, width: HEAVY };
}

/** As in "by M2," over "M3, M5". */
function rivalLines(rivals: readonly number[]): string[] {
  const [first, ...others] = rivals.map((number) => `M${number}`);
  if (others.length === 0) return first ? [`by ${first}`] : [];
  const rest = others.length > 2 || rivals.at(-1)! > 9 ? [others[0], ...(others[1] ? ['…'] : [])] : others;
  return [`by ${first},`, rest.join(', ')];
}

/** Why a figure is not what a reader would expect, in two short lines. */
function reasonOf({ symbol, badges, rivals, sharedCause }: Appearance): string[] {
  if (rivals) return rivalLines(rivals);
  const number = symbol === 'dependent' ? badges.find(({ role }) => role === 'D')?.numbers[0] : undefined;
  if (number !== undefined) return [`if C${number},`, number < 10 ? `unless I${number}` : `not I${number}`];
  return sharedCause ? ['shared', 'cause'] : [];
}

/** The probability and its reason, to the right of the symbol and centred on the baseline `y`. */
function sideMarks(appearance: Appearance, y: number): Mark[] {
  const { probability, symbol } = appearance;
  const lines = [...(probability ? [probability] : []), ...reasonOf(appearance)];
  // The words leave a gap for a conflict's arrow, and for the line to an inhibit gate's condition.
  const offsets =
    symbol === 'dependent' || symbol === 'inhibit'
      ? [-11, 8, 18].slice(probability ? 0 : 1)
      : lines.map((_, i) => 11.5 * (i - (lines.length - 1) / 2));
  return lines.map((text, i) => small(text, 26, y + offsets[i]!, { anchor: 'start' }));
}

/** What there is room for to the left of a symbol. */
const REMARK_WIDTH = 50;

function underBoxMarks(appearance: Appearance): Mark[] {
  const { boxHeight, symbol, cut, tone, transfer, uses, probability } = appearance;
  if (cut === 'working') return [];
  if (symbol === 'condition') {
    const notes = [uses && `×${uses}`, probability].filter(Boolean).join('  ');
    return notes ? [small(notes, 0, boxHeight + 12)] : [];
  }
  const { stroke, fill, width } = penOf(tone);
  const y = boxHeight + STEM;
  const style = { stroke, width, fill: fill === 'paper' ? undefined : fill };
  const marks: Mark[] = [{ d: `M0 ${boxHeight}V${y}`, stroke, width }];
  if (appearance.tree !== undefined) {
    const name = truncateMiddle(appearance.tree, BOX_WIDTH - 12, SMALL_SIZE);
    marks.push(
      ...symbolMarks('transfer', y, { ...style, word: '' }),
      small(name, 0, y + SYMBOL_HEIGHT + 9, { fill: 'text', bold: true }),
    );
  } else if (cut === 'transfer' || cut === 'continued') {
    marks.push(...transferInMarks(String(transfer ?? ''), y, style, appearance.leadsTo));
  } else {
    if (transfer !== undefined) marks.push(...transferOutMarks(String(transfer), 0, y, stroke));
    const leaf = symbol === 'basic' || symbol === 'undeveloped';
    const solid = leaf && tone === 'fault';
    const fed = appearance.fed || cut === 'folded';
    marks.push(
      ...symbolMarks(symbol, y, { ...style, word: appearance.word, fed, ...(solid && { fill: 'danger' }) }),
    );
    if (solid || (leaf && appearance.violations)) marks.push(faultCross(y + 17, solid ? 'paper' : 'danger'));
  }
  if (cut === 'folded') marks.push(...foldMarks(y + SYMBOL_HEIGHT, stroke));
  if (uses) marks.push(small(`×${uses}`, -26, y + 21, { anchor: 'end', bold: true }));
  wrapText(appearance.heat?.remark ?? '', REMARK_WIDTH, SMALL_SIZE).forEach((text, i) =>
    marks.push(small(text, -19, y + 1 + 10 * i, { anchor: 'end', fill: 'text' })),
  );
  return [...marks, ...sideMarks(appearance, y + 21)];
}

/** Three dots, for inputs that are not drawn. */
export function foldMarks(y: number, fill: Colour = 'line'): Mark[] {
  return [{ d: [-7, 0, 7].map((x) => circle(x, y + 7, 1.8)).join(''), fill }];
}

export function problemMarks(severity: 'error' | 'warning', x: number, y: number): Mark[] {
  const shape = severity === 'error' ? circle(x, y, 8) : `M${x} ${y - 9}l9.5 16h-19z`;
  return [
    { d: shape, fill: severity === 'error' ? 'danger' : 'warning', stroke: 'paper', width: 1 },
    small('!', x, y + (severity === 'error' ? 3.8 : 5), { fill: 'paper', bold: true }),
  ];
}

/** One occurrence, with the middle of the top of its box at the origin. */
export function occurrenceMarks(appearance: Appearance): Mark[] {
  const { tone, problem, boxHeight } = appearance;
  // What does not occur calls nothing, and its tab needs the room.
  const badges = appearance.badges.filter(({ role }) => tone !== 'working' || role !== 'call');
  const body = [...underBoxMarks(appearance), ...boxMarks(appearance)];
  const marks = [...(tone === 'dim' ? body.map(dimmed) : body), ...headMarks(appearance)];
  if (appearance.change) marks.push(...changeMarks(appearance.change, boxHeight));
  if (problem) marks.push(...problemMarks(problem.severity, -HALF + 3, boxHeight + 1));
  return [...marks, ...badgeMarks(badges, HALF + 4, -4)];
}
