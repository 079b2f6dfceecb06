import type { Place } from '../model/errors';
import { inputsOf } from '../model/model';
import type { Draft } from './draft';
import { caseless } from './spellings';

/** A fault tree as other tools know it: a name over some gates, which does not say which is the top. */
export interface GateSet {
  readonly name: string;
  readonly label?: string | undefined;
  readonly gates: readonly string[];
  readonly place: Place;
}

/** The gates that no other of the set uses. Readers make gates of their own for negations and nested formulas. */
function topsOf({ events }: Draft, { gates }: GateSet, defined: ReadonlySet<string>): string[] {
  const used = new Set(gates.flatMap((gate) => inputsOf(events.get(gate))));
  for (const name of used)
    if (!defined.has(name)) for (const input of inputsOf(events.get(name))) used.add(input);
  return [...new Set(gates)].filter((gate) => events.get(gate)?.kind === 'gate' && !used.has(gate));
}

/**
 * Adds a named tree for each set's top. A set with several tops becomes a group of trees, unless one has the
 * set's name. A lone set is the model itself, and names nothing.
 */
export function addGateSets(draft: Draft, sets: readonly GateSet[]): void {
  if (sets.length < 2) return;
  const defined = new Set(sets.flatMap(({ gates }) => gates));
  for (const set of sets) {
    const { name, label, place } = set;
    const tops = topsOf(draft, set, defined);
    const top = tops.length === 1 ? tops[0] : tops.find((gate) => caseless(gate) === caseless(name));
    const trees =
      top === undefined
        ? tops.map((it) => ({ name: it, top: it, group: label ?? name }))
        : [{ name: name || top, top, label }];
    for (const tree of trees) draft.suggestTree(tree, place);
  }
}
