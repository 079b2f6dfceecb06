import './check.css';
import { Network, ShieldCheck } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { changesSince, type Changes } from '../../analysis/check/changes';
import { violationsOf } from '../../analysis/check/numbering';
import { isFinding } from '../../analysis/check/results';
import type { GoalCheck } from '../../analysis/check/types';
import { keyOf } from '../../analysis/doubts/results';
import { goalsOf } from '../../model/graph';
import { openTreeAround } from '../../store/canvas/pages';
import { useModel } from '../../store/document';
import { useGoal } from '../../store/goal';
import { listedIn, resultFor, showGoal, useCheck } from '../../store/results/check';
import { leaveDoubts, useChosenDoubt } from '../../store/results/chosenDoubt';
import { Caption, EmptyState, Tag } from '../kit';
import { AnswerForm } from './AnswerForm';
import { CheckSummary } from './CheckSummary';
import { ChoiceList } from './ChoiceList';
import { AllDoubts } from './DoubtList';
import { GoalDetails } from './GoalDetails';
import { LatentSetPane } from './LatentSetPane';
import { ReviewForm } from './ReviewForm';
import { TurnedSafe } from './TurnedSafe';
import { useProgress } from './useProgress';
import { VerdictTag } from './VerdictTag';

function useChanges(): ReadonlyMap<string, Changes> {
  const goals = useCheck((state) => state.goals);
  const earlier = useCheck((state) => state.earlier);
  const stale = useCheck((state) => state.stale);
  return useMemo(() => {
    const changes = new Map<string, Changes>();
    for (const goal of stale ? [] : goals) {
      const before = earlier.get(goal.top);
      if (before) changes.set(goal.top, changesSince(before.goal, goal));
    }
    return changes;
  }, [goals, earlier, stale]);
}

function GoalRow({ goal, changes }: { readonly goal: GoalCheck; readonly changes?: Changes }): ReactNode {
  const model = useModel();
  return (
    <>
      <Caption wraps className="grow" model={model} name={goal.top} />
      {!goalsOf(model).includes(goal.top) && <Tag>Not a goal</Tag>}
      {Boolean(changes?.added.size) && <Tag tone="warning">{changes?.added.size} new</Tag>}
      {Boolean(changes?.gone.length) && <Tag>{changes?.gone.length} gone</Tag>}
      <VerdictTag goal={goal} />
    </>
  );
}

export function ViolationsPanel(): ReactNode {
  const { model, chosen, stale } = useCheck();
  const goals = useCheck(listedIn);
  const current = useGoal((state) => state.chosen);
  const changes = useChanges();
  const { listingAll, key } = useChosenDoubt();
  const shown =
    (model && resultFor(model, goals, current)) ??
    goals.find(({ verdict }) => isFinding(verdict)) ??
    goals[0];
  const detailed = listingAll ? undefined : shown;
  const { doubts } = useProgress(detailed?.top).search;
  if (!model) {
    return (
      <EmptyState icon={ShieldCheck} title="Can one fault alone reach a goal?">
        Click <strong>Check single-fault safety</strong>, at the top right. Each goal is proved safe, or you
        see the chain of events that breaks it, even where one safety measure defeats another.
      </EmptyState>
    );
  }
  if (!shown && !stale && doubts.length === 0) {
    return (
      <EmptyState icon={Network} title="There is no goal to check">
        A goal is a gate that is no gate’s input, and neither an independent nor a covered event. Draw one, or
        select any gate and choose <strong>Check this gate</strong>.
      </EmptyState>
    );
  }
  const doubt = doubts.find((it) => keyOf(it) === key && (!detailed || it.goals.includes(detailed.top)));
  const chooseGoal = (goal: GoalCheck): void => {
    const { top } = goal;
    leaveDoubts();
    // A violation's chain opens its tree by itself.
    if (violationsOf(goal).length === 0 || stale) openTreeAround(top);
    showGoal(top);
  };
  return (
    <>
      <CheckSummary changes={[...changes.values()]} />
      <TurnedSafe />
      <div className="check-columns">
        {shown && (
          <div className="check-goals">
            <ChoiceList
              label="Verdicts"
              items={goals}
              chosen={detailed ? goals.indexOf(detailed) : -1}
              rowHeight={30}
              onChoose={chooseGoal}
            >
              {(goal) => <GoalRow goal={goal} changes={changes.get(goal.top)} />}
            </ChoiceList>
          </div>
        )}
        {detailed ? (
          <GoalDetails
            key={detailed.top}
            checked={model}
            goal={detailed}
            changes={changes.get(detailed.top)}
          />
        ) : (
          <AllDoubts />
        )}
        {doubt && <AnswerForm key={key} doubt={doubt} />}
        {chosen?.violation.latent && <LatentSetPane set={chosen.violation} />}
        {chosen && !chosen.violation.latent && (
          <ReviewForm
            key={JSON.stringify([chosen.highlight.top, chosen.violation.fault])}
            goal={chosen.highlight.top}
            fault={chosen.violation.fault}
          />
        )}
      </div>
    </>
  );
}
