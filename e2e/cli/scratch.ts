import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { writeFaultline } from '../../src/formats/faultline/write';
import type { Model } from '../../src/model/types';

let folder: string | undefined;

/** A path in the running test's own folder. */
export function scratch(name: string): string {
  if (folder === undefined) {
    const made = (folder = mkdtempSync(join(tmpdir(), 'faultline-test-')));
    onTestFinished(() => {
      folder = undefined;
      rmSync(made, { recursive: true });
    });
  }
  return join(folder, name);
}

export function modelFile(model: Model): string {
  const file = scratch('model.faultline');
  writeFileSync(file, writeFaultline(model));
  return file;
}
