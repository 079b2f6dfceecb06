import { InvalidArgumentError, Option, type Command } from 'commander';
import { queues } from './run';

export interface AnalysisOptions {
  readonly json?: boolean;
  /** Seconds. */
  readonly timeout?: number;
}

/** A parser for a numeric flag. `expected` completes the sentence "It must be …". */
export function numberFlag(expected: string, accepts: (value: number) => boolean): (text: string) => number {
  return (text) => {
    const value = text.trim() === '' ? NaN : Number(text);
    if (!Number.isFinite(value) || !accepts(value)) throw new InvalidArgumentError(`It must be ${expected}.`);
    return value;
  };
}

export const wholeNumber = numberFlag(
  'a whole number from 0 up',
  (value) => Number.isSafeInteger(value) && value >= 0,
);

/** A flag that takes one of some words, in capitals too. */
export function choiceFlag(flags: string, description: string, choices: readonly string[]): Option {
  const option = new Option(flags, description).choices(choices);
  const choose = option.parseArg!.bind(option);
  return option.argParser((text: string, previous: string) => choose(text.toLowerCase(), previous));
}

/** Adds a command with the flags that every analysis takes. Its worker starts while its files are read. */
export function analysisCommand(program: Command, usage: string, description: string): Command {
  return program
    .command(usage)
    .description(description)
    .hook('preAction', () => queues.main.warmUp())
    .option('--json', 'print the result as JSON')
    .option(
      '--timeout <seconds>',
      'stop after this long, and print what was found',
      numberFlag('a number of seconds above 0', (value) => value > 0),
    );
}
