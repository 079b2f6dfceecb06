import { expandCommonCauses } from '../../model/commonCause';
import { chainOf, evaluate, stateOf } from '../../model/evaluate';
import { ancestorsOf, coneOf, type Cone } from '../../model/graph';
import { isFault } from '../../model/model';
import type { Model } from '../../model/types';
import type { Goal } from '../bdd/types';

/** States are tried one by one, which is quick for this many dependencies. */
const MOST_DEPENDENCIES = 8;

export interface Effect {
  /** Undefined where the conflicts are too many to tell, or the faults have no state. */
  readonly reached: boolean | undefined;
  readonly lit: ReadonlySet<string>;
  /** As drawn: a common cause shows as its members. */
  readonly faults: readonly string[];
  readonly working: readonly string[];
}

function statesOf(model: Model, cone: Cone, faults: ReadonlySet<string>): Set<string>[] {
  const { dependencies } = cone;
  if (dependencies.length > MOST_DEPENDENCIES) return [];
  return Array.from({ length: 2 ** dependencies.length }, (_, bits) => {
    const active = new Set(dependencies.filter((_, i) => bits & (1 << i)));
    return stateOf(model, cone, faults, active) ?? [];
  }).flat();
}

/** What a set of faults does to a goal: its chain if it reaches it, and otherwise how far it gets. */
export function effectOf({ model, top }: Goal, faults: readonly string[]): Effect {
  const expanded = expandCommonCauses(model);
  const cone = coneOf(expanded, top);
  const states = statesOf(expanded, cone, new Set(faults));
  const holding =
    states.find((state) => state.has(top)) ?? states[0] ?? evaluate(expanded, cone.events, new Set(faults));
  const reached = states.length > 0 ? holding.has(top) : undefined;
  const lit = reached
    ? chainOf(expanded, top, holding)
    : ancestorsOf(expanded, faults).filter((name) => holding.has(name));
  const working = lit.flatMap((name) => {
    const event = model.events.get(name);
    return event?.kind === 'dependent' ? (model.dependencies.get(event.dependency)?.independent ?? []) : [];
  });
  return {
    reached,
    lit: new Set(lit),
    faults: lit.filter((name) => isFault(model.events.get(name))),
    working,
  };
}
