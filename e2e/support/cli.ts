import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { test } from '@playwright/test';
import { writeFaultline } from '../../src/formats/faultline/write';
import type { Model } from '../../src/model/types';

export const COMMAND = 'dist/cli/faultline.js';

/** Runs the built command line to its end. */
export function faultline(...args: string[]) {
  return spawnSync(process.execPath, [COMMAND, ...args], { encoding: 'utf8' });
}

/** A path in the running test's own folder. */
export function scratch(name: string): string {
  return test.info().outputPath(name);
}

export function modelFile(model: Model): string {
  const file = scratch('model.faultline');
  writeFileSync(file, writeFaultline(model));
  return file;
}
