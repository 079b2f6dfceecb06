// What `cutsets` and `quantify` share.
import type { Command } from 'commander';
import { captionWithName } from '../../model/model';
import type { Model } from '../../model/types';
import { analysisCommand, numberFlag } from '../options';
import { withTableFlags } from '../tables';

export function numbersCommand(program: Command, name: string, description: string): Command {
  return withTableFlags(analysisCommand(program, `${name} <files...>`, description))
    .option('--top <gate>', 'analyse this gate, not every goal')
    .option(
      '--memory <megabytes>',
      'the budget of the decision diagrams (default: 1024)',
      numberFlag('a number of megabytes from 1 to 4096', (value) => value >= 1 && value <= 4096),
    );
}

export function heading(model: Model, name: string): string {
  return captionWithName(model.events.get(name) ?? { name });
}

/** Indented lines under a table. */
export function footnotes(notes: readonly string[]): string[] {
  return notes.length > 0 ? ['', ...notes.map((note) => `  ${note}`)] : [];
}

/** Indented lines of right-aligned columns. The last is left-aligned, as it holds names of any length. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]!.map((_, i) => rows.reduce((widest, row) => Math.max(widest, row[i]!.length), 0));
  return rows.map((row) =>
    `  ${row.map((cell, i) => (i === row.length - 1 ? cell : cell.padStart(widths[i]!))).join('  ')}`.trimEnd(),
  );
}
