import { spawn } from 'node:child_process';
import { COMMAND } from './cli';

/** Runs the built `faultline serve` on a free port. */
export async function startEditor(...args: string[]) {
  const child = spawn(process.execPath, [COMMAND, 'serve', ...args, '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.once('data', (line) => resolve(/http:\S+/.exec(String(line))![0]));
    child.once('exit', (code) => reject(new Error(`faultline serve ended with code ${code}`)));
  });
  return { url, stop: () => void child.kill() };
}
