import {
  CircleHelp,
  History,
  Hourglass,
  ShieldCheck,
  ShieldX,
  TriangleAlert,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { GoalCheck, Verdict } from '../../analysis/check/types';
import { verdictTitle } from '../../analysis/check/wording';
import { about, isBeyondDoubt } from '../../analysis/doubts/results';
import type { DoubtSearch } from '../../analysis/doubts/types';
import { useCheck } from '../../store/results/check';
import { useDoubts } from '../../store/results/doubts';
import { Tag, type Tone } from '../kit';

export const VERDICT_LOOKS: Record<Verdict, { readonly tone: Tone; readonly icon: LucideIcon }> = {
  'fails-without-fault': { tone: 'error', icon: ShieldX },
  violated: { tone: 'error', icon: ShieldX },
  unknown: { tone: 'warning', icon: CircleHelp },
  inconsistent: { tone: 'warning', icon: TriangleAlert },
  safe: { tone: 'success', icon: ShieldCheck },
};

/** Whether Z3 has yet to reach a verdict on this goal in the check that is running. */
export function useAwaited({ verdict, blockers, gaveUp }: GoalCheck): boolean {
  const running = useCheck(({ phase }) => phase === 'starting' || phase === 'checking');
  return running && verdict === 'unknown' && blockers.length === 0 && gaveUp === undefined;
}

/** Whether the doubts are yet to come, so that a safe goal is neither green nor in doubt. */
export function useDoubtsPending(): boolean {
  const running = useCheck(({ phase }) => phase === 'starting' || phase === 'checking');
  return useDoubts(({ searching }) => searching) || running;
}

interface VerdictLookProps {
  readonly goal: GoalCheck;
  /** The doubts that the model does not answer. */
  readonly open: DoubtSearch;
  readonly stale: boolean;
  readonly awaited: boolean;
  /** The doubts are yet to come. */
  readonly pending: boolean;
}

/** A stale verdict is not shown at all, so that nobody reads "Safe" of a model that has changed. */
export function VerdictLook({ goal, open, stale, awaited, pending }: VerdictLookProps): ReactNode {
  if (stale) return <Tag icon={History}>Stale</Tag>;
  if (awaited) return <Tag icon={Hourglass}>Checking</Tag>;
  if (goal.verdict === 'safe' && pending) return <Tag icon={Hourglass}>Safe as drawn</Tag>;
  const doubtful = goal.verdict === 'safe' && !isBeyondDoubt(about(goal.top, open));
  return <Tag {...VERDICT_LOOKS[doubtful ? 'unknown' : goal.verdict]}>{verdictTitle(goal, open)}</Tag>;
}

export function VerdictTag({ goal }: { readonly goal: GoalCheck }): ReactNode {
  const stale = useCheck((state) => state.stale);
  const awaited = useAwaited(goal);
  const open = useDoubts((state) => state.open);
  const pending = useDoubtsPending();
  return <VerdictLook {...{ goal, open, stale, awaited, pending }} />;
}
