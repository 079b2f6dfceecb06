import type { Forest, SolvedModule } from '../construction/forest';
import { highOf, levelOf, lowOf, TRUE } from '../kernel/diagram';
import type { Importance } from '../types';
import { edgeProbabilities, evaluateForest } from './evaluate';
import { roundingErrors } from './rounding';
import type { Valuation } from './valuation';

/** For each source: the goal's probability given that it has occurred and that it has not, and their difference. */
interface Conditionals {
  readonly given: Float64Array;
  readonly without: Float64Array;
  readonly birnbaum: Float64Array;
}

/** Adds to ranges of levels in a segment tree. A running total would subtract, and so lose an exact 0. */
class RangeSums {
  private readonly sums: Float64Array;

  constructor(private readonly levels: number) {
    this.sums = new Float64Array(2 * levels);
  }

  /** From `start` up to but not including `end`. */
  add(start: number, end: number, value: number): void {
    const { sums, levels } = this;
    for (let a = start + levels, b = Math.min(end, levels) + levels; a < b; a >>= 1, b >>= 1) {
      if (a & 1) sums[a++]! += value;
      if (b & 1) sums[--b]! += value;
    }
  }

  at(level: number): number {
    let sum = 0;
    for (let i = level + this.levels; i > 0; i >>= 1) sum += this.sums[i]!;
    return sum;
  }
}

/**
 * Hands a module's conditionals on to its variables, in one pass from the root down (Dutuit and
 * Rauzy, 2001). Each path either meets a variable's node, or passes its level by.
 */
function distribute(module: SolvedModule, self: number, chances: Float64Array, all: Conditionals): void {
  const { nodes, roots, sources } = module;
  const values = edgeProbabilities(module, chances);
  const errors = roundingErrors(module, chances, values);
  const ifTrue = all.given[self]!;
  const ifFalse = all.without[self]!;
  const goalAt = (edge: number): number => values[edge]! * ifTrue + values[edge ^ 1]! * ifFalse;
  const { given, without, birnbaum } = all;
  for (const source of sources) if (source >= 0) given[source] = without[source] = 0;

  const passing = new RangeSums(sources.length);
  const reach = new Float64Array(values.length);
  const root = roots[0]!;
  reach[root] = 1;
  passing.add(0, levelOf(nodes, root), goalAt(root));
  for (let edge = values.length - 1; edge > TRUE; edge--) {
    const reached = reach[edge]!;
    if (reached === 0) continue;
    const level = levelOf(nodes, edge);
    const source = sources[level]!;
    const low = lowOf(nodes, edge);
    const high = highOf(nodes, edge);
    const viaHigh = reached * goalAt(high);
    const viaLow = reached * goalAt(low);
    given[source]! += viaHigh;
    without[source]! += viaLow;
    // Of the two equal differences, that of the smaller probabilities has more digits left.
    const flip = values[high]! + values[low]! > 1 ? 1 : 0;
    const gain = values[high ^ flip]! - values[low ^ flip]! + (errors[high ^ flip]! - errors[low ^ flip]!);
    birnbaum[source]! += reached * (flip ? -gain : gain);
    reach[high]! += reached * chances[2 * source]!;
    reach[low]! += reached * chances[2 * source + 1]!;
    passing.add(level + 1, levelOf(nodes, high), viaHigh * chances[2 * source]!);
    passing.add(level + 1, levelOf(nodes, low), viaLow * chances[2 * source + 1]!);
  }
  sources.forEach((source, level) => {
    if (source < 0) return;
    const unaffected = passing.at(level);
    given[source]! += unaffected;
    without[source]! += unaffected;
    birnbaum[source]! *= birnbaum[self]!;
  });
}

export function importanceOf(forest: Forest, valuation: Valuation): Importance[] {
  const { faults, modules } = forest;
  const chances = evaluateForest(forest, valuation);
  const total = chances.at(-2)!;
  if (total === 0 || chances.at(-1) === 0) return [];
  const count = faults.length + modules.length;
  const given = new Float64Array(count).fill(total);
  const without = new Float64Array(count).fill(total);
  const birnbaum = new Float64Array(count);
  given[count - 1] = birnbaum[count - 1] = 1;
  without[count - 1] = 0;
  for (let i = modules.length - 1; i >= 0; i--) {
    distribute(modules[i]!, faults.length + i, chances, { given, without, birnbaum });
  }
  return faults.map((event, i) => {
    const probability = chances[2 * i]!;
    const matters = birnbaum[i] !== 0;
    return {
      event,
      probability,
      birnbaum: birnbaum[i]! + 0,
      // P − P0 is p (P1 − P0), which needs no further subtraction.
      fussellVesely: without[i] === 0 ? 1 : (probability * birnbaum[i]!) / total + 0,
      raw: matters ? given[i]! / total : 1,
      rrw: matters && probability > 0 ? total / without[i]! : 1,
    };
  });
}
