import { FALSE } from '../kernel/diagram';
import { factor } from './factor';
import type { BooleanGraph } from './graph';
import { propagate } from './propagate';

const MAX_ROUNDS = 8;

/** Merges each AND gate that only one other AND gate uses into that gate. */
function coalesce(circuit: BooleanGraph): BooleanGraph {
  const { nodes } = circuit;
  const uses = circuit.countUses();
  const merged = new Uint8Array(2 * nodes.length);
  nodes.forEach(({ kind, inputs }, node) => {
    if (kind !== 'and' || uses[node] === 0) return;
    for (const input of inputs) {
      if ((input & 1) === 0 && uses[input >> 1] === 1 && nodes[input >> 1]!.kind === 'and') merged[input] = 1;
    }
  });
  return circuit.rebuild((node, target, copy) => {
    if (merged[2 * node]) return FALSE;
    const inputs: number[] = [];
    const waiting = nodes[node]!.inputs.toReversed();
    for (let input = waiting.pop(); input !== undefined; input = waiting.pop()) {
      if (!merged[input]) inputs.push(copy(input));
      else for (const inner of nodes[input >> 1]!.inputs.toReversed()) waiting.push(inner);
    }
    return target.and(inputs);
  });
}

/** Gives inputs that only ever appear together one gate of their own, which is often a module. */
function bundle(circuit: BooleanGraph): BooleanGraph {
  const { nodes } = circuit;
  const uses = circuit.countUses();
  // Partition refinement: two literals keep one class as long as every AND gate has both or neither.
  const classes = new Int32Array(2 * nodes.length);
  const andUses = new Int32Array(2 * nodes.length);
  let classCount = 0;
  const splits = new Map<number, number>();
  nodes.forEach(({ kind, inputs }, node) => {
    if (kind !== 'and' || uses[node] === 0) return;
    splits.clear();
    for (const input of inputs) {
      if (uses[input >> 1] === 1) continue;
      if (!splits.has(classes[input]!)) splits.set(classes[input]!, ++classCount);
      classes[input] = splits.get(classes[input]!)!;
      andUses[input]!++;
    }
  });
  return circuit.rebuild((node, target, copy) => {
    const bundles = new Map<number, number[]>();
    for (const input of nodes[node]!.inputs) {
      const key = andUses[input]! > 1 ? classes[input]! : -input;
      const members = bundles.get(key);
      if (members) members.push(copy(input));
      else bundles.set(key, [copy(input)]);
    }
    return target.and(Array.from(bundles.values(), (members) => target.and(members)));
  });
}

function edgeCount(circuit: BooleanGraph): number {
  return circuit.countUses().reduce((sum, uses) => sum + uses, 0);
}

/** An equivalent circuit with fewer repeated events, and so with more modules and smaller diagrams. */
export function simplify(original: BooleanGraph): BooleanGraph {
  let circuit = coalesce(original);
  let edges = edgeCount(circuit);
  for (let round = 0; round < MAX_ROUNDS; round++) {
    circuit = propagate(circuit);
    circuit = factor(circuit);
    circuit = coalesce(bundle(coalesce(circuit)));
    const before = edges;
    edges = edgeCount(circuit);
    if (edges > 0.99 * before) break;
  }
  return circuit;
}
