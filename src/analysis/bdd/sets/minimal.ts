import type { Meter } from '../budget';
import type { Forest, SolvedModule } from '../construction/forest';
import { highOf, levelOf, lowOf, reachedEdges, TRUE } from '../kernel/diagram';
import { ZbddTable } from '../kernel/zbdd';

interface MinimalSets {
  readonly zbdd: ZbddTable;
  /** The minimal cut sets of each root of the forest, over faults alone. */
  readonly roots: readonly number[];
  /** The fault at each level that has one. */
  readonly names: readonly string[];
}

/** One order for all modules, in which a module's variables directly follow the variable that stands for it. */
function assignLevels({ faults, modules }: Forest): { levelOfSource: Int32Array; levels: number } {
  const spans = new Int32Array(faults.length + modules.length).fill(1);
  modules.forEach(({ sources }, i) => {
    for (const source of sources) spans[faults.length + i]! += spans[source] ?? 0;
  });
  const levelOfSource = new Int32Array(spans.length).fill(-1);
  levelOfSource[spans.length - 1] = 0;
  for (let i = modules.length - 1; i >= 0; i--) {
    let level = levelOfSource[faults.length + i]! + 1;
    for (const source of modules[i]!.sources) {
      if (source < 0) continue;
      levelOfSource[source] = level;
      level += spans[source]!;
    }
  }
  return { levelOfSource, levels: spans.at(-1)! };
}

/**
 * The minimal sets of variables that make each root true (Rauzy, 1993). Those with a variable are
 * the minimal sets of its high branch that contain none of its low branch. Where the function is
 * monotone they can contain one only by being it, and a plain difference will do.
 */
function minimise(
  module: SolvedModule,
  levelOfSource: Int32Array,
  zbdd: ZbddTable,
  kept: Int32Array,
): number[] {
  const { nodes, roots, sources, monotone } = module;
  const reached = reachedEdges(module);
  const sets = new Int32Array(reached.length);
  sets[TRUE] = TRUE;
  for (let edge = 2; edge < reached.length; edge++) {
    if (reached[edge] === 0) continue;
    zbdd.meter.fraction = edge / reached.length;
    if (zbdd.crowded) {
      const all = new Int32Array(sets.length + kept.length);
      all.set(sets);
      all.set(kept, sets.length);
      zbdd.collect(all);
      sets.set(all.subarray(0, sets.length));
      kept.set(all.subarray(sets.length));
    }
    const low = sets[lowOf(nodes, edge)]!;
    const high = sets[highOf(nodes, edge)]!;
    const level = levelOfSource[sources[levelOf(nodes, edge)]!]!;
    sets[edge] = zbdd.node(level, low, monotone ? zbdd.difference(high, low) : zbdd.without(high, low));
  }
  return roots.map((root) => sets[root]!);
}

export function minimalSets(forest: Forest, meter: Meter): MinimalSets {
  const { faults, modules } = forest;
  const { levelOfSource, levels } = assignLevels(forest);
  for (const { nodes } of modules) meter.claim(nodes.byteLength);
  const zbdd = new ZbddTable(meter, levels);
  const found = new Int32Array(modules.length - 1);
  found.forEach((_, i) => (found[i] = minimise(modules[i]!, levelOfSource, zbdd, found)[0]!));
  const roots = minimise(modules.at(-1)!, levelOfSource, zbdd, found);

  const families = new Int32Array(levels).fill(-1);
  found.forEach((family, i) => (families[levelOfSource[faults.length + i]!] = family));
  const names = Array<string>(levels).fill('');
  faults.forEach((name, fault) => levelOfSource[fault]! >= 0 && (names[levelOfSource[fault]!] = name));
  return { zbdd, roots: roots.map((root) => zbdd.substitute(root, families)), names };
}
