import { TRUE } from '../kernel/diagram';
import type { BooleanGraph } from './graph';

/** Each node's immediate dominator: the nearest gate on every path to it. Node 0 stands above the roots. */
function dominators({ nodes, roots }: BooleanGraph, uses: Int32Array): Int32Array {
  const parents = new Int32Array(nodes.length).fill(-1);
  const depths = new Int32Array(nodes.length);
  // Skew-binary jump pointers (Myers, 1983) find a common ancestor in logarithmic time.
  const jumps = new Int32Array(nodes.length);
  const meet = (a: number, b: number): number => {
    while (a !== b) {
      if (depths[a]! < depths[b]!) b = depths[jumps[b]!]! >= depths[a]! ? jumps[b]! : parents[b]!;
      else if (depths[a]! > depths[b]!) a = depths[jumps[a]!]! >= depths[b]! ? jumps[a]! : parents[a]!;
      else {
        const up = jumps[a] === jumps[b] ? parents : jumps;
        a = up[a]!;
        b = up[b]!;
      }
    }
    return a;
  };
  for (const root of roots) parents[root >> 1] = 0;
  for (let node = nodes.length - 1; node > 0; node--) {
    if (uses[node] === 0) continue;
    const parent = parents[node]!;
    const jump = jumps[parent]!;
    depths[node] = depths[parent]! + 1;
    jumps[node] =
      depths[parent]! - depths[jump]! === depths[jump]! - depths[jumps[jump]!]! ? jumps[jump]! : parent;
    for (const input of nodes[node]!.inputs) {
      const known = parents[input >> 1]!;
      parents[input >> 1] = known < 0 ? node : meet(known, node);
    }
  }
  return parents;
}

/** In a ∧ g, the gates that are reached only through this AND may take a as true. */
export function propagate(circuit: BooleanGraph): BooleanGraph {
  const { nodes } = circuit;
  const uses = circuit.countUses();
  const parents = dominators(circuit, uses);
  const firstChild = new Int32Array(nodes.length);
  const nextSibling = new Int32Array(nodes.length);
  for (let node = 1; node < nodes.length; node++) {
    if (uses[node] === 0 || nodes[node]!.kind === 'fault') continue;
    nextSibling[node] = firstChild[parents[node]!]!;
    firstChild[parents[node]!] = node;
  }

  /** For each literal, the gate above the present one that assumes it, or 0. */
  const assumedBy = new Int32Array(2 * nodes.length);
  const reduced = new Map<number, number[]>();
  const assumed = (input: number): boolean => assumedBy[input] !== 0 || assumedBy[input ^ 1] !== 0;
  const path = [0];
  for (let node = path.at(-1); node !== undefined; node = path.at(-1)) {
    const child = firstChild[node]!;
    if (child === 0) {
      for (const input of nodes[node]!.inputs) if (assumedBy[input] === node) assumedBy[input] = 0;
      path.pop();
      continue;
    }
    firstChild[node] = nextSibling[child]!;
    path.push(child);
    const { kind, inputs } = nodes[child]!;
    if (kind !== 'and') continue;
    if (inputs.some(assumed)) {
      reduced.set(
        child,
        inputs.map((input) => (assumed(input) ? TRUE ^ (assumedBy[input] === 0 ? 1 : 0) : input)),
      );
    }
    for (const input of inputs) if (!assumed(input)) assumedBy[input] = child;
  }
  if (reduced.size === 0) return circuit;
  return circuit.rebuild((node, target, copy) =>
    target.and((reduced.get(node) ?? nodes[node]!.inputs).map(copy)),
  );
}
