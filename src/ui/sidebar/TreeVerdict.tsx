import type { ReactNode } from 'react';
import { unchecked } from '../../analysis/check/results';
import { useCheck } from '../../store/results/check';
import { useTreeVerdicts } from '../../store/results/treeVerdicts';
import { useProgress } from '../check/useProgress';
import { VerdictTag } from '../check/VerdictTag';
import { Tag } from '../kit';

/** Nothing until the model has been checked. */
export function TreeVerdict({ top }: { readonly top: string }): ReactNode {
  const { model, goals, stale } = useCheck();
  const asTree = useTreeVerdicts(({ verdicts }) => verdicts.get(top));
  const { checking } = useProgress(top);
  if (!model) return null;
  const goal = goals.find((it) => it.top === top) ?? asTree;
  return goal || stale || checking ? <VerdictTag goal={goal ?? unchecked(top)} /> : <Tag>Not checked</Tag>;
}
