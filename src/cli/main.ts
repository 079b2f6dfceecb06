#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { InputError, messageOf } from '../model/errors';
import { TOOL_VERSION } from '../model/version';
import { addCheck } from './commands/check';
import { addCompare } from './commands/compare';
import { addConvert } from './commands/convert';
import { addCutSets } from './commands/cutsets';
import { addDcca } from './commands/dcca';
import { addDerive } from './commands/derive';
import { addQuantify } from './commands/quantify';
import { addServe } from './commands/serve';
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

for (const add of [addServe, addCheck, addCutSets, addQuantify, addConvert, addDerive, addCompare, addDcca])
  add(program);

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
