import { expandModel } from '../../model/expand';
import { coneOf, parentsOf } from '../../model/graph';
import { eventNamed, uniqueName } from '../../model/model';
import type { Named } from '../../model/types';
import type { Goal } from '../bdd/types';

/** Original names to new names. A fault that it mentions on neither side pairs with its namesake. */
export type Pairs = ReadonlyMap<string, string>;

export interface Pairing {
  /** Every pair of faults of the two goals, given or by name. */
  readonly paired: Pairs;
  readonly onlyOriginal: readonly Named[];
  readonly onlyNew: readonly Named[];
}

export interface GoalFault extends Named {
  /** For a fault of a common cause group, the members that it fails. */
  readonly members?: readonly string[];
}

export function faultsOf({ model, top }: Goal): GoalFault[] {
  const expanded = expandModel(model);
  return coneOf(expanded, top).faults.map((name) => {
    const fault = eventNamed(expanded, name);
    return model.events.has(name) ? fault : { ...fault, members: parentsOf(expanded, name) };
  });
}

/** The events of the drawn tree that this fault fails. */
export function failedBy({ name, members }: GoalFault): readonly string[] {
  return members ?? [name];
}

/** A group's faults pair by the members that they fail, whatever the group's name and order. */
export function pairFaults(
  original: readonly GoalFault[],
  revised: readonly GoalFault[],
  pairs: Pairs,
): Pairing {
  const spokenFor = new Set(pairs.values());
  const partnerOf = (name: string): string | null => pairs.get(name) ?? (spokenFor.has(name) ? null : name);
  const keyOf = (events: readonly (string | null)[]): string =>
    events
      .map((event) => JSON.stringify(event))
      .sort()
      .join();
  const left = new Map(revised.map((fault) => [fault.name, fault]));
  const byEffect = new Map(
    revised
      .filter(({ name, members }) => !members || !spokenFor.has(name))
      .map((fault) => [keyOf(failedBy(fault)), fault.name]),
  );
  const paired = new Map<string, string>();
  for (const fault of original) {
    const given = pairs.get(fault.name);
    const partner =
      given !== undefined && left.has(given) ? given : byEffect.get(keyOf(failedBy(fault).map(partnerOf)));
    if (partner !== undefined && left.delete(partner)) paired.set(fault.name, partner);
  }
  return {
    paired,
    onlyOriginal: original.filter(({ name }) => !paired.has(name)),
    onlyNew: [...left.values()],
  };
}

/** A name for every original fault: its partner's, or else one that no fault of the new tree has. */
export function sharedNames(original: Goal, revised: Goal, pairs: Pairs): Pairs {
  const after = faultsOf(revised);
  const { paired, onlyOriginal } = pairFaults(faultsOf(original), after, pairs);
  const names = new Map(paired);
  const taken = new Set(after.map(({ name }) => name));
  for (const { name } of onlyOriginal) {
    const own = uniqueName(name, taken);
    taken.add(own);
    names.set(name, own);
  }
  return names;
}

/** Every leftover is scored against every other, so suggestions stop at this many comparisons. */
const MOST_COMPARISONS = 100_000;

const LEAST_LIKENESS = 0.3;

function wordsOf({ name, label = '' }: Named): string[] {
  const spaced = `${name} ${label}`.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return [...new Set(spaced.toLowerCase().match(/\p{L}+|\p{N}+/gu))];
}

/** Equal, or an abbreviation such as "chann" for "channel". */
function alike(a: string, b: string): boolean {
  return (
    a === b || (Math.min(a.length, b.length) >= 3 && /\D/.test(a) && (a.startsWith(b) || b.startsWith(a)))
  );
}

function likeness(a: readonly string[], b: readonly string[]): number {
  const found = (words: readonly string[], among: readonly string[]): number =>
    words.filter((word) => among.some((other) => alike(word, other))).length;
  return (found(a, b) + found(b, a)) / (a.length + b.length);
}

/** Likely pairs among the leftovers, by the words of their names and labels. A tie suggests nothing. */
export function suggestPairs({ onlyOriginal, onlyNew }: Pairing): Pairs {
  const suggested = new Map<string, string>();
  if (onlyOriginal.length * onlyNew.length > MOST_COMPARISONS) return suggested;
  const newWords = onlyNew.map(wordsOf);
  let open = onlyOriginal
    .flatMap((fault) => {
      const words = wordsOf(fault);
      return onlyNew.map((other, i) => ({
        from: fault.name,
        to: other.name,
        score: likeness(words, newWords[i]!),
      }));
    })
    .filter(({ score }) => score >= LEAST_LIKENESS)
    .sort((a, b) => b.score - a.score);
  for (let best = open[0]; best; best = open[0]) {
    const { from, to, score } = best;
    const rivals = open.filter((it) => it.score === score && (it.from === from) !== (it.to === to));
    if (rivals.length === 0) suggested.set(from, to);
    open = open.filter((it) => it.from !== from && it.to !== to);
  }
  return suggested;
}
