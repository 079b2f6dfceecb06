// Pairs make two faults one, and so could hide a new way to fail. Saved ones apply only to the trees that they were made for.
import { putPairing } from '../../model/edits/pairings';
import { valueOf, visitFields } from '../../model/fields';
import { hashText } from '../../model/hash';
import { memoize } from '../../model/memo';
import type { Sides } from '../../model/revision/types';
import { SIDES, type Model, type PairedTree, type SavedPairing } from '../../model/types';
import type { Goal } from '../bdd/types';
import type { Pairing, Pairs } from './pairing';

/** Files store this, so a change to how it is made would set every pairing with another model aside. */
const fingerprintOf = memoize((model: Model): string => {
  const logic: unknown[] = [];
  visitFields(model, (field, record) => {
    if (field.class === 'logic' && !field.holds) logic.push(field.key, valueOf(record, field));
    return field.class === 'logic';
  });
  return hashText(JSON.stringify(logic)).slice(0, 16);
});

export const pairsOf = memoize(
  ({ pairs }: SavedPairing): Pairs => new Map(pairs.map(({ original, revised }) => [original, revised])),
);

/**
 * The pairing that `holder` has saved for these two trees. One that was made for a goal at two times also holds for
 * the other goals of the same two models, as a fault is renamed in all of them at once.
 */
export function savedPairing(holder: Model, trees: Sides<Goal>): SavedPairing | undefined {
  const isOfModel = ({ fingerprint }: PairedTree, model: Model): boolean =>
    model === holder ? fingerprint === undefined : fingerprint === fingerprintOf(model);
  const ofModels = holder.pairings?.filter((it) =>
    SIDES.every((side) => isOfModel(it[side], trees[side].model)),
  );
  const isRevision = trees.original.top === trees.revised.top && trees.original.model !== trees.revised.model;
  return (
    ofModels?.find((it) => SIDES.every((side) => it[side].goal === trees[side].top)) ??
    ofModels?.find(({ original, revised }) => isRevision && original.goal === revised.goal)
  );
}

/** Saves the pairs in `holder`, which is the model of at least one of the trees. */
export function savePairs(
  holder: Model,
  trees: Sides<Goal>,
  pairs: Pairs,
  sources: Sides<string | undefined>,
): Model {
  const old = savedPairing(holder, trees);
  if (!old && pairs.size === 0) return holder;
  const [original, revised] = SIDES.map((side): PairedTree => {
    const { model, top: goal } = trees[side];
    return model === holder
      ? { goal }
      : { goal, source: sources[side] ?? '', fingerprint: fingerprintOf(model) };
  }) as [PairedTree, PairedTree];
  const listed = [...pairs].map(([from, to]) => ({ original: from, revised: to }));
  return putPairing(holder, { original, revised, pairs: listed }, old);
}

/** Pairs that were saved for other comparisons, in either direction, and would join faults that are left over here. */
export function pairsSavedElsewhere(holder: Model, { onlyOriginal, onlyNew }: Pairing): Pairs {
  const before = new Set(onlyOriginal.map(({ name }) => name));
  const after = new Set(onlyNew.map(({ name }) => name));
  const found = new Map<string, string>();
  const offer = (from: string, to: string): void => {
    if (before.has(from) && after.delete(to) && before.delete(from)) found.set(from, to);
  };
  for (const { original, revised } of holder.pairings?.toReversed().flatMap(({ pairs }) => pairs) ?? []) {
    offer(original, revised);
    offer(revised, original);
  }
  return found;
}
