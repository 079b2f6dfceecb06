import type { DoubtSearch } from '../../analysis/doubts/types';
import { useCheck } from '../../store/results/check';
import { cancelDoubts, useDoubts } from '../../store/results/doubts';
import { cancelTreeVerdicts, useTreeVerdicts } from '../../store/results/treeVerdicts';

interface CheckProgress {
  /** Z3 has yet to end. */
  readonly checking: boolean;
  /** The second engine has. */
  readonly confirming: boolean;
  /** The search for doubts has. */
  readonly searching: boolean;
  readonly search: DoubtSearch;
  /** The doubts that the model does not answer. */
  readonly open: DoubtSearch;
  readonly cancelSearch: () => void;
}

/** How far the check of a gate has come, or that of the goals. A tree that is no goal is checked after them. */
export function useProgress(top?: string): CheckProgress {
  const phase = useCheck((state) => state.phase);
  const withGoals = useCheck(({ goals }) => top === undefined || goals.some((goal) => goal.top === top));
  const doubts = useDoubts();
  const trees = useTreeVerdicts((state) => (withGoals ? undefined : state));
  if (!trees) {
    const checking = phase === 'starting' || phase === 'checking';
    return { ...doubts, checking, confirming: phase !== 'idle', cancelSearch: cancelDoubts };
  }
  const { search, open, verdicts } = trees;
  const checking = trees.phase === 'checking' || (phase !== 'idle' && verdicts.size === 0);
  const searching = trees.phase === 'doubting';
  return { search, open, checking, confirming: checking, searching, cancelSearch: cancelTreeVerdicts };
}
