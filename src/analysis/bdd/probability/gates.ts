import { expandModel } from '../../../model/expand';
import { branchOf, coveredOf, postOrder } from '../../../model/graph';
import { inputsOf, isFault } from '../../../model/model';
import { blockersOf, errorsOf } from '../../../model/problems';
import type { Model } from '../../../model/types';
import { Meter, withinBudget } from '../budget';
import { GraphCompiler } from '../circuit/compile';
import { splitIntoModules, type Module } from '../circuit/modules';
import { growForest } from '../construction/forest';
import { leafCounts } from '../construction/orders';
import { race } from '../construction/race';
import { BddTable } from '../kernel/bdd';
import { TRUE } from '../kernel/diagram';
import type { Budget, GateProbabilities } from '../types';
import { edgeProbabilities, evaluateForest, faultChances, settled } from './evaluate';
import { missingAmong, valuationOf } from './valuation';

const DEFAULT_STEPS = 5e7;
/** What compiling one event costs, in steps. */
const STEPS_PER_EVENT = 50;

/** Hands out steps so that one hopeless part, which gets half of what is left, does not starve the rest. */
class Purse {
  private left: number;

  constructor(private readonly budget: Budget) {
    this.left = budget.steps ?? DEFAULT_STEPS;
  }

  get empty(): boolean {
    return this.left < 1000;
  }

  use<T>(work: (meter: Meter) => T): T | undefined {
    const meter = new Meter({ ...this.budget, steps: this.left / 2 }, 'building');
    const result = withinBudget(() => work(meter));
    this.left -= Math.min(meter.spent, this.left / 2);
    return result;
  }
}

/** The module with every gate as a further output, and the small gates first, as they are the likeliest to fit. */
function exposeGates(module: Module): Module {
  const first = 1 + module.sources.length;
  const counts = leafCounts(module);
  const order = module.gates.map((_, gate) => gate).sort((a, b) => counts[first + a]! - counts[first + b]!);
  const places = Int32Array.from(counts, (_, node) => node);
  order.forEach((gate, place) => (places[first + gate] = first + place));
  const translate = (literal: number): number => 2 * places[literal >> 1]! + (literal & 1);
  return {
    ...module,
    gates: order.map((gate) => ({
      k: module.gates[gate]!.k,
      inputs: module.gates[gate]!.inputs.map(translate),
    })),
    origins: order.map((gate) => module.origins[gate]!),
    outputs: [...module.outputs.map(translate), ...order.map((_, place) => 2 * (first + place))],
  };
}

/** Solves events without conflicts all at once, on a circuit that is not rewritten and so keeps every gate. */
function solveTogether(model: Model, names: readonly string[], purse: Purse): Map<string, number> {
  const compiler = new GraphCompiler();
  const { circuit, faults } = compiler;
  const literals = compiler.events(model, names);
  // Folding constants can cut a gate off from the gates above it, and it is then a root of its own.
  const inputs = new Set(circuit.nodes.flatMap((node) => node.inputs.map((input) => input >> 1)));
  circuit.roots = circuit.nodes.flatMap((_, node) => (inputs.has(node) ? [] : [2 * node]));
  const modules = splitIntoModules(circuit, faults.length);
  const chances = faultChances(faults, modules.length, valuationOf(model));
  chances.fill(NaN, 2 * faults.length);
  const found = new Float64Array(2 * circuit.nodes.length).fill(NaN);
  found.set([0, TRUE]);
  circuit.nodes.forEach(
    ({ kind, k }, node) => kind === 'fault' && found.set(chances.subarray(2 * k, 2 * k + 2), 2 * node),
  );

  modules.forEach((plain, i) => {
    const module = exposeGates(plain);
    const builder = purse.use(
      (meter) => race(module, meter, ({ length }) => new BddTable(meter, length)).builder,
    );
    if (!builder) return;
    const { nodes, roots } = builder.result();
    const values = edgeProbabilities({ nodes, sources: builder.sources }, chances);
    const record = (output: number, target: Float64Array, at: number): void => {
      if (!builder.hasBuilt(output)) return;
      const [holds, fails] = [values[roots[output]!]!, values[roots[output]! ^ 1]!];
      target[at] = settled(holds, fails);
      target[at + 1] = settled(fails, holds);
    };
    record(0, chances, 2 * (faults.length + i));
    module.origins.forEach((node, gate) => record(plain.outputs.length + gate, found, 2 * node));
  });
  return new Map(names.map((name) => [name, found[literals.get(name)!]!]));
}

/**
 * For an event with conflicts, which has equations of its own, or one that may yet fit once it is
 * rewritten and ordered for itself. NaN means unfinished, and undefined withheld.
 */
function solveAlone(model: Model, name: string, purse: Purse): number | undefined {
  if (purse.empty) return NaN;
  if (blockersOf(model, name).length > 0) return undefined;
  const compiler = new GraphCompiler();
  const { cone, reached } = compiler.goal(model, name);
  const { circuit, faults } = compiler;
  circuit.roots = [reached];
  const valuation = valuationOf(model);
  const forest = purse.use((meter) => {
    meter.spend(STEPS_PER_EVENT * cone.events.length);
    return growForest(circuit, faults, meter);
  });
  if (missingAmong(faults, valuation).length > 0) return undefined;
  return forest ? evaluateForest(forest, valuation).at(-2) : NaN;
}

/** The events of all the cones, inputs before their gates, in one walk however much the cones share. */
function conesOf(model: Model, tops: readonly string[]): string[] {
  const bearsOn = (name: string): readonly string[] => {
    const event = model.events.get(name);
    if (event?.kind !== 'dependent') return inputsOf(event);
    return coveredOf(model, event.dependency).concat(
      model.dependencies.get(event.dependency)?.independent ?? [],
    );
  };
  return branchOf(model, postOrder(tops, bearsOn));
}

/** The exact probability of every gate in the cones of `tops`, as far as the budget goes. */
export function gateProbabilities(
  original: Model,
  tops: readonly string[],
  budget: Budget = {},
): GateProbabilities {
  const model = expandModel(original);
  const valuation = valuationOf(original);
  const names = conesOf(model, tops);
  const blocked = new Set(errorsOf(original).flatMap(({ events }) => events));
  const conflicted = new Set<string>();
  for (const name of names) {
    const event = model.events.get(name);
    const inputs = inputsOf(event);
    if (isFault(event) ? Number.isNaN(valuation(name)) : inputs.some((input) => blocked.has(input)))
      blocked.add(name);
    if (event?.kind === 'dependent' || inputs.some((input) => conflicted.has(input))) conflicted.add(name);
  }

  const purse = new Purse(budget);
  const plain = solveTogether(
    model,
    names.filter((name) => !blocked.has(name) && !conflicted.has(name)),
    purse,
  );
  const result = { values: new Map<string, number>(), withheld: [] as string[], unfinished: [] as string[] };
  for (const name of names) {
    const { kind } = model.events.get(name)!;
    // The gates that stand for measures' acting are drawn nowhere.
    if (kind === 'gate' ? !original.events.has(name) : kind !== 'dependent') continue;
    const together = plain.get(name) ?? NaN;
    const value = blocked.has(name)
      ? undefined
      : Number.isNaN(together)
        ? solveAlone(original, name, purse)
        : together;
    if (value === undefined) result.withheld.push(name);
    else if (Number.isNaN(value)) result.unfinished.push(name);
    else result.values.set(name, value);
  }
  return result;
}
