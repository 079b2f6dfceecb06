import { chainOf, conflictsAmong } from '../../model/chain';
import { switchHouses } from '../../model/edits/events';
import { evaluate } from '../../model/evaluate';
import { ancestorsOf, branchOf, coneOf } from '../../model/graph';
import type { Highlight } from '../../model/highlight';
import { expandMeasures } from '../../model/measures/overrulings';
import { captionOf, isFault } from '../../model/model';
import type { Model } from '../../model/types';
import { cutSetSentence } from '../numbers/highlight';
import type { Doubt, Witness } from './types';
import { DOUBT_TITLES } from './wording';

function explainWitness(model: Model, { kind, events }: Doubt, { top, failed, active }: Witness): Highlight {
  const expanded = expandMeasures(model);
  const supposed = kind === 'house' ? switchHouses(expanded, events) : expanded;
  const holding = evaluate(supposed, coneOf(expanded, top).events, new Set(failed), new Set(active));
  const chain = new Set(chainOf(model, top, holding));
  // Of many certain faults, most are beside the point. Under a negation, a fault is on no chain.
  const faults = failed.filter((name) => chain.has(name) || kind !== 'certain' || !events.includes(name));
  const conflicts = conflictsAmong(model, chain, (name) => holding.has(name));
  const paths = { top, lit: new Set([...chain, ...faults]), faults, ...conflicts };
  const switched = kind === 'house' ? events : [];
  const given = switched.map((name) => `, with "${captionOf(model, name)}" ${holding.has(name)}`).join('');
  return {
    ...paths,
    title: `Doubt: ${DOUBT_TITLES[kind]}`,
    sentence: cutSetSentence(model, faults, paths) + given,
  };
}

/** A doubt as the diagram lights it: the violation that would follow, or else the way to its events. */
export function explainDoubt(model: Model, doubt: Doubt): Highlight | undefined {
  const { kind, events, witness } = doubt;
  if (witness) return explainWitness(model, doubt, witness);
  const [top] = events;
  if (top === undefined) return undefined;
  const under = new Set(branchOf(model, events));
  return {
    top,
    lit: new Set(ancestorsOf(model, events).filter((name) => under.has(name))),
    faults: events.filter((name) => isFault(model.events.get(name))),
    working: [],
    title: `Doubt: ${DOUBT_TITLES[kind]}`,
    sentence: '',
  };
}
