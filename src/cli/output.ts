/** A command's action sets `process.exitCode` to one of these, or throws an `InputError` for `badInput`. */
export const EXIT = { done: 0, finding: 1, badInput: 2, unfinished: 3 } as const;

/** Names and labels come from files, and must not be able to steer the terminal. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\uFFFD');
}

let progressShown = false;

/** Shows one line that the next replaces, on a terminal only. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY) return;
  const line = printable(text)
    .replace(/\s+/g, ' ')
    .slice(0, (process.stderr.columns || 80) - 1);
  process.stderr.write(`\r\x1b[K${line}`);
  progressShown = line !== '';
}

export function clearProgress(): void {
  if (progressShown) showProgress('');
}

export function print(text: string): void {
  clearProgress();
  process.stdout.write(`${printable(text)}\n`);
}

export function warn(text: string): void {
  clearProgress();
  process.stderr.write(`${printable(text)}\n`);
}

/** A bigint is written as a number up to 2^53, and as a decimal string past it. Infinity is written as null. */
export function printJson(value: unknown): void {
  const counted = (_: string, field: unknown): unknown => {
    if (typeof field !== 'bigint') return field;
    return field <= 2n ** 53n ? Number(field) : String(field);
  };
  clearProgress();
  process.stdout.write(`${JSON.stringify(value, counted)}\n`);
}
