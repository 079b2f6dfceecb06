import type { Model } from '../../../model/types';
import { Meter, withinBudget } from '../budget';
import { GraphCompiler } from '../circuit/compile';
import { CHOICE, type Module } from '../circuit/modules';
import { anneal, WIDTH_MODELS, worthAnnealing } from '../construction/annealing';
import { modulesOf } from '../construction/forest';
import { quickOrders } from '../construction/orders';
import { writeProgram } from '../construction/program';
import { BddTable } from '../kernel/bdd';
import { FALSE, highOf, levelOf, lowOf, sizeOf, TRUE, type DecisionDiagram } from '../kernel/diagram';
import type { Bounds, Budget } from '../types';
import { Pruner } from './prune';
import { missingAmong, valuationOf } from './valuation';

const DEFAULT_STEPS = 1e8;
const LEAST_STEPS_PER_VARIABLE = 1000;
const FIRST_WIDTH = 256;
/** A module that is still not exact at this width is worth a search for better orders. */
const SEARCH_AT_WIDTH = 4 * FIRST_WIDTH;
const SEARCH_SHARE = 0.03;
/** Covers the rounding of the sums, so that the bounds hold to the last digit. */
const SLACK = 1e-12;
/** Bounds that agree to this share need no more work. */
const CLOSE_ENOUGH = 1e-9;

/** Bounds on the probability of a source, and on that of its complement. */
type Chances = readonly [Bounds, Bounds];
const UNKNOWN: Chances = [
  { lower: 0, upper: 1 },
  { lower: 0, upper: 1 },
];

/** The least or greatest probability of an edge while each level's stays within its bounds. */
function extreme(
  nodes: Int32Array,
  root: number,
  chances: readonly Chances[],
  pick: typeof Math.min,
): number {
  const values = new Float64Array(2 * sizeOf(nodes));
  values[TRUE] = 1;
  for (let edge = 2; edge < values.length; edge++) {
    const [occurs, fails] = chances[levelOf(nodes, edge)]!;
    const low = values[lowOf(nodes, edge)]!;
    const high = values[highOf(nodes, edge)]!;
    values[edge] = pick(occurs.lower * high + fails.upper * low, occurs.upper * high + fails.lower * low);
  }
  return Math.min(1, values[root]!);
}

/** Two functions between which the module's lies, from diagrams that are pruned to `width` as they grow. */
function enclose(
  module: Module,
  order: readonly number[],
  guides: readonly number[],
  width: number,
  meter: Meter,
): DecisionDiagram & { exact: boolean } {
  const { operands, outputs, lastUse, levels } = writeProgram(module, order, meter);
  const bdd = new BddTable(meter, levels);
  const pruner = new Pruner(bdd, guides);
  // For each literal, a function that implies it. That of its negation thus bounds it from above.
  const under = new Int32Array(2 * lastUse.length);
  const sizes = new Float64Array(under.length);
  under[TRUE] = TRUE;
  for (let level = 0; level < levels; level++) {
    under[2 * level + 2] = bdd.variable(level);
    under[2 * level + 3] = under[2 * level + 2]! ^ 1;
  }
  for (let done = 0; 2 * done < operands.length; done++) {
    if (bdd.crowded) bdd.collect(under);
    for (const side of [0, 1]) {
      const a = operands[2 * done]! ^ side;
      const b = operands[2 * done + 1]! ^ side;
      const target = 2 * (1 + levels + done) + side;
      const before = bdd.steps;
      under[target] = side === 0 ? bdd.and(under[a]!, under[b]!) : bdd.or(under[a]!, under[b]!);
      sizes[target] = sizes[a]! + sizes[b]! + bdd.steps - before + 1;
      if (sizes[target] > 2 * width) {
        meter.spend(width);
        ({ edge: under[target], size: sizes[target] } = pruner.under(under[target], width));
      }
    }
    for (const used of operands.subarray(2 * done, 2 * done + 2)) {
      if (used > TRUE && lastUse[used >> 1] === done) under[used] = under[used ^ 1] = FALSE;
    }
  }
  const both = bdd.snapshot([under[outputs[0]!]!, under[outputs[0]! ^ 1]! ^ 1]);
  const quantified = bdd.exists(both, (level) => module.sources[order[level]!] === CHOICE);
  return { ...bdd.snapshot(quantified), exact: quantified[0] === quantified[1] };
}

function boundOnce(
  module: Module,
  order: readonly number[],
  known: readonly Chances[],
  width: number,
  meter: Meter,
): { chances: Chances; exact: boolean } {
  const chances = order.map((variable) => known[module.sources[variable]!] ?? UNKNOWN);
  const guides = chances.map(([{ lower, upper }]) => (lower + upper) / 2);
  const { nodes, roots, exact } = enclose(module, order, guides, width, meter);
  const between = (inner: number, outer: number): Bounds => ({
    lower: extreme(nodes, inner, chances, Math.min),
    upper: extreme(nodes, outer, chances, Math.max),
  });
  return { chances: [between(roots[0]!, roots[1]!), between(roots[1]! ^ 1, roots[0]! ^ 1)], exact };
}

const tighter = (a: Bounds, b: Bounds): Bounds => ({
  lower: Math.max(a.lower, b.lower),
  upper: Math.min(a.upper, b.upper),
});

/** Tries every order on narrow diagrams, then ever wider ones on the better orders, until the steps run out. */
function boundModule(
  module: Module,
  known: readonly Chances[],
  budget: Budget,
  steps: number,
): { chances: Chances; spent: number } {
  let chances = UNKNOWN;
  let spent = 0;
  let orders = Array.from(quickOrders(module), (order) => ({ order, gap: Infinity }));
  for (let width = FIRST_WIDTH; orders.length > 0; width *= 2) {
    for (const entry of orders) {
      const meter = new Meter({ ...budget, steps: steps - spent }, 'bounding');
      meter.fraction = spent / steps;
      const found = withinBudget(() => boundOnce(module, entry.order, known, width, meter));
      spent += meter.spent;
      entry.gap = found ? found.chances[0].upper - found.chances[0].lower : Infinity;
      if (found) chances = [tighter(chances[0], found.chances[0]), tighter(chances[1], found.chances[1])];
      const settled = chances.every(({ lower, upper }) => upper - lower <= CLOSE_ENOUGH * upper);
      if (settled || found?.exact || spent >= steps) return { chances, spent };
    }
    orders = orders.filter(({ gap }) => gap < Infinity).sort((a, b) => a.gap - b.gap);
    orders.length = Math.ceil(orders.length / 2);
    const search = SEARCH_SHARE * (steps - spent);
    if (width !== SEARCH_AT_WIDTH || orders.length === 0 || !worthAnnealing(module, search)) continue;
    for (const model of WIDTH_MODELS) {
      const meter = new Meter({ onProgress: budget.onProgress }, 'bounding');
      orders.push({ order: anneal(module, orders[0]!.order, model, search, meter), gap: Infinity });
      spent += search;
    }
  }
  return { chances, spent };
}

/**
 * Bounds that hold the goal's exact probability, however large its diagram. More steps give tighter
 * bounds; it never throws `UnfinishedError`. Undefined if a fault has no probability.
 */
export function probabilityBounds(model: Model, top: string, budget: Budget = {}): Bounds | undefined {
  const compiler = new GraphCompiler();
  const { circuit, faults } = compiler;
  circuit.roots = [compiler.goal(model, top).reached];
  const valuation = valuationOf(model);
  if (missingAmong(faults, valuation).length > 0) return undefined;
  const known = faults.map(valuation).map((p): Chances => [
    { lower: p, upper: p },
    { lower: 1 - p, upper: 1 - p },
  ]);
  const modules = modulesOf(circuit, faults.length);
  // Each module may use a share of the remaining steps that grows with its size.
  const weights = modules.map(({ gates }) => 1 + gates.length ** 2);
  let weightLeft = weights.reduce((sum, weight) => sum + weight);
  let stepsLeft = budget.steps ?? DEFAULT_STEPS;
  modules.forEach((module, i) => {
    const share = (stepsLeft * weights[i]!) / weightLeft;
    const least = LEAST_STEPS_PER_VARIABLE * module.sources.length;
    const { chances, spent } = boundModule(module, known, budget, Math.max(share, least));
    known.push(chances);
    stepsLeft -= spent;
    weightLeft -= weights[i]!;
  });
  const [{ lower, upper }] = known.at(-1)!;
  return { lower: lower * (1 - SLACK), upper: Math.min(1, upper * (1 + SLACK)) };
}
