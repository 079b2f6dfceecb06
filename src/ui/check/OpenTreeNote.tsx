import type { ReactNode } from 'react';
import { isFinding } from '../../analysis/check/results';
import { treeTitle } from '../../model/trees';
import { openTreeOf } from '../../store/canvas/pageChoice';
import { useCanvas } from '../../store/canvas/state';
import { useModel } from '../../store/document';
import { listedIn, showGoal, useCheck } from '../../store/results/check';
import { Banner, Button } from '../kit';

/** A transfer keeps the goal, so its "Safe" may stand under the diagram of a tree that is not. */
export function OpenTreeNote(): ReactNode {
  const model = useModel();
  const top = openTreeOf(
    model,
    useCanvas((state) => state.page),
  );
  const unsafe = useCheck((state) => listedIn(state).some((it) => it.top === top && isFinding(it.verdict)));
  if (top === undefined || !unsafe) return null;
  return (
    <Banner tone="warning" actions={<Button onClick={() => showGoal(top)}>Show its results</Button>}>
      The open tree, “{treeTitle(model, top)}”, is not single-fault safe by itself.
    </Banner>
  );
}
