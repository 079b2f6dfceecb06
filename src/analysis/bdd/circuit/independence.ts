import type { BooleanGraph } from './graph';

/** When a depth-first walk meets each node and all below it (Dutuit and Rauzy, 1996). */
class Dates {
  private readonly entered: Int32Array;
  private readonly left: Int32Array;
  /** The first and last visits to the node or to anything below it. */
  readonly earliest: Int32Array;
  readonly latest: Int32Array;

  constructor({ nodes, roots }: BooleanGraph) {
    const entered = (this.entered = new Int32Array(nodes.length));
    const left = (this.left = new Int32Array(nodes.length));
    const latest = (this.latest = new Int32Array(nodes.length));
    const waiting = roots.map((root) => root >> 1);
    let date = 0;
    for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
      if (node < 0) latest[-node] = left[-node] = ++date;
      else if (entered[node] !== 0 || node === 0) latest[node] = ++date;
      else {
        entered[node] = ++date;
        waiting.push(-node);
        for (const input of nodes[node]!.inputs) waiting.push(input >> 1);
      }
    }
    const earliest = (this.earliest = entered.slice());
    nodes.forEach(({ kind, inputs }, node) => {
      // Choices are quantified at the root, so no module may hide one.
      if (kind === 'choice') earliest[node] = -1;
      for (const input of inputs) {
        earliest[node] = Math.min(earliest[node]!, earliest[input >> 1]!);
        latest[node] = Math.max(latest[node]!, latest[input >> 1]!);
      }
    });
  }

  /** Whether all that is met between these dates is reached only through the gate. */
  within(gate: number, earliest: number, latest: number): boolean {
    return earliest > this.entered[gate]! && latest < this.left[gate]!;
  }
}

/** Marks the gates that share nothing below them with the rest of the circuit, and the faults. */
export function independentNodes(circuit: BooleanGraph, dates = new Dates(circuit)): boolean[] {
  return circuit.nodes.map(
    ({ kind, inputs }, node) =>
      kind !== 'choice' &&
      inputs.every((input) => dates.within(node, dates.earliest[input >> 1]!, dates.latest[input >> 1]!)),
  );
}

/** Where some inputs of an AND gate are independent of the others, gives them a gate, which is then a module. */
export function isolateModules(circuit: BooleanGraph): BooleanGraph {
  const dates = new Dates(circuit);
  const { earliest, latest } = dates;
  const independent = independentNodes(circuit, dates);
  const uses = circuit.countUses();
  const alone = (input: number): boolean => uses[input >> 1] === 1 && independent[input >> 1]!;

  return circuit.rebuild((node, target, copy) => {
    const { inputs } = circuit.nodes[node]!;
    if (inputs.length === 2) return target.and(inputs.map(copy));
    const linked = inputs.filter((input) => !alone(input));
    linked.sort((a, b) => earliest[a >> 1]! - earliest[b >> 1]!);
    /** For inputs that share only with each other, the first date of their cluster. */
    const clusterOf = new Map<number, number>();
    for (let start = 0, end = 0; start < linked.length; start = end) {
      const from = earliest[linked[start]! >> 1]!;
      let to = from;
      while (end < linked.length && earliest[linked[end]! >> 1]! <= to)
        to = Math.max(to, latest[linked[end++]! >> 1]!);
      if (dates.within(node, from, to)) for (let i = start; i < end; i++) clusterOf.set(linked[i]!, from);
    }

    const modules: number[][] = [];
    const clusters = new Map<number, number[]>();
    const rest: number[] = [];
    let position = -1;
    for (const input of inputs) {
      const cluster = clusterOf.get(input);
      if (cluster === undefined && !alone(input)) {
        rest.push(copy(input));
        continue;
      }
      if (position < 0) position = rest.length;
      const members = cluster === undefined ? undefined : clusters.get(cluster);
      if (members) members.push(copy(input));
      else {
        modules.push([copy(input)]);
        if (cluster !== undefined) clusters.set(cluster, modules.at(-1)!);
      }
    }
    if (position >= 0) rest.splice(position, 0, target.and(modules.map((members) => target.and(members))));
    return target.and(rest);
  });
}
