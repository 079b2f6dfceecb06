// Which page the canvas is to show: on opening a model, for an event, and after an edit.
import { goalsOf, parentsOf, rootsOf } from '../../model/graph';
import { inputsOf } from '../../model/model';
import { hasIndex, isPlant, namedTreesOf, treesHolding, unusedOf } from '../../model/trees';
import type { Model } from '../../model/types';

/** A plant's first goal. Undefined is the page of all goals. */
export function firstPage(model: Model): string | undefined {
  return isPlant(model) ? goalsOf(model)[0] : undefined;
}

/** The page on which an event is drawn in full. */
export function pageHolding(model: Model, name: string): string | undefined {
  if (!hasIndex(model)) return undefined;
  const tops = treesHolding(model, [name]);
  const isSideBySide = !isPlant(model) && tops.some((top) => parentsOf(model, top).length === 0);
  return isSideBySide ? undefined : tops.find((top) => isPlant(model) || namedTreesOf(model).has(top));
}

/** The tree of the index that a page is, or is part of. */
export function openTreeOf(model: Model, page: string | undefined): string | undefined {
  return page !== undefined && hasIndex(model) ? treesHolding(model, [page])[0] : undefined;
}

/** A gate follows a change of its name, and a merge that passes its tree on. */
export function gateAfter(gate: string, model: Model, before: Model): string | undefined {
  if (model.events.get(gate)?.kind === 'gate') return gate;
  const tree = namedTreesOf(before).get(gate)?.name;
  const heir = [...namedTreesOf(model).values()].find(({ name }) => name === tree);
  if (heir) return heir.top;
  const inputs = inputsOf(before.events.get(gate)).join('\n');
  const arrivals = [...model.events.values()].filter(({ name }) => !before.events.has(name));
  return arrivals.find((event) => event.kind === 'gate' && event.inputs.join('\n') === inputs)?.name;
}

/** More than this do not come loose by hand. */
const MOST_COME_LOOSE = 20;

/** What an edit took from its last gate, left unused, or gave a new name while it was at hand. */
export function cameLoose(model: Model, before: Model, atHand: readonly string[]): string[] {
  const renamed =
    model.events.size === before.events.size &&
    atHand.some((it) => before.events.has(it) && !model.events.has(it));
  const wasInPlace = (name: string): boolean =>
    parentsOf(before, name).length > 0 || (unusedOf(model).has(name) && !unusedOf(before).has(name));
  const loose = rootsOf(model).filter((name) =>
    before.events.has(name) ? wasInPlace(name) && !namedTreesOf(model).has(name) : renamed,
  );
  return loose.length <= MOST_COME_LOOSE ? loose : [];
}
