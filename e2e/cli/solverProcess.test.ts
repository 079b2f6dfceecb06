import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { endless } from '../../src/analysis/check/testing/models';
import { and, tree } from '../../src/model/testing/build';
import { COMMAND } from '../support/cli';
import { modelFile } from './scratch';

/** Runs a script first in the command and in each process that it starts, which inherits no flag. */
function preloading(script: string) {
  const source = `import { isMainThread } from 'node:worker_threads';
    if (isMainThread) { const isSolver = Boolean(process.send); ${script} }`;
  return { ...process.env, NODE_OPTIONS: `--import=data:text/javascript,${encodeURIComponent(source)}` };
}

const run = (script: string, ...args: string[]) =>
  spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8', env: preloading(script) });

const safeModel = () => modelFile(tree([and('top', 'x', 'y')]));

// Ending a thread aborts Node only now and then, so this watches for the cause.
test('no thread is ended, after a result or at a time limit', () => {
  const watch = `process.on('worker', (worker) => {
    console.error(isSolver ? 'thread in the solver' : 'thread in the command');
    worker.prependListener('exit', () => console.error('thread ended'));
    process.on('exit', () => console.error('thread ended'));
  });`;
  const counted = run(watch, 'cutsets', safeModel(), '--engine', 'bdd');
  const stopped = run(watch, 'check', modelFile(endless()), '--top', 'hard', '--timeout', '2');
  expect([counted.status, stopped.status]).toEqual([0, 3]);
  const told = new Set((counted.stderr + stopped.stderr).match(/^thread .*/gm));
  expect([...told]).toEqual(['thread in the solver']);
});

test('a solver that is killed leaves a safe goal unknown, and the command says so', () => {
  const kill = `if (isSolver) process.once('message', () => process.kill(process.pid, 'SIGKILL'));`;
  const { status, stdout, stderr } = run(kill, 'check', safeModel(), '--json');
  expect(status).toBe(3);
  expect(JSON.parse(stdout).goals).toMatchObject([{ verdict: 'unknown', complete: false }]);
  expect(stderr).toContain('The solver stopped unexpectedly: its process ended with');
});

for (const [when, script] of [
  ['starting', `if (isSolver) console.error('now');`],
  ['working', `if (isSolver) process.on('worker', (it) => it.once('message', () => console.error('now')));`],
] as const)
  test(`a command that is killed leaves no solver ${when}`, async () => {
    const args = [COMMAND, 'check', modelFile(endless()), '--top', 'hard'];
    const command = spawn(process.execPath, args, { env: preloading(script) });
    expect(String(await once(command.stderr, 'data'))).toBe('now\n');
    command.kill('SIGKILL');
    // The solver shares the command's standard error, which closes only when both have gone.
    expect(await once(command, 'close')).toEqual([null, 'SIGKILL']);
  });
