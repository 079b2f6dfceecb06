import type { Run, RunSignal } from './types';

export function valueText(value: RunSignal['values'][number]): string {
  return typeof value === 'boolean' ? String(value).toUpperCase() : String(value);
}

/** The signals that differ from the step before. At step 0, that is all of them. */
function changesAt({ signals }: Run, step: number): RunSignal[] {
  return signals.filter(({ values }) => values[step] !== values[step - 1]);
}

/** A line for each step at which something changes. Past `most` lines, the middle is left out. */
export function runLines(run: Run, most = Infinity): string[] {
  const lines: string[] = [];
  for (let step = 0; step < run.length; step++) {
    const changes = changesAt(run, step).map(
      ({ name, values }) => `${/[\s=<>&|]/.test(name) ? `(${name})` : name} = ${valueText(values[step]!)}`,
    );
    if (changes.length > 0) lines.push(`step ${step}: ${changes.join(', ')}`);
  }
  if (lines.length <= most) return lines;
  const half = Math.floor(most / 2);
  return [...lines.slice(0, half), `… ${lines.length - 2 * half} more steps …`, ...lines.slice(-half)];
}
