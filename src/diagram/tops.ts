// What stands at the top of a picture, and where it stops at another tree.
import { drawnInputs, interruptionOn } from '../model/drawn';
import { parentsOf, postOrder, rootsOf } from '../model/graph';
import type { Highlight } from '../model/highlight';
import { hasIndex, namedTreesOf, unusedOf } from '../model/trees';
import type { Model } from '../model/types';

export interface TopsScope {
  /** Draw this event's branch alone. */
  readonly top?: string;
  readonly highlight?: Highlight;
  /** Draw a named tree as a transfer where another uses it, unless it is on the highlight's chain. */
  readonly treesApart?: boolean;
  /** Events to draw as well, for as long as they are no gate's input. */
  readonly beside?: readonly string[];
}

interface Tops {
  readonly tops: readonly string[];
  readonly under: (name: string) => readonly string[];
  readonly isApart: (name: string) => boolean;
}

/** A doubt can be about hundreds of unused events. */
const MOST_UNUSED_LIT = 6;

function ownTops(model: Model, { top, highlight, beside = [] }: TopsScope): Set<string> {
  const unused = unusedOf(model);
  const isGate = (name: string): boolean => model.events.get(name)?.kind === 'gate';
  const roots =
    top !== undefined && model.events.has(top) ? [top] : rootsOf(model).filter((it) => !unused.has(it));
  const lit =
    highlight && unused.has(highlight.top)
      ? [highlight.top, ...highlight.lit].slice(0, MOST_UNUSED_LIT + 1)
      : [];
  const loose = [...beside, ...lit].filter((it) => model.events.has(it) && parentsOf(model, it).length === 0);
  return new Set([...roots.filter(isGate), ...roots, ...loose]);
}

/** Where a conflict leads a chain: to the covered events and the calls on it, and to the measures that work. */
export function causesOfConflicts(model: Model, highlight: Highlight): string[] {
  const causes = [...highlight.lit].flatMap((name) => interruptionOn(model, highlight, name)?.causes ?? []);
  return [...causes, ...highlight.working].filter((name) => model.events.has(name));
}

export function drawnTops(model: Model, scope: TopsScope): Tops {
  const { highlight, treesApart } = scope;
  const tops = ownTops(model, scope);
  const named = namedTreesOf(model);
  const isApart = (name: string): boolean =>
    treesApart === true && named.has(name) && !tops.has(name) && !highlight?.lit.has(name);
  const under = (name: string): readonly string[] => (isApart(name) ? [] : drawnInputs(model, name));
  // What a chain needs from other trees stands beside its own, so that it is seen whole.
  const causes = treesApart && highlight && hasIndex(model) ? causesOfConflicts(model, highlight) : [];
  const reached = new Set(causes.length > 0 ? postOrder(tops, under) : []);
  if (highlight && reached.has(highlight.top))
    for (const cause of causes) {
      if (reached.has(cause)) continue;
      tops.add(cause);
      for (const name of postOrder([cause], under)) reached.add(name);
    }
  return { tops: [...tops], under, isApart };
}
