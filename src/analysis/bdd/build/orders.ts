import { CHOICE, type Module } from '../circuit/modules';

/** Lists a module's variables, by their index, from the top of the diagram down. */
export type Ordering = (module: Module) => number[];

/** Of a gate's inputs, those with the lowest rank are visited first. Ties keep the author's order. */
type Rank = (node: number) => number;

const firstGate = ({ sources }: Module): number => 1 + sources.length;

/** The gates that use each choice. They hold its equation, whose faults belong beside it. */
function usersOfChoices(module: Module): Map<number, number[]> {
  const users = new Map<number, number[]>();
  module.sources.forEach((source, i) => source === CHOICE && users.set(1 + i, []));
  if (users.size === 0) return users;
  module.gates.forEach(({ inputs }, gate) => {
    for (const input of inputs) users.get(input >> 1)?.push(firstGate(module) + gate);
  });
  return users;
}

function depthFirst(module: Module, rank: Rank): number[] {
  const first = firstGate(module);
  const seen = new Uint8Array(first + module.gates.length);
  const users = usersOfChoices(module);
  const order: number[] = [];
  const waiting = module.outputs.map((output) => output >> 1).reverse();
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    if (node === 0 || seen[node]) continue;
    seen[node] = 1;
    if (node < first) order.push(node - 1);
    const next =
      node < first ? users.get(node) : module.gates[node - first]!.inputs.map((input) => input >> 1);
    if (next) for (const other of next.sort((a, b) => rank(a) - rank(b)).reverse()) waiting.push(other);
  }
  return order;
}

/** The variables under each node, with a shared one counted once for each path to it. */
export function leafCounts(module: Module): Float64Array {
  const first = firstGate(module);
  const counts = new Float64Array(first + module.gates.length).fill(1);
  module.gates.forEach(({ inputs }, gate) => {
    counts[first + gate] = Math.min(
      1e300,
      inputs.reduce((sum, input) => sum + counts[input >> 1]!, 0),
    );
  });
  return counts;
}

function fanOuts(module: Module): Int32Array {
  const uses = new Int32Array(firstGate(module) + module.gates.length);
  for (const { inputs } of module.gates) for (const input of inputs) uses[input >> 1]!++;
  return uses;
}

/** For a module of one gate any order will do. Large modules go last, which keeps the counting of chains linear. */
const smallModulesFirst: Ordering = ({ weights }) =>
  weights.map((_, variable) => variable).sort((a, b) => weights[a]! - weights[b]!);

export const ALL: Record<string, Ordering> = {
  gates: (m) => depthFirst(m, (node) => (node < firstGate(m) ? 1 : 0)),
  events: (m) => depthFirst(m, (node) => (node < firstGate(m) ? 0 : 1)),
  heavy: (m) => {
    const c = leafCounts(m);
    return depthFirst(m, (node) => -c[node]!);
  },
  light: (m) => {
    const c = leafCounts(m);
    return depthFirst(m, (node) => c[node]!);
  },
  fanout: (m) => {
    const u = fanOuts(m);
    return depthFirst(m, (node) => -u[node]! + (node < firstGate(m) ? 0.5 : 0));
  },
};
const ORDERINGS: readonly Ordering[] = 'gates,light,heavy'.split(',').map((n) => ALL[n]!);

export function orderingsFor({ gates }: Module): readonly Ordering[] {
  return gates.length <= 1 ? [smallModulesFirst] : ORDERINGS;
}
