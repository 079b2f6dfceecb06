#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError, messageOf } from '../model/errors';
import { TOOL_VERSION } from '../model/version';
import { EXIT, outliveReaders, warn } from './output';
import { queues } from './run';

const program = new Command('faultline')
  .description('Draw fault trees, and prove them single-fault safe.')
  .version(TOOL_VERSION)
  // A usage error repeats the argument. Only its closing suggestion is a line of its own.
  .configureOutput({
    outputError: (text) => warn(text.trimEnd().split(/\n(?=\(Did you mean [\w, -]+\?\)$)/)),
  })
  .exitOverride();

const COMMANDS: Readonly<Record<string, () => Promise<(program: Command) => void>>> = {
  serve: async () => (await import('./commands/serve')).addServe,
  check: async () => (await import('./commands/check')).addCheck,
  conflicts: async () => (await import('./commands/conflicts')).addConflicts,
  cutsets: async () => (await import('./commands/cutsets')).addCutSets,
  quantify: async () => (await import('./commands/quantify')).addQuantify,
  convert: async () => (await import('./commands/convert')).addConvert,
  derive: async () => (await import('./commands/derive')).addDerive,
  compare: async () => (await import('./commands/compare')).addCompare,
  dcca: async () => (await import('./commands/dcca')).addDcca,
};

// A command that is named starts sooner without the others. Help and suggestions need them all.
const named = Object.entries(COMMANDS).find(([name]) => name === process.argv[2]);
for (const [, load] of named ? [named] : Object.entries(COMMANDS)) (await load())(program);

outliveReaders();

try {
  await program.parseAsync();
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? EXIT.done : EXIT.badInput;
  else {
    warn(`error: ${messageOf(error)}`);
    process.exitCode = error instanceof InputError ? EXIT.badInput : EXIT.unfinished;
  }
} finally {
  for (const queue of Object.values(queues)) queue.close();
}
