// Measures with their priorities, and the controls and laws that their demands are about.
import { sameFields, sameList } from '../changes';
import { failuresOf } from '../measures/problems';
import { measuresOf } from '../measures/ranking';
import { byName } from '../model';
import type { Measure, Model, Named } from '../types';
import { rangeText, spellList } from '../words';
import { eventText, quoted, quotedText, type ModelDifference } from './difference';

type Told = Pick<ModelDifference, 'text' | 'plain'>;

interface Pair<T> {
  readonly was: T | undefined;
  readonly is: T | undefined;
}

/** By name, or else by place: renaming keeps the order. */
function paired<T extends Named>(before: readonly T[] = [], after: readonly T[] = []): Pair<T>[] {
  const [old, present] = [byName(before), byName(after)];
  const pairs = after.map((is, i) => {
    const inPlace = before.length === after.length && !present.has(before[i]!.name);
    return { was: old.get(is.name) ?? (inPlace ? before[i] : undefined), is };
  });
  const kept = new Set(pairs.map(({ was }) => was));
  return [...before.filter((was) => !kept.has(was)).map((was) => ({ was, is: undefined })), ...pairs];
}

function renaming(noun: string, was: Named, is: Named): Told[] {
  const text = `Renamed the ${noun} ${quotedText(was.name)} to ${quotedText(is.name)}.`;
  return was.name === is.name ? [] : [{ text, plain: true }];
}

function controlChanges(before: Model, after: Model, typed: boolean): Told[] {
  return paired(before.controls, after.controls).flatMap(({ was, is }): Told[] => {
    const it = `control ${quotedText((is ?? was)!.name)}`;
    if (!was || !is) return [{ text: `${is ? 'Added' : 'Deleted'} the ${it}.`, plain: typed && !was }];
    const same = sameFields('control', was, { ...is, name: was.name }, ['logic']);
    return [
      ...renaming('control', was, is),
      ...(same ? [] : [{ text: `The ${it} is now ${rangeText(is)}.`, plain: true }]),
    ];
  });
}

function lawChanges({ laws: before = [] }: Model, { laws: after = [] }: Model, typed: boolean): Told[] {
  if (sameList(before, after)) return [];
  if (before.length === after.length)
    return after.flatMap((law, i) => {
      const text = before[i]!.trim()
        ? `Changed the law ${quotedText(before[i]!)} to ${quotedText(law)}.`
        : `Added the law ${quotedText(law)}.`;
      return law === before[i] ? [] : { text, plain: true };
    });
  const only = (laws: readonly string[], others: readonly string[]): string[] =>
    laws
      .filter((law) => !others.includes(law))
      .map((law) => (law.trim() ? `the law ${quotedText(law)}` : 'an empty law'));
  return [
    ...only(before, after).map((law) => ({ text: `Deleted ${law}.` })),
    ...only(after, before).map((law) => ({ text: `Added ${law}.`, plain: typed })),
  ];
}

function measureChanges(before: Model, after: Model, typed: boolean): Told[] {
  const pairs = paired(before.measures, after.measures);
  const [old, present] = [measuresOf(before), measuresOf(after)];
  const successors = new Map(pairs.map(({ was, is }) => [was?.name, is?.name]));

  function priorities(was: Measure, is: Measure): Told[] {
    // A priority over a deleted measure goes with it.
    const earlier = (was.over ?? []).flatMap((name) => successors.get(name) ?? []);
    const only = (names: readonly string[], others: readonly string[], verb: string): Told[] => {
      const losers = names.filter((name) => !others.includes(name));
      const list = spellList(
        losers.map((name) => quoted(present, present.get(name) ?? { name })),
        4,
      );
      return losers.length > 0 ? [{ text: `${quoted(present, is)} ${verb} ${list}.` }] : [];
    };
    return [
      ...only(is.over ?? [], earlier, 'now outranks'),
      ...only(earlier, is.over ?? [], 'lost its priority over'),
    ];
  }

  return pairs.flatMap(({ was, is }): Told[] => {
    if (!is) return [{ text: `Deleted the measure ${quoted(old, was!)}.` }];
    if (was === is) return [];
    const it = `measure ${quoted(present, is)}`;
    if (!was) return [{ text: `Added the ${it}.`, plain: typed }];
    const link = (key: 'fails' | 'when', lost: string, set: string): Told[] => {
      if (was[key] === is[key]) return [];
      if (is[key] === undefined) return [{ text: `The ${it} ${lost}.` }];
      return [{ text: `The ${it} ${set} ${eventText(after, is[key])}.`, plain: typed }];
    };
    const demand = is.demands.trim() ? `now demands ${quotedText(is.demands)}` : 'no longer has a demand';
    return [
      ...renaming('measure', was, is),
      ...link('fails', 'no longer has its failure in the tree', 'now has the failure'),
      ...link('when', 'is no longer called by anything', 'is now called by'),
      ...(was.demands === is.demands ? [] : [{ text: `The ${it} ${demand}.`, plain: true }]),
      ...priorities(was, is),
    ];
  });
}

/** Any of them can make or end a conflict between any measures, so each is about the failures of all. */
export function measureDifferences(before: Model, after: Model): ModelDifference[] {
  // What is typed into the table of measures shows there. What comes with an edit of the tree does not.
  const typed = before.events === after.events;
  const told = [measureChanges, controlChanges, lawChanges].flatMap((find) => find(before, after, typed));
  const about = [...new Set([before, after].flatMap(({ measures }) => failuresOf(measures)))];
  return told.map((it) => ({ ...it, about, ofMeasures: true }));
}
