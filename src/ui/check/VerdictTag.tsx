import {
  CircleHelp,
  EyeOff,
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
import { useCheck } from '../../store/results/check';
import { Tag, type Tone } from '../kit';
import { useProgress } from './useProgress';

export const VERDICT_LOOKS: Record<Verdict, { readonly tone: Tone; readonly icon: LucideIcon }> = {
  'fails-without-fault': { tone: 'error', icon: ShieldX },
  violated: { tone: 'error', icon: ShieldX },
  'violated-after-latent': { tone: 'error', icon: EyeOff },
  unknown: { tone: 'warning', icon: CircleHelp },
  inconsistent: { tone: 'warning', icon: TriangleAlert },
  safe: { tone: 'success', icon: ShieldCheck },
};

/** Whether Z3 has yet to reach a verdict on this goal in the check that is running. */
export function useAwaited({ top, verdict, blockers, gaveUp }: GoalCheck): boolean {
  return useProgress(top).checking && verdict === 'unknown' && blockers.length === 0 && gaveUp === undefined;
}

/** A stale verdict is not shown at all, so that nobody reads "Safe" of a model that has changed. */
export function VerdictTag({ goal }: { readonly goal: GoalCheck }): ReactNode {
  const stale = useCheck((state) => state.stale);
  const awaited = useAwaited(goal);
  const { open, checking, searching } = useProgress(goal.top);
  if (stale) return <Tag icon={History}>Stale</Tag>;
  if (awaited) return <Tag icon={Hourglass}>Checking</Tag>;
  // Until the doubts have come, it is neither green nor in doubt.
  if (goal.verdict === 'safe' && (checking || searching)) return <Tag icon={Hourglass}>Safe as drawn</Tag>;
  // The whole title would leave no room for the goal's label.
  if (goal.verdict === 'violated-after-latent')
    return (
      <Tag {...VERDICT_LOOKS[goal.verdict]} title={verdictTitle(goal, open)}>
        Violated (latent)
      </Tag>
    );
  const doubtful = goal.verdict === 'safe' && !isBeyondDoubt(about(goal.top, open));
  return <Tag {...VERDICT_LOOKS[doubtful ? 'unknown' : goal.verdict]}>{verdictTitle(goal, open)}</Tag>;
}
