import type { ReactNode } from 'react';
import { unchecked } from '../../analysis/check/results';
import { useCheck } from '../../store/results/check';
import { innerTreesOf, useTreeVerdicts } from '../../store/results/treeVerdicts';
import { useDocument } from '../../store/document';
import { VerdictLook, VerdictTag } from '../check/VerdictTag';
import { Tag } from '../kit';

/** Nothing until the model has been checked. */
export function TreeVerdict({ top }: { readonly top: string }): ReactNode {
  const { model, goals, stale, phase: goalPhase } = useCheck();
  const { verdicts, open, phase } = useTreeVerdicts();
  const isInner = useDocument((state) => innerTreesOf(state.model).includes(top));
  if (!model) return null;
  const asGoal = goals.find((it) => it.top === top);
  if (asGoal) return <VerdictTag goal={asGoal} />;
  const goal = verdicts.get(top) ?? unchecked(top);
  const running = isInner && (goalPhase !== 'idle' || phase === 'checking');
  const awaited = running && goal.verdict === 'unknown' && goal.blockers.length === 0;
  if (!stale && !awaited && !verdicts.has(top)) return <Tag>Not checked</Tag>;
  return <VerdictLook {...{ goal, open, stale, awaited }} pending={phase !== 'idle'} />;
}
