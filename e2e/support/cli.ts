import { spawnSync } from 'node:child_process';

export const COMMAND = 'dist/cli/faultline.js';

/** Runs the built command line to its end. */
export function faultline(...args: string[]) {
  return spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8' });
}
