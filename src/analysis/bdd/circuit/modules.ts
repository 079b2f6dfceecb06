import type { BooleanGraph, CircuitNode } from './graph';
import { independentNodes } from './independence';

/** The source of a variable that is neither a fault nor a module. */
export const CHOICE = -1;

/**
 * A part of a circuit that is solved by itself. Its literals count the constant as node 0, then its
 * variables, then its gates. A module stands in its parent as a variable that is false when no fault
 * has occurred, so its minimal cut sets can take that variable's place even under negation.
 */
export interface Module {
  /** Each variable's source: a fault's number, the number of faults plus a module's index, or CHOICE. */
  readonly sources: readonly number[];
  /** How many faults each variable stands for. */
  readonly weights: readonly number[];
  readonly gates: readonly Pick<CircuitNode, 'k' | 'inputs'>[];
  readonly outputs: readonly number[];
  /** The circuit's node for each gate. */
  readonly origins: readonly number[];
}

function valuesAtRest({ nodes }: BooleanGraph): Uint8Array {
  const values = new Uint8Array(nodes.length);
  nodes.forEach(({ k, inputs }, node) => {
    let holding = 0;
    for (const input of inputs) holding += values[input >> 1]! ^ (input & 1);
    values[node] = inputs.length > 0 && holding >= k ? 1 : 0;
  });
  return values;
}

/** Each module comes after those that it uses. The last has the circuit's roots as its outputs. */
export function splitIntoModules(circuit: BooleanGraph, faultCount: number): Module[] {
  const { nodes } = circuit;
  const independent = independentNodes(circuit);
  const atRest = valuesAtRest(circuit);
  const uses = circuit.countUses();
  const modules: Module[] = [];
  const sourceOf = Int32Array.from(nodes, ({ kind, k }) => (kind === 'fault' ? k : CHOICE));
  const weightOf = new Int32Array(nodes.length).fill(1);
  const seenIn = new Int32Array(nodes.length).fill(-1);
  const local = new Int32Array(nodes.length);

  function addModule(outputs: readonly number[], head: number): void {
    const variables: number[] = [];
    const origins: number[] = [];
    const waiting = outputs.map((output) => output >> 1).reverse();
    for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
      if (node < 0) origins.push(-node);
      if (node <= 0 || seenIn[node] === head) continue;
      seenIn[node] = head;
      const { inputs } = nodes[node]!;
      if (inputs.length === 0 || (independent[node] && node !== head)) variables.push(node);
      else {
        waiting.push(-node);
        for (let i = inputs.length - 1; i >= 0; i--) waiting.push(inputs[i]! >> 1);
      }
    }
    variables.forEach((node, i) => (local[node] = (2 * (1 + i)) | atRest[node]!));
    origins.forEach((node, i) => (local[node] = 2 * (1 + variables.length + i)));
    const translate = (literal: number): number => local[literal >> 1]! ^ (literal & 1);
    const weights = variables.map((node) => weightOf[node]!);
    sourceOf[head] = faultCount + modules.length;
    weightOf[head] = weights.reduce((sum, weight) => sum + weight, 0);
    modules.push({
      sources: variables.map((node) => sourceOf[node]!),
      weights,
      gates: origins.map((node) => ({ k: nodes[node]!.k, inputs: nodes[node]!.inputs.map(translate) })),
      outputs: outputs.map(translate),
      origins,
    });
  }

  nodes.forEach(({ inputs }, node) => {
    if (uses[node]! > 0 && inputs.length > 0 && independent[node])
      addModule([(2 * node) | atRest[node]!], node);
  });
  addModule(circuit.roots, 0);
  return modules;
}

/** Whether no variable can turn an output from true to false, judging by the gates alone. */
export function isMonotone({ sources, gates, outputs }: Module): boolean {
  const first = 1 + sources.length;
  const used = new Uint8Array(2 * (first + gates.length));
  for (const output of outputs) used[output] = 1;
  for (let literal = used.length - 1; literal >= 2 * first; literal--) {
    if (used[literal])
      for (const input of gates[(literal >> 1) - first]!.inputs) used[input ^ (literal & 1)] = 1;
  }
  return sources.every((source, i) => source === CHOICE || used[2 * (1 + i) + 1] === 0);
}
