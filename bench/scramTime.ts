import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';

const PHASE = /(Finished PDAG Construction|Finished Preprocessing|The algorithm finished) in (\S+)/;

/**
 * The seconds that SCRAM's own log gives for graph construction, preprocessing, BDD and ZBDD. That
 * leaves out start-up, parsing and its report's walk over every product, which would flatter us.
 * Its default limit of order 20 is lifted, as it drops cut sets without saying so.
 */
export function scramSeconds(
  path: string,
  timeoutSeconds: number,
): Promise<number | 'unfinished' | 'absent'> {
  const scram = spawn('scram', ['--bdd', '--limit-order', '10000', '--verbosity', '4', path], {
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  const timer = setTimeout(() => scram.kill(), 1000 * timeoutSeconds);
  let seconds = 0;
  let finished = false;
  createInterface({ input: scram.stderr }).on('line', (line) => {
    const phase = PHASE.exec(line);
    if (!phase || finished) return;
    seconds += Number(phase[2]);
    finished = phase[1] === 'The algorithm finished';
    if (finished) scram.kill();
  });
  return new Promise<number | 'unfinished' | 'absent'>((resolve) => {
    scram.on('error', () => resolve('absent'));
    scram.on('close', () => resolve(finished ? seconds : 'unfinished'));
  }).finally(() => clearTimeout(timer));
}
