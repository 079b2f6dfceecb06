// What `compare --json` prints. Its fields are promised to programs.
import type { Bounds, Goal } from '../../analysis/bdd/types';
import type { Verdict } from '../../analysis/check/types';
import { judgementNotes, probabilityRatio, type Standing } from '../../analysis/compare/standing';
import { quantityNotes } from '../../analysis/numbers/wording';
import type { ModelChange } from '../../model/revision/types';
import { changeText } from '../../model/revision/wording';
import { openDoubts, type OpenDoubt } from '../check/result';
import { countOf, type ExactCount } from '../count';
import { DEFAULT_LISTED } from '../numbers/goals';
import type { ComparedModels } from './compareModels';
import type { Compared } from './findDifference';

export interface ComparedTree {
  readonly top: string;
  /** Exact. Null if a fault has none, or it was not found in time. */
  readonly probability: number | null;
  /** On the probability, where it was not found. */
  readonly bounds: Bounds | null;
  /** The goal has conflicts, and the probability is for the worst way in which they can fall. */
  readonly worstCase: boolean;
  /** Of the single-fault check. Only `safe` is a proof of safety. One that did not end in time leaves `unknown`. */
  readonly verdict: Verdict;
  /** Whether the second engine has found the same. */
  readonly confirmed: boolean;
  readonly doubts: readonly OpenDoubt[];
  readonly doubtsComplete: boolean;
  readonly notes: readonly string[];
}

export interface ListedChange {
  readonly kind: 'added' | 'removed' | 'renamed' | 'changed';
  /** `wording` is all that changes no result, a name included. */
  readonly affects: 'logic' | 'numbers' | 'wording';
  /** `model`, `event`, `dependency` or `commonCause`. */
  readonly subject: string;
  /** The subject's name in the original, if it is there. */
  readonly original: string | null;
  readonly new: string | null;
  /** As in `inputs` or `probability.rate`. Null for what was added or removed. */
  readonly field: string | null;
  /** The old value in words, with every digit of a number. Null where there was none. */
  readonly before: string | null;
  readonly after: string | null;
  /** Whether it can change a result of the compared goals. */
  readonly inGoal: boolean;
  readonly text: string;
}

/** A comparison that did not finish has the relation `unknown`, and null for each count. */
export interface CompareResult {
  readonly relation: 'identical' | 'overlapping' | 'disjoint' | 'unknown';
  /** How many minimal cut sets both trees have. */
  readonly common: ExactCount | null;
  /** In the new tree's names. The new ways to fail come first. */
  readonly added: readonly (readonly string[])[];
  /** In the original's names. */
  readonly removed: readonly (readonly string[])[];
  readonly addedCount: ExactCount | null;
  readonly removedCount: ExactCount | null;
  /** How many of the added sets contain no original one. */
  readonly newWaysCount: ExactCount | null;
  /** Whether sets are missing from the lists. */
  readonly truncated: boolean;
  /** The trees in which some set of at most one fault has no state, and so is not compared. */
  readonly inconsistent: readonly ('original' | 'new')[] | null;
  readonly original: ComparedTree;
  readonly new: ComparedTree;
  /** The new probability over the original's. Null unless both are exact, and for a rise from 0. */
  readonly probabilityRatio: number | null;
  /** All that differs between the two models, whatever the relation. */
  readonly changes: readonly ListedChange[];
  /** The goals whose results those changes can affect. A name is null where it is no goal. */
  readonly touchedGoals: readonly { readonly original: string | null; readonly new: string | null }[];
  /** The pairs that were taken from a model, where none were given. */
  readonly savedPairs: readonly { readonly original: string; readonly new: string }[];
}

type OfCutSets = Omit<
  CompareResult,
  'original' | 'new' | 'probabilityRatio' | 'changes' | 'touchedGoals' | 'savedPairs'
>;

function cutSetFields(compared: Compared, limit: number): OfCutSets {
  if ('unfinished' in compared)
    return {
      relation: 'unknown',
      common: null,
      added: [],
      removed: [],
      addedCount: null,
      removedCount: null,
      newWaysCount: null,
      truncated: true,
      inconsistent: null,
    };
  const { relation, common, newWays, extended, removed, inconsistent } = compared;
  const added = [...newWays.sets, ...extended.sets].slice(0, limit);
  const addedCount = newWays.count + extended.count;
  return {
    relation,
    common: countOf(common.count),
    added,
    removed: removed.sets,
    addedCount: countOf(addedCount),
    removedCount: countOf(removed.count),
    newWaysCount: countOf(newWays.count),
    truncated: added.length < addedCount || removed.sets.length < removed.count,
    inconsistent,
  };
}

function comparedTree({ model, top }: Goal, { quantities, judgement }: Standing): ComparedTree {
  const { check, open } = judgement;
  return {
    top,
    probability: quantities.probability ?? null,
    bounds: quantities.bounds ?? null,
    worstCase: quantities.worstCase,
    verdict: check.verdict,
    confirmed: check.confirmation?.status === 'confirmed',
    doubts: openDoubts(model, open),
    doubtsComplete: open.complete,
    notes: [...quantityNotes(model, quantities), ...judgementNotes(model, judgement)],
  };
}

function listedChange(change: ModelChange, inGoal: boolean): ListedChange {
  const { kind, affects, subject, names, field, before, after } = change;
  return {
    kind,
    affects,
    subject,
    original: names.original ?? null,
    new: names.revised ?? null,
    field: field || null,
    before: before || null,
    after: after || null,
    inGoal,
    text: changeText(change),
  };
}

export function compareResult(
  { goals, compared, standings, revision, savedPairs }: ComparedModels,
  limit = DEFAULT_LISTED,
): CompareResult {
  const ratio = probabilityRatio(standings);
  return {
    ...cutSetFields(compared, limit),
    original: comparedTree(goals.original, standings.original),
    new: comparedTree(goals.revised, standings.revised),
    probabilityRatio: ratio === undefined || ratio === Infinity ? null : ratio,
    changes: [
      ...revision.inside.map((change) => listedChange(change, true)),
      ...[...revision.outside, ...revision.wording].map((change) => listedChange(change, false)),
    ],
    touchedGoals: revision.touched.map(({ original = null, revised = null }) => ({ original, new: revised })),
    savedPairs: [...(savedPairs ?? [])].map(([original, revised]) => ({ original, new: revised })),
  };
}
