import { UnfinishedError, type Meter } from '../budget';
import type { Module } from '../circuit/modules';
import { Builder, type CreateBdd } from './builder';
import { orderingsFor } from './orders';

const FIRST_TURN = 20_000;

/** The builder that finished, or the one that had got furthest when the budget ran out. */
interface Outcome {
  readonly builder: Builder;
  readonly failure?: UnfinishedError;
}

/** Builds the module under several variable orders by turns, until one of them is finished. */
export function race(module: Module, meter: Meter, createBdd: CreateBdd): Outcome {
  const waiting = orderingsFor(module).toReversed();
  const running: Builder[] = [];
  meter.fraction = 0;
  for (;;) {
    try {
      const ordering = waiting.pop();
      if (ordering) running.push(new Builder(module, ordering(module), createBdd, meter));
      const builder = ordering
        ? running.at(-1)!
        : running.reduce((a, b) => (b.bdd.steps < a.bdd.steps ? b : a));
      if (!builder.advance(ordering ? FIRST_TURN + 4 * builder.length : builder.bdd.steps / 4)) continue;
      for (const other of running) if (other !== builder) other.dispose();
      return { builder };
    } catch (error) {
      if (!(error instanceof UnfinishedError) || running.length === 0) throw error;
      running.sort((a, b) => b.done - a.done);
      if (error.limit === 'steps' || running.length === 1) return { builder: running[0]!, failure: error };
      running.pop()!.dispose();
    }
  }
}
