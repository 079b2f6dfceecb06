import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Command } from 'commander';
import { InputError } from '../../model/errors';
import { readSources } from '../files';
import { numberFlag } from '../options';
import { print, warn } from '../output';
import { editorServer } from '../server';

/** Browsers keep their storage by port, so a fixed one brings back the user's models. */
const DEFAULT_PORT = 4610;

function listen(server: Server, port: number): Promise<NodeJS.ErrnoException | undefined> {
  return new Promise((resolve) =>
    server.once('error', resolve).listen(port, '127.0.0.1', () => resolve(undefined)),
  );
}

async function serve(file: string | undefined, { port }: { port?: number }): Promise<void> {
  const opened = file === undefined ? [] : readSources([file]).map(({ name }) => ['open', basename(name)]);
  const server = editorServer(fileURLToPath(new URL(/* @vite-ignore */ '../web', import.meta.url)), file);
  let failure = await listen(server, port ?? DEFAULT_PORT);
  if (failure && port === undefined) {
    warn(
      `warning: Port ${DEFAULT_PORT} is taken. Models that the browser keeps for that port will not be listed on this one.`,
    );
    failure = await listen(server, 0);
  }
  if (failure)
    throw new InputError(
      `Cannot listen on port ${port}: ${failure.code === 'EADDRINUSE' ? 'it is in use' : failure.message}.`,
    );
  // A connection that cannot be accepted, as when too many files are open, must not end the server.
  server.on('error', ({ message }) => warn(`error: ${message}`));
  const query = opened.length > 0 ? `?${new URLSearchParams(opened).toString()}` : '';
  print(`Faultline is at http://127.0.0.1:${(server.address() as AddressInfo).port}/${query}`);
}

export function addServe(program: Command): void {
  program
    .command('serve [file]', { isDefault: true })
    .description('serve the editor on this machine, and print its address')
    .option(
      '--port <number>',
      `the port to listen on; 0 takes a free one (default: ${DEFAULT_PORT})`,
      numberFlag('a port from 0 to 65535', (value) => Number.isInteger(value) && value >= 0 && value < 65536),
    )
    .allowExcessArguments()
    .action((file: string | undefined, options: { port?: number }, { args }: Command) => {
      // This is the default command, so a mistyped one arrives here.
      if (args.length > 1)
        throw new InputError(
          `"${args[0]}" is not a command, and serve takes one file. See faultline --help.`,
        );
      return serve(file, options);
    });
}
