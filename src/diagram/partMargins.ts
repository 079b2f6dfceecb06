// What is written round a part on a sheet: its heading, and where its top is used.
import { spellList } from '../model/words';
import { BOX_WIDTH, boundsOf, HEADROOM, LABEL_SIZE, SMALL_SIZE, STEM, type Box } from './geometry';
import { small, type Mark } from './marks';
import { isContinuation, type Part } from './parts';
import { measureText, wrapText } from './text';

/** The paragraphs over a gate that starts a part. The first is bold. */
export type Headings = ReadonlyMap<string, readonly string[]>;

/** Room for badges, tabs and rails, which reach past the boxes. */
const SIDE = 10;
const FOOT = 10;
const HEADING_WIDTH = 2 * BOX_WIDTH;
const HEADING_LINE = 15;
const USES_WIDTH = 66;
const USES_LINE = 12;
const USES_LINES = 6;
const USES_GAP = 7;

function headingLines(part: Part, headings: Headings): { text: string; bold: boolean }[] {
  const { top, inputs } = part;
  const opening = isContinuation(part) ? 'Continued: inputs' : 'Inputs';
  const range = inputs ? [`${opening} ${inputs.first} to ${inputs.last} of ${inputs.of}`] : [];
  return [...(headings.get(top) ?? []), ...range].flatMap((paragraph, i) =>
    wrapText(paragraph, HEADING_WIDTH, LABEL_SIZE, { bold: i === 0, maxLines: 3 }).map((text) => ({
      text,
      bold: i === 0,
    })),
  );
}

/** All of a part, as it is now laid out with its top at the origin. */
export function extentOf(part: Part, headings: Headings): Box {
  const { left, right, bottom } = boundsOf(part.occurrences);
  const lines = headingLines(part, headings);
  const half = Math.max(0, ...lines.map(({ text, bold }) => measureText(text, LABEL_SIZE, bold))) / 2;
  const uses = part.used ? BOX_WIDTH / 2 + USES_GAP + USES_WIDTH : 0;
  return {
    left: Math.floor(Math.min(left, -half, -uses)) - SIDE,
    top: -HEADROOM - 2 - lines.length * HEADING_LINE,
    right: Math.ceil(Math.max(right, half)) + SIDE,
    bottom: bottom + FOOT,
  };
}

/** As in "Used on sheets 2, 5 and 8", with as many of the numbers as there is room for. */
function usesLines(noun: string, sheets: readonly number[], width: number): string[] {
  for (let most = Math.min(sheets.length, 40); ; most--) {
    const list = `${noun}${sheets.length > 1 ? 's' : ''} ${spellList(sheets.map(String), most)}`;
    const lines = ['Used on', ...wrapText(list, width, SMALL_SIZE)];
    if (lines.length <= USES_LINES || most <= 1) return lines;
  }
}

/** `sheets` are those that have a transfer to the part, and `noun` is what they are called. */
export function marginMarks(part: Part, headings: Headings, noun: string, sheets: readonly number[]): Mark[] {
  const { left, top } = extentOf(part, headings);
  const marks = headingLines(part, headings).map((line, i): Mark => ({
    ...line,
    x: 0,
    y: top + (i + 1) * HEADING_LINE + 1,
    size: LABEL_SIZE,
    fill: 'text',
  }));
  if (sheets.length === 0) return marks;
  const x = -BOX_WIDTH / 2 - USES_GAP;
  const width = Math.min(BOX_WIDTH, x - left - SIDE);
  const lines = isContinuation(part)
    ? ['Continued', ...wrapText(`from ${noun} ${sheets[0]}`, width, SMALL_SIZE)]
    : usesLines(noun, sheets, width);
  // They end level with the foot of the triangle.
  const last = part.occurrences[0]!.boxHeight + STEM + 26;
  return [
    ...marks,
    ...lines.map((text, i) =>
      small(text, x, last - (lines.length - 1 - i) * USES_LINE, { anchor: 'end', fill: 'text' }),
    ),
  ];
}
