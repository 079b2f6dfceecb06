// Says why a gate's probability is not what its inputs' figures would give, if they were independent.
import { groupOf, ownProbability } from './commonCause';
import { quotedCaption } from './conflictWords';
import { drawnEvent, drawnInputs } from './drawn';
import { gateHolds } from './evaluate';
import { branchOf, coneOf } from './graph';
import { expandMeasures } from './measures/overrulings';
import { captionIn, eventNamed } from './model';
import { formatProbability } from './probability';
import type { Gate, Model } from './types';

/** A smaller difference hardly shows in three digits. */
const NOTICEABLE = 0.02;
/** Nobody works out a wider gate in their head. */
const MOST_INPUTS = 30;

/** What the gate's probability would be with independent inputs, where that is noticeably not its own. */
export function ifIndependent(
  model: Model,
  gate: Gate,
  probabilities: ReadonlyMap<string, number>,
): number | undefined {
  const exact = probabilities.get(gate.name);
  const inputs = drawnInputs(model, gate.name);
  if (exact === undefined || inputs.length > MOST_INPUTS) return undefined;
  let byCount = [1];
  for (const name of inputs) {
    const event = drawnEvent(model, name);
    const p =
      event.kind === 'house'
        ? Number(event.state)
        : (ownProbability(model, event) ?? probabilities.get(name));
    if (p === undefined) return undefined;
    byCount = [...byCount, 0].map((same, failed, before) => same * (1 - p) + (before[failed - 1] ?? 0) * p);
  }
  const naive = byCount.reduce((sum, p, failed) => sum + (gateHolds(gate, failed) ? p : 0), 0);
  // Subtracting from 1 leaves rounding errors that would pass for a difference between tiny figures.
  const negates = gateHolds(gate, 0);
  return Math.abs(naive - exact) > NOTICEABLE * Math.max(naive, exact) + (negates ? 1e-12 : 0)
    ? naive
    : undefined;
}

/** Of the causes that bear on two inputs, the one that is likeliest. */
function causeText(model: Model, gate: Gate): string {
  const seen = new Map<string | object, { drawn: boolean }>();
  let best: { text: string; weight: number } | undefined;
  for (const input of drawnInputs(model, gate.name)) {
    const drawn = new Set(branchOf(model, [input]));
    const own = new Map<string | object, { drawn: boolean }>();
    for (const fault of coneOf(expandMeasures(model), input).faults) {
      const group = groupOf(model, fault);
      const [again, sibling] = [seen.get(fault), group && seen.get(group)];
      const weight = ownProbability(model, eventNamed(model, fault)) ?? 0;
      own.set(fault, { drawn: drawn.has(fault) });
      if (group) own.set(group, { drawn: true });
      if (!(again || sibling) || (best && best.weight >= weight)) continue;
      const how =
        again?.drawn && drawn.has(fault)
          ? 'is under more than one of them'
          : 'bears on more than one of them, through a conflict';
      const text = again
        ? `${quotedCaption(model, fault)} ${how}`
        : `the common cause “${captionIn(model.commonCauses, group!)}” bears on more than one of them`;
      best = { text, weight };
    }
    for (const [key, value] of own) seen.set(key, value);
  }
  return best?.text ?? 'each figure is the worst case over which measure wins a conflict';
}

/** As in `Its probability is 0.002, not 5.99e-6, because its inputs are not independent: …`. */
export function sharedCauseText(
  model: Model,
  gate: Gate,
  probabilities: ReadonlyMap<string, number>,
): string | undefined {
  const naive = ifIndependent(model, gate, probabilities);
  if (naive === undefined) return undefined;
  const [exact, expected] = [probabilities.get(gate.name)!, naive].map(formatProbability);
  return `Its probability is ${exact}, not ${expected}, because its inputs are not independent: ${causeText(model, gate)}.`;
}
