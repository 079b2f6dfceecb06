// What `derive --json` prints. Its fields are promised to programs.
import { countOf, type ExactCount } from '../count';
import type { Derivation } from './deriveDesign';

export interface DerivedGoal {
  /** The name of the analysis. */
  readonly top: string;
  /** Of its minimal cut sets. */
  readonly count: ExactCount;
  /** The smallest of them. */
  readonly cutSets: readonly (readonly string[])[];
  /** Why the tree is a gate for each cut set and does not follow the design's parts, where that is so. */
  readonly fallback: string | null;
}

export interface DeriveResult {
  readonly goals: readonly DerivedGoal[];
  /** What the checks of the design found. */
  readonly warnings: readonly string[];
  /** Whether every analysis that was asked for is among the goals. */
  readonly complete: boolean;
}

export function deriveResult({ trees, warnings, complete }: Derivation): DeriveResult {
  const goals = trees.map(({ analysis, count, cutSets, fallback = null }) => ({
    top: analysis,
    count: countOf(count),
    cutSets,
    fallback,
  }));
  return { goals, warnings, complete };
}
