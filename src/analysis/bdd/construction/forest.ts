import type { Meter } from '../budget';
import type { BooleanGraph } from '../circuit/graph';
import { isolateModules } from '../circuit/independence';
import { isMonotone, splitIntoModules, type Module } from '../circuit/modules';
import { simplify } from '../circuit/simplify';
import { BddTable } from '../kernel/bdd';
import type { DecisionDiagram } from '../kernel/diagram';
import type { CreateBdd } from './builder';
import { race } from './race';

export interface SolvedModule extends DecisionDiagram {
  /** The source of the variable at each level, as in `Module`. */
  readonly sources: readonly number[];
  readonly monotone: boolean;
}

/** A BDD for each module, after those that it uses. The roots of the last are those of the circuit. */
export interface Forest {
  readonly faults: readonly string[];
  readonly modules: readonly SolvedModule[];
}

export function modulesOf(circuit: BooleanGraph, faultCount: number): Module[] {
  return splitIntoModules(isolateModules(simplify(circuit)), faultCount);
}

export function solveModule(
  module: Module,
  meter: Meter,
  createBdd: CreateBdd = ({ length }) => new BddTable(meter, length),
): SolvedModule {
  const { builder, failure } = race(module, meter, createBdd);
  if (failure) throw failure;
  const { nodes, roots } = builder.result();
  builder.dispose();
  meter.claim(nodes.byteLength);
  return { nodes, roots, sources: builder.sources, monotone: isMonotone(module) };
}

export function growForest(circuit: BooleanGraph, faults: readonly string[], meter: Meter): Forest {
  return { faults, modules: modulesOf(circuit, faults.length).map((module) => solveModule(module, meter)) };
}
