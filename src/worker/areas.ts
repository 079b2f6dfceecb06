import type { TaskContext } from './protocol';

/** Each area loads on first use, so that a worker starts quickly. */
export const AREAS = {
  behaviour: () => import('./tasks/behaviour'),
  check: () => import('./tasks/check'),
  compare: () => import('./tasks/compare'),
  design: () => import('./tasks/design'),
  doubts: () => import('./tasks/doubts'),
  files: () => import('./tasks/files'),
  link: () => import('./tasks/link'),
  measures: () => import('./tasks/measures'),
  numbers: () => import('./tasks/numbers'),
  report: () => import('./tasks/report'),
};

export type Area = keyof typeof AREAS;

export type Tasks<A extends Area> = Awaited<ReturnType<(typeof AREAS)[A]>>;

export type InputOf<T> = T extends (input: infer Input, context: never) => unknown ? Input : never;

export type UpdateOf<T> = T extends (input: never, context: TaskContext<infer Update>) => unknown
  ? Update
  : never;

export type OutputOf<T> = T extends (input: never, context: never) => infer Output ? Awaited<Output> : never;
