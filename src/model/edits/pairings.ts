import { SIDES, type Model, type SavedPairing } from '../types';
import { compact } from './basics';

function worthKeeping(pairings: readonly SavedPairing[]): readonly SavedPairing[] | undefined {
  const kept = pairings.filter(({ pairs }) => pairs.length > 0);
  return kept.length > 0 ? kept : undefined;
}

/** Saves a pairing in the place of `old`. One without pairs is the same as none. */
export function putPairing(model: Model, pairing: SavedPairing, old?: SavedPairing): Model {
  const others = model.pairings?.filter((it) => it !== old) ?? [];
  return compact({ ...model, pairings: worthKeeping([...others, pairing]) });
}

type Redirection = (name: string) => string | undefined;

function redirectSide(pairing: SavedPairing, side: (typeof SIDES)[number], to: Redirection): SavedPairing {
  // The names of another model are not this one's to change.
  if (pairing[side].fingerprint !== undefined) return pairing;
  const goal = to(pairing[side].goal);
  if (goal === undefined) return { ...pairing, pairs: [] };
  // Of two merged events, the one that is kept keeps its partner.
  const taken = new Set(pairing.pairs.map((pair) => pair[side]).filter((name) => to(name) === name));
  const pairs = pairing.pairs.flatMap((pair) => {
    const name = to(pair[side]);
    if (name === pair[side]) return pair;
    return name === undefined || taken.has(name) ? [] : { ...pair, [side]: name };
  });
  return { ...pairing, [side]: { goal }, pairs };
}

/** The pairings after events were renamed, merged or, where `to` gives nothing, deleted. */
export function redirectPairings({ pairings }: Model, to: Redirection): Model['pairings'] {
  return (
    pairings &&
    worthKeeping(pairings.map((pairing) => SIDES.reduce((it, side) => redirectSide(it, side, to), pairing)))
  );
}
