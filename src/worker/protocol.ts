import type { Z3 } from '../analysis/smt/z3';
import type { Place } from '../model/errors';

/** A task is an exported function `(input, context) => output` of a file in `tasks/`. All that crosses is cloned. */
export interface TaskContext<Update = never> {
  /** Starts Z3 on first use. */
  z3(): Promise<Z3>;
  /** Sends progress or a partial result at once, so that it outlives a cancel. */
  report(update: Update): void;
}

export interface Request {
  readonly area: string;
  readonly task: string;
  readonly input: unknown;
}

export type Reply =
  | { readonly kind: 'update'; readonly update: unknown }
  | { readonly kind: 'done'; readonly value: unknown }
  | { readonly kind: 'refused'; readonly reason: string; readonly place: Place }
  | { readonly kind: 'crashed'; readonly message: string };
