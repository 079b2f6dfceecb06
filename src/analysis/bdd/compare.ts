import { InputError } from '../../model/errors';
import { Meter } from './budget';
import { GraphCompiler } from './circuit/compile';
import { growForest } from './construction/forest';
import { FALSE } from './kernel/diagram';
import { valuationOf } from './probability/valuation';
import { ZbddCutSets } from './sets/family';
import { minimalSets } from './sets/minimal';
import type { Budget, Comparison, Goal } from './types';

/**
 * Compares the minimal cut sets of two goals. `pairs` maps original names to revised ones; a fault
 * that it mentions on neither side pairs with its namesake. Both goals go into one circuit, so the
 * gates that they share are solved once and their diagrams have one variable order.
 */
export function compareGoals(
  original: Goal,
  revised: Goal,
  pairs: ReadonlyMap<string, string> = new Map(),
  budget: Budget = {},
): Comparison {
  const partners = new Map<string, string>();
  for (const [from, to] of pairs) {
    if (partners.has(to))
      throw new InputError(`"${to}" is paired with both "${partners.get(to)}" and "${from}".`);
    partners.set(to, from);
  }
  // The first character tells a revised name from an original one that has lost its namesake to a pair.
  const originalNames = new Map<string, string>();
  const sharedName = (fault: string): string => {
    const shared = pairs.has(fault)
      ? `=${pairs.get(fault)}`
      : partners.has(fault)
        ? `-${fault}`
        : `=${fault}`;
    originalNames.set(shared, fault);
    return shared;
  };
  const compiler = new GraphCompiler();
  const { circuit, faults } = compiler;
  circuit.roots = [
    compiler.goal(original.model, original.top, sharedName).reached,
    compiler.goal(revised.model, revised.top, (fault) => `=${fault}`).reached,
  ];
  const forest = growForest(circuit, faults, new Meter(budget, 'building'));
  const { zbdd, roots, names } = minimalSets(forest, new Meter(budget, 'minimising'));

  const [before, after] = roots as [number, number];
  const added = zbdd.difference(after, before);
  const removed = zbdd.difference(before, after);
  const common = zbdd.difference(after, added);
  const newWays = zbdd.without(added, before);
  const family = (
    root: number,
    { model }: Goal,
    nameOf = (shared: string): string => shared.slice(1),
  ): ZbddCutSets => new ZbddCutSets(zbdd.snapshot([root]), names.map(nameOf), valuationOf(model), budget);
  return {
    relation: before === after ? 'identical' : common === FALSE ? 'disjoint' : 'overlapping',
    common: family(common, revised),
    added: family(added, revised),
    newWays: family(newWays, revised),
    extended: family(zbdd.difference(added, newWays), revised),
    removed: family(removed, original, (shared) => originalNames.get(shared) ?? ''),
  };
}
