import { coveredOf, type Cone } from './graph';
import { eventNamed } from './model';
import type { Gate, Model } from './types';

/** Whether a gate holds when `failed` of its inputs do. */
export function gateHolds(gate: Gate, failed: number): boolean {
  switch (gate.type) {
    case 'and':
    case 'inhibit':
      return failed === gate.inputs.length;
    case 'or':
      return failed > 0;
    case 'atleast':
      return failed >= (gate.k ?? 1);
    case 'nand':
      return failed < gate.inputs.length;
    case 'not':
    case 'nor':
      return failed === 0;
    case 'xor':
      return failed % 2 === 1;
  }
}

/** A gate's value where some inputs are not yet known. Undefined while it depends on them. */
export function gateValue(gate: Gate, inputs: readonly (boolean | undefined)[]): boolean | undefined {
  let [failed, open] = [0, 0];
  for (const value of inputs) {
    if (value === undefined) open++;
    else if (value) failed++;
  }
  if (gate.type === 'xor' && open > 0) return undefined;
  const least = gateHolds(gate, failed);
  return least === gateHolds(gate, failed + open) ? least : undefined;
}

/**
 * The true events among `events` (inputs before their gates), given the true faults and the
 * dependencies whose dependent events are taken as true.
 */
export function evaluate(
  model: Model,
  events: readonly string[],
  faults: ReadonlySet<string>,
  active: ReadonlySet<string> = new Set(),
): Set<string> {
  const holding = new Set<string>();
  for (const name of events) {
    const event = eventNamed(model, name);
    let holds: boolean;
    if (event.kind === 'gate') {
      let failed = 0;
      for (const input of event.inputs) if (holding.has(input)) failed++;
      holds = gateHolds(event, failed);
    } else if (event.kind === 'house') holds = event.state;
    else if (event.kind === 'dependent') holds = active.has(event.dependency);
    else holds = faults.has(name);
    if (holds) holding.add(name);
  }
  return holding;
}

/** The right-hand side of a dependency's equation: its measure works, and a covered event has occurred. */
function interrupts(model: Model, dependency: string, holding: ReadonlySet<string>): boolean {
  const independent = model.dependencies.get(dependency)?.independent;
  if (independent === undefined || holding.has(independent)) return false;
  return coveredOf(model, dependency).some((covered) => holding.has(covered));
}

/** The cone's true events if these faults and active dependencies solve its equations, else null. */
export function stateOf(
  model: Model,
  cone: Cone,
  faults: ReadonlySet<string>,
  active: ReadonlySet<string>,
): Set<string> | null {
  const holding = evaluate(model, cone.events, faults, active);
  return cone.dependencies.every((name) => interrupts(model, name, holding) === active.has(name))
    ? holding
    : null;
}
