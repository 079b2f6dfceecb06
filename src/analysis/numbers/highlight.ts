import { chainOf, conflictsAmong } from '../../model/chain';
import { conflictText } from '../../model/conflictWords';
import { expandModel } from '../../model/expand';
import { coneOf, parentsOf, postOrder } from '../../model/graph';
import type { Highlight } from '../../model/highlight';
import { isFault } from '../../model/model';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { eventCaption } from '../check/wording';
import { holdingWith } from './state';

/**
 * A set of faults as the diagram lights it: its paths to `top`, conflicts included. If it does not
 * reach `top`, what does fail is lit. Names that are not faults of the gate's cone are ignored.
 */
export function cutSetHighlight(model: Model, top: string, events: readonly string[]): Highlight {
  const expanded = expandModel(model);
  const holding = holdingWith(expanded, coneOf(expanded, top), new Set(events));
  const reached = holding.has(top);
  // Under a negation, a fault counts by making something false, and is then on no path of true events.
  const failing = postOrder(
    events.filter((name) => holding.has(name) && isFault(expanded.events.get(name))),
    (name) =>
      parentsOf(expanded, name).filter(
        (it) => holding.has(it) && (!reached || isFault(model.events.get(it))),
      ),
  );
  const lit = new Set([...chainOf(model, top, holding), ...failing]);
  const paths = {
    top,
    lit,
    faults: [...lit].filter((name) => isFault(model.events.get(name))),
    ...conflictsAmong(model, lit, (name) => holding.has(name)),
  };
  return {
    ...paths,
    title: `${reached ? 'Cut set' : 'Not critical: a set'} of ${counted(events.length, 'fault')}`,
    sentence: cutSetSentence(model, events, paths),
    conflict: conflictText(model, lit, paths.overruled),
  };
}

/** The set in words, with the labels of `model`. */
export function cutSetSentence(
  model: Model,
  events: readonly string[],
  { top, lit, working }: Pick<Highlight, 'top' | 'lit' | 'working'>,
): string {
  const quoted = (name: string): string => `"${eventCaption(model, name)}"`;
  const causes = [...events.map(quoted), ...working.map((name) => `¬${quoted(name)}`)].join(' ∧ ');
  return lit.has(top)
    ? `${quoted(top)} ← ${causes || 'no fault'}`
    : `${quoted(top)} is not reached by ${causes || 'the empty set'}`;
}
