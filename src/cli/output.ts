// The only file that writes to the terminal. Names, labels and file names come from anyone, and must not be
// able to steer it or to pass for a line of the result. So text is given line by line, and a control
// character within a line, a line break included, is spelt out.
import type { Message } from '../api/context';

/** A command's action sets `process.exitCode` to one of these, or throws an `InputError` for `badInput`. */
export const EXIT = { done: 0, finding: 1, badInput: 2, unfinished: 3 } as const;

/** One line, or several. */
export type Lines = string | readonly string[];

/** C0, DEL and C1, the separators of lines and paragraphs, and what reorders text on the screen. */
const CONTROLS = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu;

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** The escapes are JSON's, so this leaves the value of a line of JSON as it is. */
function printable(line: string): string {
  return line.replace(
    CONTROLS,
    (control) => SHORT_ESCAPES[control] ?? `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

let progressShown = false;

/** Shows one line that the next replaces, on a terminal only. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY) return;
  const line = printable(text).slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(`\r\x1b[K${line}`);
  progressShown = line !== '';
}

export function clearProgress(): void {
  if (progressShown) showProgress('');
}

function write(stream: NodeJS.WriteStream, lines: Lines): void {
  clearProgress();
  stream.write((typeof lines === 'string' ? [lines] : lines).map((line) => `${printable(line)}\n`).join(''));
}

export function print(lines: Lines): void {
  write(process.stdout, lines);
}

export function warn(lines: Lines): void {
  write(process.stderr, lines);
}

export function tell({ level, text }: Message): void {
  warn(`${level}: ${text}`);
}

/** Prints the groups of lines with an empty line between them. */
export function printParagraphs(paragraphs: readonly (readonly string[])[]): void {
  print(paragraphs.flatMap((lines, i) => (i === 0 ? lines : ['', ...lines])));
}

/** Of any one list, in the text. */
const MOST_PRINTED = 500;

export function* listing<T>(items: readonly T[], linesOf: (item: T) => string[]): Generator<string> {
  for (const item of items.slice(0, MOST_PRINTED)) yield* linesOf(item);
  if (items.length > MOST_PRINTED) yield `  … and ${items.length - MOST_PRINTED} more, which --json lists.`;
}

export function printJson(value: object): void {
  print(JSON.stringify(value));
}

/** A reader such as `head` may leave early. The exit code must still be the result's. */
export function outliveReaders(): void {
  for (const stream of [process.stdout, process.stderr])
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') throw error;
    });
}
