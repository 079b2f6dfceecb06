// Why an event holds in a state.
import { expandModel } from './expand';
import { coveredOf, postOrder } from './graph';
import { overruledIn, type Overruled } from './measures/overrulings';
import { inputsOf } from './model';
import type { Model } from './types';

/** What a dependent event, or a measure's being overruled, rests on. */
export interface Interruption {
  /** Its true covered events, or what calls each measure of the conflict. */
  readonly causes: readonly string[];
  /** The failures that do not occur, so that their measures act. */
  readonly working: readonly string[];
  readonly overruled?: Overruled;
}

export function interruptionBy(overruled: Overruled): Interruption {
  const { measure, winners } = overruled;
  const causes = new Set([measure, ...winners].map(({ when }) => when));
  return { causes: [...causes], working: [...new Set(winners.map(({ fails }) => fails))], overruled };
}

/** For an event that holds. Nothing for a gate, a fault or a house event. */
export function interruptionOf(
  model: Model,
  name: string,
  holds: (name: string) => boolean,
): Interruption | undefined {
  const overruled = overruledIn(model, name, holds);
  if (overruled) return interruptionBy(overruled);
  const event = model.events.get(name);
  if (event?.kind !== 'dependent') return undefined;
  const independent = model.dependencies.get(event.dependency)?.independent;
  return {
    causes: coveredOf(model, event.dependency).filter(holds),
    working: independent === undefined ? [] : [independent],
  };
}

export interface Conflicts {
  /** The failures of the measures that cause a chain by working. */
  readonly working: string[];
  readonly overruled: Overruled[];
}

/** The conflicts among these events, which hold. */
export function conflictsAmong(
  model: Model,
  events: Iterable<string>,
  holds: (name: string) => boolean,
): Conflicts {
  const interruptions = [...events].flatMap((name) => interruptionOf(model, name, holds) ?? []);
  return {
    working: [...new Set(interruptions.flatMap(({ working }) => working))],
    overruled: interruptions.flatMap(({ overruled }) => overruled ?? []),
  };
}

/** The true events reached from a true `top` through true inputs and the causes of interruptions, `top` first. */
export function chainOf(model: Model, top: string, holding: ReadonlySet<string>): string[] {
  if (!holding.has(top)) return [];
  const holds = (name: string): boolean => holding.has(name);
  const { events } = expandModel(model);
  return postOrder([top], (name) =>
    (interruptionOf(model, name, holds)?.causes ?? inputsOf(events.get(name)).filter(holds)).toReversed(),
  ).reverse();
}
