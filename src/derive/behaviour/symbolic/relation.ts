// Burch, Clarke and Long, "Symbolic model checking with partitioned transition relations".
import type { StateVariable } from '../machine';
import type { Encoding } from './encoding';
import type { BddManager } from './manager';
import { TRUE, type Bdd } from './nodes';

const MAX_CLUSTER_NODES = 1000;

function supportOf(diagrams: BddManager, diagram: Bdd): number[] {
  return [...new Set(diagrams.nodesOf(diagram).map((node) => diagrams.nodes.variable(node)))];
}

/** Next comes the part that does most to finish with bits of the present state, and brings in fewest of the next. */
function schedule(diagrams: BddManager, parts: readonly Bdd[]): Bdd[] {
  const waiting = new Map(parts.map((part) => [part, supportOf(diagrams, part)]));
  const readers = new Int32Array(diagrams.nodes.variableCount);
  const met = new Uint8Array(readers.length);
  for (const support of waiting.values()) for (const bit of support) readers[bit]!++;
  const gainOf = (bit: number): number => (bit % 2 ? met[bit]! - 1 : (1 + met[bit]! / 2) / readers[bit]!);
  const order: Bdd[] = [];
  while (waiting.size > 0) {
    let best = { part: TRUE, gain: -Infinity };
    for (const [part, support] of waiting) {
      const gain = support.reduce((sum, bit) => sum + gainOf(bit), 0);
      if (gain > best.gain) best = { part, gain };
    }
    for (const bit of waiting.get(best.part)!) {
      readers[bit]!--;
      met[bit] = 1;
    }
    waiting.delete(best.part);
    order.push(best.part);
  }
  return order;
}

/** A step of the machine: a conjunction that is never built whole. */
export class Relation {
  private readonly clusters: Bdd[] = [];
  private readonly forward: Bdd[];
  private readonly backward: Bdd[];

  /** The parts must be kept. Those on the present state alone come first, since they only narrow the set. */
  constructor(
    private readonly encoding: Encoding,
    onState: readonly Bdd[],
    onStep: readonly Bdd[],
    /** The variables that the parts govern. Others come out free. */
    readonly variables: readonly StateVariable[],
  ) {
    const { diagrams } = encoding;
    const { nodes } = diagrams;
    let cluster = TRUE;
    for (const part of [
      ...onState.toSorted((a, b) => nodes.level(b) - nodes.level(a)),
      ...schedule(diagrams, onStep),
    ]) {
      const small = diagrams.nodesOf(cluster).length + diagrams.nodesOf(part).length <= MAX_CLUSTER_NODES;
      const joined = small || cluster === TRUE ? diagrams.and(cluster, part) : undefined;
      if (joined !== undefined && (cluster === TRUE || diagrams.nodesOf(joined).length <= MAX_CLUSTER_NODES))
        cluster = joined;
      else {
        this.clusters.push(diagrams.keep(cluster));
        cluster = part;
      }
    }
    this.clusters.push(diagrams.keep(cluster));
    this.forward = this.cubesFor(encoding.bitsOf(encoding.variables));
    this.backward = this.cubesFor(encoding.bitsOf(encoding.variables, 1));
  }

  /** Each bit is quantified with the last cluster that reads it. */
  private cubesFor(bits: readonly number[]): Bdd[] {
    const { diagrams } = this.encoding;
    const lastReader = new Map(
      this.clusters.flatMap((cluster, i) => supportOf(diagrams, cluster).map((bit) => [bit, i])),
    );
    return this.clusters.map((_, i) =>
      diagrams.keep(diagrams.cube(bits.filter((bit) => (lastReader.get(bit) ?? 0) === i))),
    );
  }

  private through(start: Bdd, cubes: readonly Bdd[]): Bdd {
    const { diagrams } = this.encoding;
    return this.clusters.reduce((pairs, cluster, i) => {
      diagrams.tidy(pairs);
      return diagrams.product(pairs, cluster, cubes[i]!);
    }, start);
  }

  /** Like all steps here, it may tidy. */
  successors(states: Bdd): Bdd {
    return this.encoding.moveTo(0, this.through(states, this.forward));
  }

  /** The states from which a step is among `pairs`, a diagram over this state and the next. */
  sources(pairs: Bdd): Bdd {
    return this.through(pairs, this.backward);
  }
}
