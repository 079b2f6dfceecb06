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
import { useCheck } from '../../store/check';
import { Tag, type Tone } from '../kit';

const LOOKS: Record<Verdict, { readonly tone: Tone; readonly icon: LucideIcon }> = {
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

/** A stale verdict is not shown at all, so that nobody reads "Safe" of a model that has changed. */
export function VerdictTag({ goal }: { readonly goal: GoalCheck }): ReactNode {
  const stale = useCheck((state) => state.stale);
  const awaited = useAwaited(goal);
  if (stale) return <Tag icon={History}>Stale</Tag>;
  if (awaited) return <Tag icon={Hourglass}>Checking</Tag>;
  return <Tag {...LOOKS[goal.verdict]}>{verdictTitle(goal)}</Tag>;
}
