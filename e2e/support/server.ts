import { spawn } from 'node:child_process';
import { COMMAND } from './cli';

/** Runs the built `faultline serve` on a free port. */
export function startEditor(...args: string[]) {
  return serve(process.execPath, [COMMAND, 'serve', ...args]);
}

/** The same for any way of calling it, such as an installed package's. */
export async function serve(command: string, args: string[], cwd?: string) {
  const child = spawn(command, [...args, '--port', '0'], { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const url = await new Promise<string>((resolve, reject) => {
    child.stdout.once('data', (line) => resolve(/http:\S+/.exec(String(line))![0]));
    child.once('exit', (code) => reject(new Error(`faultline serve ended with code ${code}`)));
  });
  return { url, stop: () => void child.kill() };
}
