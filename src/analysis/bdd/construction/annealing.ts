import type { Meter } from '../budget';
import type { Module } from '../circuit/modules';
import type { VariableOrder } from './orders';

/**
 * Guesses at the bits that a diagram must remember between two levels. None is best for all trees.
 * - `open`: the gates that have one input settled and another not.
 * - `cover`: those gates, or the settled nodes that they wait on if these are fewer.
 * - `span`: those gates, and also all gates with variables on both sides.
 */
export const WIDTH_MODELS = ['cover', 'span', 'open'] as const;
type WidthModel = (typeof WIDTH_MODELS)[number];

/** A remembered bit far from doubles a level in practice. These exponents were found by trial. */
const GROWTH: Record<WidthModel, number> = { open: 0.3, cover: 0.3, span: 0.1 };
const FIRST_TEMPERATURE = 0.03;
const MIN_MOVES_PER_VARIABLE = 20;
/** Weighing this many inputs takes about as long as one step of a diagram operation. */
const INPUTS_PER_STEP = 40;

/** Estimates the logarithm of a diagram's size from the gates alone, far faster than building it. */
class SizeEstimate {
  readonly inputs: Int32Array;
  private readonly offsets: Int32Array;
  private readonly widths: Float64Array;
  /** For each node: the levels of its first and last variables, and of the last that a gate above it waits for. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly needed: Int32Array;
  /** How the counts of gates and of settled nodes change at each level. */
  private readonly gateChanges: Int32Array;
  private readonly nodeChanges: Int32Array;

  constructor(
    { sources, gates }: Module,
    private readonly model: WidthModel,
  ) {
    const nodeCount = 1 + sources.length + gates.length;
    this.inputs = Int32Array.from(gates.flatMap(({ inputs }) => inputs.map((input) => input >> 1)));
    this.offsets = new Int32Array(gates.length + 1);
    gates.forEach(({ inputs }, gate) => (this.offsets[gate + 1] = this.offsets[gate]! + inputs.length));
    this.widths = new Float64Array(2 * nodeCount).map((_, bits) => 2 ** Math.min(1000, GROWTH[model] * bits));
    this.starts = new Int32Array(nodeCount);
    this.ends = new Int32Array(nodeCount);
    this.needed = new Int32Array(nodeCount);
    this.gateChanges = new Int32Array(sources.length);
    this.nodeChanges = new Int32Array(sources.length);
  }

  of(order: Int32Array): number {
    const { inputs, offsets, widths, starts, ends, needed, gateChanges, nodeChanges } = this;
    const levels = order.length;
    const span = this.model === 'span';
    const cover = this.model === 'cover';
    for (let level = 0; level < levels; level++) {
      starts[order[level]! + 1] = ends[order[level]! + 1] = level;
      gateChanges[level] = nodeChanges[level] = 0;
    }
    for (let gate = 0, node = 1 + levels; node < ends.length; gate++, node++) {
      const from = offsets[gate]!;
      const to = offsets[gate + 1]!;
      let opens = levels;
      let end = 0;
      for (let i = from; i < to; i++) {
        opens = Math.min(opens, ends[inputs[i]!]!);
        end = Math.max(end, ends[inputs[i]!]!);
      }
      ends[node] = end;
      gateChanges[opens]!++;
      gateChanges[end]!--;
      if (cover) for (let i = from; i < to; i++) needed[inputs[i]!] = Math.max(needed[inputs[i]!]!, end);
      if (!span) continue;
      let start = levels;
      for (let i = from; i < to; i++) start = Math.min(start, starts[inputs[i]!]!);
      starts[node] = start;
      gateChanges[start]!++;
      gateChanges[end]!--;
    }
    for (let node = 1; cover && node < ends.length; node++) {
      nodeChanges[ends[node]!]!++;
      nodeChanges[Math.max(needed[node]!, ends[node]!)]!--;
      needed[node] = 0;
    }
    let size = 0;
    for (let level = 0, gates = 0, nodes = 0; level < levels; level++) {
      gates += gateChanges[level]!;
      nodes += nodeChanges[level]!;
      size += widths[cover ? Math.min(gates, nodes) : gates]!;
    }
    return Math.log2(size);
  }
}

/** How many changes of order can be tried in the time of so many steps. */
function movesWithin(steps: number, { sources, gates }: Module): number {
  const work = gates.reduce((sum, { inputs }) => sum + inputs.length, sources.length);
  return Math.floor((steps * INPUTS_PER_STEP) / work);
}

/** Whether so many steps allow enough moves to make a difference. */
export function worthAnnealing(module: Module, steps: number): boolean {
  const { gates, sources } = module;
  return gates.length > 1 && movesWithin(steps, module) >= MIN_MOVES_PER_VARIABLE * sources.length;
}

/** Improves an order by simulated annealing. A move swaps two neighbouring runs of variables. */
export function anneal(
  module: Module,
  start: VariableOrder,
  model: WidthModel,
  steps: number,
  meter: Meter,
): VariableOrder {
  const estimate = new SizeEstimate(module, model);
  const levels = start.length;
  const moves = movesWithin(steps, module);
  // A fixed sequence, so that a model is always solved the same way.
  let seed = moves;
  const random = (): number => (seed = (Math.imul(seed, 1103515245) + 12345) >>> 0) / 2 ** 32;
  let order = Int32Array.from(start);
  let trial = new Int32Array(levels);
  let size = estimate.of(order);
  for (let move = 0; move < moves; move++) {
    if (move % 256 === 0) meter.spend((steps * Math.min(256, moves - move)) / moves);
    const [a, b] = [random(), random()];
    const run = 1 + Math.floor((a * a * a * a * levels) / 4);
    const length = run + 1 + Math.floor(b * b * (levels - run - 1));
    const from = Math.floor(random() * (levels - length + 1));
    const shift = random() < 0.5 ? run : length - run;
    trial.set(order);
    for (let i = 0; i < length; i++)
      trial[from + i] = order[from + (i + shift < length ? i + shift : i + shift - length)]!;
    const tried = estimate.of(trial);
    if (tried > size && tried > size - FIRST_TEMPERATURE * (1 - move / moves) * Math.log(random())) continue;
    [order, trial, size] = [trial, order, tried];
  }
  return [...order];
}
