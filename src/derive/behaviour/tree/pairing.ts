import { goalsOf } from '../../../model/graph';
import { isFault } from '../../../model/model';
import type { Model } from '../../../model/types';

/** From basic events to the faults that they stand for: as the user paired them, else by name. */
export function pairsOf(model: Model, faults: readonly string[]): Map<string, string> {
  const chosen = new Set(faults);
  const candidates = [...faults.map((fault) => ({ event: fault, fault })), ...(model.behaviour?.pairs ?? [])];
  return new Map(
    candidates
      .filter(({ event, fault }) => chosen.has(fault) && isFault(model.events.get(event)))
      .map(({ event, fault }) => [event, fault]),
  );
}

/** With no fault, the event goes back to pairing by its name. */
export function withPair(model: Model, event: string, fault: string | undefined): Model {
  if (!model.behaviour) return model;
  const { pairs = [], ...behaviour } = model.behaviour;
  const kept = pairs.filter((pair) => pair.event !== event);
  if (fault !== undefined && fault !== event) kept.push({ event, fault });
  return { ...model, behaviour: kept.length > 0 ? { ...behaviour, pairs: kept } : behaviour };
}

/** The gate that stands for the hazard: the chosen one, else the only goal, else the one with the hazard's name. */
export function hazardGoal(model: Model, hazard: string | undefined): string | undefined {
  const chosen = model.behaviour?.goal;
  if (chosen !== undefined && model.events.get(chosen)?.kind === 'gate') return chosen;
  const goals = goalsOf(model);
  return goals.length === 1 ? goals[0] : goals.find((goal) => goal === hazard);
}
