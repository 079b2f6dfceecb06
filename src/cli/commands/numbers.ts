// What `cutsets` and `quantify` share.
import type { Command } from 'commander';
import type { Progress } from '../../analysis/bdd/types';
import type { Subject } from '../../analysis/numbers/types';
import { PHASE_TITLES } from '../../analysis/numbers/wording';
import type { NumbersQueues, Watcher } from '../../api/numbers/run';
import type { Model } from '../../model/types';
import { nodeQueue } from '../../worker/node';
import { abortAfter } from '../../worker/outcome';
import { chosenTops, requireFinished, warnOfProblems } from '../goals';
import { analysisCommand, numberFlag, type AnalysisOptions } from '../options';
import { showProgress } from '../output';
import { queue } from '../run';

export interface NumbersOptions extends AnalysisOptions {
  readonly top?: string;
  /** Megabytes. */
  readonly memory?: number;
}

export function numbersCommand(program: Command, name: string, description: string): Command {
  return analysisCommand(program, `${name} <files...>`, description)
    .option('--top <gate>', 'analyse this gate, not every goal')
    .option(
      '--memory <megabytes>',
      'the budget of the decision diagrams (default: 1024)',
      numberFlag('a number of megabytes from 1 to 4096', (value) => value >= 1 && value <= 4096),
    );
}

/** Analyses each chosen goal in turn, all within the one time limit. */
export async function analyseGoals<Result>(
  model: Model,
  file: string | undefined,
  { top, timeout, memory }: NumbersOptions,
  analyse: (queues: NumbersQueues, subject: Subject, watcher: Watcher<Result>) => Promise<Result>,
): Promise<Result[]> {
  const tops = chosenTops(model, top, file);
  for (const name of tops) requireFinished(model, name, file);
  warnOfProblems(model);
  const queues = { diagrams: queue, beside: nodeQueue() };
  const limit = new AbortController();
  const timer = timeout === undefined ? undefined : abortAfter(timeout, limit);
  const results: Result[] = [];
  try {
    for (const name of tops) {
      showProgress(name);
      const onProgress = ({ phase, fraction }: Progress): void =>
        showProgress(`${name}: ${PHASE_TITLES[phase]}, ${Math.round(100 * fraction)}%`);
      const subject = { model, top: name, memory: memory && memory * 2 ** 20 };
      results.push(await analyse(queues, subject, { signal: limit.signal, onProgress }));
    }
  } finally {
    clearTimeout(timer);
    queues.beside.close();
  }
  return results;
}

export function heading(model: Model, name: string): string {
  const label = model.events.get(name)?.label;
  return label ? `${label} (${name})` : name;
}

/** Indented lines of right-aligned columns. The last is left-aligned, as it holds names of any length. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths = rows[0]!.map((_, i) => rows.reduce((widest, row) => Math.max(widest, row[i]!.length), 0));
  return rows.map((row) =>
    `  ${row.map((cell, i) => (i === row.length - 1 ? cell : cell.padStart(widths[i]!))).join('  ')}`.trimEnd(),
  );
}
