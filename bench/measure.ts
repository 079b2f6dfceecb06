import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { readFiles } from '../src/formats';
import type { Model } from '../src/model/types';

export interface BenchOptions {
  /** A folder of Open-PSA files. Without it, a suite says which figures it skips. */
  readonly models: string | undefined;
}

/** Each suite's file exports one of these as `run`. */
export type Suite = (options: BenchOptions) => void | Promise<void>;

export function modelFiles(folder: string): string[] {
  return readdirSync(folder)
    .filter((file) => file.endsWith('.xml'))
    .sort()
    .map((file) => join(folder, file));
}

export function loadModel(path: string): Model {
  return readFiles([{ name: basename(path), bytes: readFileSync(path) }]).model;
}

export async function timed<T>(work: () => T | Promise<T>): Promise<{ value: T; seconds: number }> {
  const start = performance.now();
  const value = await work();
  return { value, seconds: (performance.now() - start) / 1000 };
}

/** The value at a fraction of the way through the sorted samples: 0.5 is the median. */
export function percentile(samples: readonly number[], fraction: number): number {
  return samples.toSorted((a, b) => a - b)[Math.max(0, Math.ceil(fraction * samples.length) - 1)] ?? NaN;
}

/** Prints a figure beside the limit that it should stay under. A miss fails the run. */
export function figure(what: string, value: number, unit: string, limit?: number): void {
  const met = limit === undefined || value < limit;
  const judgement = limit === undefined ? '' : ` (target: under ${limit}${met ? '' : '; MISSED'})`;
  console.log(`${what}: ${Number(value.toPrecision(3))} ${unit}${judgement}`);
  if (!met) process.exitCode = 1;
}
