// What `dcca --json` prints. Its fields are promised to programs.
import type { Run } from '../../derive/behaviour/types';
import type { BehaviourAnalysis } from './analyseBehaviour';

export interface HeldTree {
  readonly top: string;
  /** Only `complete` is a proof that the tree misses no cause. */
  readonly verdict: 'complete' | 'incomplete' | 'unfinished';
  /** Whether both lists hold all that they should. */
  readonly exhaustive: boolean;
  /** Minimal critical sets that contain no cut set. */
  readonly missing: readonly (readonly string[])[];
  /** Cut sets that contain no critical set. */
  readonly needless: readonly (readonly string[])[];
}

export interface DccaResult {
  readonly hazard: string;
  readonly faults: readonly string[];
  /** Whether there are no other critical sets. */
  readonly complete: boolean;
  /** No set of this size or less is left out. It is -1 where nothing is proved. */
  readonly completeToSize: number;
  /** The minimal ones, the smallest first. */
  readonly criticalSets: readonly (readonly string[])[];
  /** Reasons why the result may be vacuous. */
  readonly warnings: readonly string[];
  /** Absent unless a tree was given, and its check ended. */
  readonly tree?: HeldTree;
  /** For the first sets, in their order, if they were asked for. */
  readonly witnesses?: readonly Run[];
}

export function dccaResult({ dcca, tree, runs }: BehaviourAnalysis): DccaResult {
  const { hazard, faults, complete, completeToSize, criticalSets, warnings } = dcca;
  const held = tree && {
    top: tree.goal,
    verdict: tree.verdict,
    exhaustive: tree.exhaustive,
    missing: tree.missing,
    needless: tree.needless.map((set) => set.faults),
  };
  return {
    hazard,
    faults,
    complete,
    completeToSize,
    criticalSets,
    warnings,
    ...(held && { tree: held }),
    ...(runs && { witnesses: runs }),
  };
}
