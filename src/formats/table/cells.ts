import { inlineJson, parseString } from '../faultline/json';

// A spreadsheet runs a cell that starts with = + - or @, and takes a leading apostrophe to mean
// "this is text". Text that a table would lose, such as outer spaces, follows the apostrophe in JSON.

const FORMULA = /^[=+\-@'＝＋－＠]/;
const FRAGILE = /^\s|\s$|[^\P{Cc}\n\t]|[\p{Cs}\ufeff]/u;

export function protectCell(text: string): string {
  if (FRAGILE.test(text)) return `'${inlineJson(text)}`;
  return FORMULA.test(text) ? `'${text}` : text;
}

export function restoreCell(cell: string): string {
  const text = cell.trim();
  if (!text.startsWith("'")) return text;
  const rest = text.slice(1);
  return FORMULA.test(rest) ? rest : (parseString(rest) ?? text);
}

/** As in `pump; valve; "a; b"`. */
export function joinNames(names: readonly string[]): string {
  const isPlain = (name: string): boolean => !/[;"\n\t]/.test(name) && protectCell(name) === name;
  return names.map((name) => (isPlain(name) ? name : inlineJson(name))).join('; ');
}

/** Splits on semicolons and line ends outside quotes. */
export function piecesOf(cell: string): string[] {
  const pieces = [''];
  for (const [token] of cell.matchAll(/"[^"\\]*(?:\\.[^"\\]*)*"?|[;\n]|[^;\n"]+/g)) {
    if (token === ';' || token === '\n') pieces.push('');
    else pieces[pieces.length - 1] += token;
  }
  return pieces.map((piece) => piece.trim()).filter(Boolean);
}

/** As in `['a', 'b']`, which is how a script prints a list. */
function unbracketed(cell: string): string[] | undefined {
  const inner = /^\[(.*)\]$|^\((.*,.*)\)$/s.exec(cell);
  return (inner?.[1] ?? inner?.[2])
    ?.split(',')
    .map((part) => part.trim().replace(/^(['"])(.*)\1$/, '$2'))
    .filter(Boolean);
}

/**
 * The names in a cell. People part them by semicolons, commas, bars or spaces, and names may hold
 * any of these, so text is only split further while it is not a name that the table knows, or
 * if `spaced` says that the table parts its names by spaces.
 */
export function splitNames(cell: string, isKnown: (name: string) => boolean, spaced = false): string[] {
  const split = (text: string, separators: readonly RegExp[]): string[] => {
    const quoted = parseString(text);
    if (quoted !== undefined) return [quoted];
    const [separator, ...finer] = separators;
    if (isKnown(text) || !separator) return [text];
    const parts = text.split(separator).map((part) => part.trim());
    return parts.filter(Boolean).flatMap((part) => split(part, finer));
  };
  const pieces = piecesOf(cell);
  const names = pieces.flatMap((piece) => split(piece, [/\|/, /,/]));
  if (names.every(isKnown)) return names;
  if (isKnown(cell)) return [cell];
  return (
    unbracketed(cell) ??
    names.flatMap((name) => {
      const words = split(name, [/\s/]);
      return spaced || words.every(isKnown) ? words : [name];
    })
  );
}
