/**
 * The first four share their advance widths, so text wraps alike everywhere without being measured there.
 * The fifth comes close, on a Linux that has none of them.
 */
export const FONT_FAMILY = "Arial, 'Liberation Sans', Helvetica, Arimo, 'DejaVu Sans Condensed', sans-serif";

/** Without any of them, the fallback is usually DejaVu Sans, in which prose is up to this much wider. */
export const FALLBACK_STRETCH = 1.18;
/** Its narrow letters gain more, and a short line may be made of them. */
const LETTER_STRETCH = 1.5;

// Thousandths of an em, for the characters from space to tilde.
const REGULAR = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556,
  556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278,
  500, 667, 556, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469,
  556, 333, 556, 556, 500, 556, 556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500,
  278, 556, 500, 722, 500, 500, 500, 334, 260, 334, 584,
];
const BOLD = [
  278, 333, 474, 556, 556, 889, 722, 238, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556,
  556, 556, 556, 556, 556, 333, 333, 584, 584, 584, 611, 975, 722, 722, 722, 722, 667, 611, 778, 722, 278,
  556, 722, 611, 833, 722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 333, 278, 333, 584,
  556, 333, 556, 611, 556, 611, 556, 333, 611, 611, 278, 278, 556, 278, 889, 611, 611, 611, 611, 389, 556,
  333, 611, 556, 778, 556, 556, 500, 389, 280, 389, 584,
];

/** Characters that belong to the one before them: accents, joiners and variation selectors. */
const ATTACHED = /\p{M}|\p{Cf}/u;

function advance(character: string, bold: boolean): number {
  const code = character.codePointAt(0)!;
  const widths = bold ? BOLD : REGULAR;
  const known = widths[code - 32];
  if (known !== undefined) return known;
  if (ATTACHED.test(character)) return 0;
  const unaccented = widths[character.normalize('NFD').charCodeAt(0) - 32];
  if (unaccented !== undefined) return unaccented;
  // Estimates err on the wide side, so that text stays within its box.
  if (code >= 0x1f000) return 1300;
  if (code >= 0x2000) return 1000;
  return character === character.toLowerCase() ? 640 : 800;
}

/** The width of one line of text, in the units of `size`. */
export function measureText(text: string, size: number, bold = false): number {
  let width = 0;
  for (const character of text) width += advance(character, bold);
  return (width * size) / 1000;
}

/** The width to hold a line to, where a fallback font could make it wider than its room. */
export function heldWidth(text: string, room: number, size: number): number | undefined {
  const width = measureText(text, size);
  // Other characters' widths are estimates, and holding a line to those would stretch it in every font.
  return width * LETTER_STRETCH > room && /^[ -~…]*$/.test(text) ? width : undefined;
}

/** How many code units from the start of `text` fit in `width`: at least one character's. */
function fittingLength(text: string, width: number, size: number, bold: boolean): number {
  let room = (width * 1000) / size;
  let length = 0;
  for (const character of text) {
    const needed = advance(character, bold);
    room -= needed;
    if (room < 0 && needed > 0 && length > 0) break;
    length += character.length;
  }
  return length;
}

/** One line that fits in `width`, ending in an ellipsis if it was cut. */
export function truncateText(text: string, width: number, size: number, bold = false): string {
  const line = text.replace(/\s+/g, ' ');
  if (fittingLength(line, width, size, bold) === line.length) return line;
  return `${line.slice(0, fittingLength(line, width - size, size, bold)).trimEnd()}…`;
}

/** As `truncateText`, but it keeps both ends, since names often differ only at the last. */
export function truncateMiddle(text: string, width: number, size: number): string {
  if (measureText(text, size) <= width) return text;
  const half = (width - size) / 2;
  const ending = fittingLength(Array.from(text).reverse().join(''), half, size, false);
  return `${text.slice(0, fittingLength(text, half, size, false))}…${text.slice(-ending)}`;
}

/** Where to end a line of which `length` code units fit: at a space, else after punctuation, else anywhere. */
function breakAt(text: string, length: number): number {
  if (length === text.length) return length;
  const space = text.lastIndexOf(' ', length);
  if (space > 0) return space;
  const joint = text.slice(0, length).search(/[-_./,:][^-_./,:]*$/);
  return joint >= length / 3 ? joint + 1 : length;
}

interface WrapOptions {
  readonly bold?: boolean;
  /** Past this, the last line ends in an ellipsis. */
  readonly maxLines?: number;
}

/** Lines no wider than `width`. Line breaks in the text are kept, and other white space is collapsed. */
export function wrapText(
  text: string,
  width: number,
  size: number,
  { bold = false, maxLines = Infinity }: WrapOptions = {},
): string[] {
  const lines: string[] = [];
  for (const paragraph of text.split(/[\r\n]+/)) {
    let rest = paragraph.replace(/\s+/g, ' ').trim();
    while (rest) {
      if (lines.length >= maxLines) {
        lines.push(truncateText(`${lines.pop()} …`, width, size, bold));
        return lines;
      }
      const end = breakAt(rest, fittingLength(rest, width, size, bold));
      lines.push(rest.slice(0, end));
      rest = rest.slice(end).trimStart();
    }
  }
  return lines;
}
