import { CHOICE, type Module } from '../circuit/modules';

/** A module's variables, by their index, from the top of the diagram down. */
export type VariableOrder = readonly number[];

/** Beyond this many bits, the sets of variables under the gates are not worked out. */
const MAX_SUPPORT_BITS = 2 ** 24;
/** The inputs of a wider gate are ranked once, rather than again after each visit. */
const MAX_RERANKED = 32;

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

/** `placed` is told of each variable as it joins the order, so that ranks can depend on the order so far. */
function depthFirst(module: Module, rank: Rank, placed?: (node: number) => void): VariableOrder {
  const first = firstGate(module);
  const seen = new Uint8Array(first + module.gates.length);
  seen[0] = 1;
  const users = usersOfChoices(module);
  const order: number[] = [];
  const path = [module.outputs.map((output) => output >> 1).reverse()];
  for (let waiting = path.at(-1); waiting; waiting = path.at(-1)) {
    let best = waiting.length - 1;
    if (placed && path.length > 1 && waiting.length <= MAX_RERANKED) {
      const ranks = waiting.map((node) => (seen[node] ? -Infinity : rank(node)));
      best = ranks.lastIndexOf(Math.min(...ranks));
    }
    const [node] = waiting.splice(best, 1);
    if (node === undefined) path.pop();
    if (node === undefined || seen[node]) continue;
    seen[node] = 1;
    if (node < first) {
      order.push(node - 1);
      placed?.(node);
    }
    const next =
      node < first ? users.get(node) : module.gates[node - first]!.inputs.map((input) => input >> 1);
    if (!next) continue;
    const ranked = next.filter((other) => !seen[other]).map((other) => ({ other, rank: rank(other) }));
    path.push(
      ranked
        .sort((a, b) => a.rank - b.rank)
        .map(({ other }) => other)
        .reverse(),
    );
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

function bitCount(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/** Goes next to the input with the largest share of its variables already placed, and of those to the smallest. */
function mostPlacedFirst(module: Module): VariableOrder {
  const first = firstGate(module);
  const words = (first >> 5) + 1;
  const supports = new Int32Array(words * (first + module.gates.length));
  for (let node = 1; node < first; node++) supports[words * node + (node >> 5)] = 1 << node;
  module.gates.forEach(({ inputs }, gate) => {
    for (const input of inputs) {
      for (let i = 0; i < words; i++)
        supports[words * (first + gate) + i]! |= supports[words * (input >> 1) + i]!;
    }
  });
  const placed = new Int32Array(words);
  const rank = (node: number): number => {
    let all = 0;
    let fresh = 0;
    for (let i = 0; i < words; i++) {
      all += bitCount(supports[words * node + i]!);
      fresh += bitCount(supports[words * node + i]! & ~placed[i]!);
    }
    return fresh / all + all * 1e-6;
  };
  return depthFirst(module, rank, (node) => (placed[node >> 5]! |= 1 << node));
}

/** Orders that cost no more than a walk over the gates, the most promising first. */
export function* quickOrders(module: Module): Generator<VariableOrder> {
  const { weights, gates } = module;
  if (gates.length <= 1) {
    // Any order will do. With large modules last, a chain of them is counted in linear time.
    yield weights.map((_, variable) => variable).sort((a, b) => weights[a]! - weights[b]!);
    return;
  }
  const counts = leafCounts(module);
  yield weights.length * counts.length <= MAX_SUPPORT_BITS
    ? mostPlacedFirst(module)
    : depthFirst(module, (node) => counts[node]!);
  yield depthFirst(module, (node) => -counts[node]!);
}
