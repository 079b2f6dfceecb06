import { UnfinishedError, type Meter } from '../budget';
import type { Module } from '../circuit/modules';
import { anneal, WIDTH_MODELS, worthAnnealing } from './annealing';
import { Builder, type CreateBdd } from './builder';
import { quickOrders, type VariableOrder } from './orders';

/** Most modules are finished within the first order's first turn, and so see no race. */
const FIRST_TURN = 30_000;
/** Below this many steps, a search for an order would cost more than it saves. */
const FIRST_ENTRY = 250_000;
const MAX_RUNNING = 4;
/** Each place further back gets this many times fewer steps. */
const HANDICAP = 3;
/** A new order joins whenever the work has grown by this factor, after a search worth a share of that work. */
const ENTRY_INTERVAL = 1.7;
const SEARCH_SHARE = 0.2;

/** The builder that finished, or the one that had got furthest when the budget ran out. */
interface RaceResult {
  readonly builder: Builder;
  readonly failure?: UnfinishedError;
}

/** How many times more steps a builder has needed than the best of the others at the same point. */
function lag(builder: Builder, field: readonly Builder[]): number {
  const { done, milestones, bdd } = builder;
  const least = (point: number): number =>
    Math.min(...field.map((other) => other.milestones[point] ?? Infinity));
  const ratio = (steps: number, best: number): number => (steps + FIRST_TURN) / (best + FIRST_TURN);
  return Math.max(ratio(milestones[done]!, least(done)), ratio(bdd.steps, least(done + 1)));
}

/** Sorts the field, the most promising first. */
function rank(field: Builder[]): void {
  const lags = new Map(field.map((builder) => [builder, lag(builder, field)]));
  field.sort((a, b) => lags.get(a)! - lags.get(b)! || b.done - a.done || b.bdd.steps - a.bdd.steps);
}

/**
 * The size of a diagram depends on its variable order, and no one rule finds a good order for every
 * tree. So several orders build the module by turns, with most steps going to the one that leads.
 * The longer it takes, the more work goes into searching for further orders.
 */
export function race(module: Module, meter: Meter, createBdd: CreateBdd): RaceResult {
  const quick = quickOrders(module);
  const annealed: VariableOrder[] = [];
  const field: Builder[] = [];
  const spentBefore = meter.spent;
  let lastQuick: VariableOrder = [];
  let nextEntry = FIRST_ENTRY;
  let maxRunning = MAX_RUNNING;
  meter.fraction = 0;

  function nextOrder(): VariableOrder | undefined {
    const { done, value } = quick.next();
    if (!done) return (lastQuick = value);
    const work = meter.spent - spentBefore;
    const steps = SEARCH_SHARE * work;
    if (work < nextEntry || maxRunning === 1 || !worthAnnealing(module, steps)) return undefined;
    nextEntry = ENTRY_INTERVAL * work;
    const model = WIDTH_MODELS[annealed.length % WIDTH_MODELS.length]!;
    const start = annealed.at(-WIDTH_MODELS.length) ?? lastQuick;
    annealed.push(anneal(module, start, model, steps, meter));
    return annealed.at(-1);
  }

  for (;;) {
    try {
      const order = nextOrder();
      if (order && field.length >= maxRunning) field.pop()!.dispose();
      if (order) field.push(new Builder(module, order, createBdd, meter));
      const dues = field.map(({ bdd }, place) => bdd.steps * HANDICAP ** place);
      const builder = order ? field.at(-1)! : field[dues.indexOf(Math.min(...dues))]!;
      if (builder.advance(order ? FIRST_TURN + 4 * builder.length : builder.bdd.steps / 8)) {
        for (const other of field) if (other !== builder) other.dispose();
        return { builder };
      }
      rank(field);
    } catch (error) {
      if (!(error instanceof UnfinishedError) || field.length === 0) throw error;
      if (error.limit === 'steps' || field.length === 1) {
        return { builder: field.reduce((a, b) => (b.done > a.done ? b : a)), failure: error };
      }
      field.pop()!.dispose();
      maxRunning = field.length;
    }
  }
}
