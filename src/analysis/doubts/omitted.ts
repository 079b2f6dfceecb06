// Doubts about what no proof covers. They need no solver.
import { logicWarningsOf } from '../../model/caveats';
import { coneOf, rootsOf, uncheckedGatesOf, type Cone } from '../../model/graph';
import { expandMeasures } from '../../model/measures/overrulings';
import { isFault } from '../../model/model';
import { blockersOf } from '../../model/problems';
import type { Model } from '../../model/types';
import { EventCircuit } from '../smt/circuit';
import { reachesWith, witnessIn } from './trial';
import type { Finding, Witness } from './types';

function plainViolation(model: Model, top: string): Witness | undefined {
  if (blockersOf(model, top).length > 0) return undefined;
  const expanded = expandMeasures(model);
  const cone = coneOf(expanded, top);
  const circuit = new EventCircuit(expanded, cone);
  const causes = [[], ...circuit.faults.map((fault) => [fault])];
  return causes.some((faults) => reachesWith(circuit, top, faults))
    ? witnessIn(circuit, top, cone.faults)
    : undefined;
}

/** `safe` holds the cones of the safe goals. */
export function omittedFromProofs(model: Model, safe: readonly Cone[]): Finding[] {
  const goals = safe.map(({ top }) => top);
  const goalsOver = (names: readonly string[]): string[] =>
    safe.filter(({ events }) => names.some((name) => events.includes(name))).map(({ top }) => top);
  const roots = rootsOf(model).map((name) => model.events.get(name)!);
  const loose = {
    loose: roots.filter(isFault),
    'loose-conflict': roots.filter(({ kind }) => kind === 'dependent'),
  };
  return [
    ...uncheckedGatesOf(model).map((gate): Finding => ({
      kind: 'not-checked',
      events: [gate],
      goals: goalsOver([gate]).filter((goal) => goal !== gate),
      witness: plainViolation(model, gate),
    })),
    ...(['loose', 'loose-conflict'] as const)
      .map((kind): Finding => ({ kind, events: loose[kind].map(({ name }) => name), goals }))
      .filter(({ events }) => events.length > 0),
    ...logicWarningsOf(model).map(({ text, trees }): Finding => ({
      kind: 'import',
      events: [],
      warning: text,
      goals: trees ? goalsOver(trees) : goals,
    })),
  ];
}
