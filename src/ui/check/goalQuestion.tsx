// Tagging a goal ends its being one. Wherever that is done, the user is asked whether it should.
import type { ReactNode } from 'react';
import { answerDoubt } from '../../model/edits/answers';
import { markGoal } from '../../model/edits/events';
import { goalsOf, uncheckedGatesOf } from '../../model/graph';
import { captionOf, inputsOf } from '../../model/model';
import type { Model } from '../../model/types';
import { edit, useModel } from '../../store/document';
import { onRevision } from '../../store/revisions';
import { Button, closeDialog, Dialog, openDialog } from '../kit';

const NO_GOAL = 'It is part of a conflict, and no safety goal of its own.';
const OF_MEASURE = 'It is the failure or the call of a measure, and no safety goal of its own.';

export function setGoalMark(gate: string, marked: boolean): void {
  edit(marked ? 'Mark as a goal' : 'Remove the mark of a goal', (model) => markGoal(model, gate, marked));
}

/** A conflict may also put a new gate over a goal, and tag that. */
function endedGoals(before: Model, after: Model): string[] {
  const unchecked = uncheckedGatesOf(after);
  if (unchecked.length === 0) return unchecked;
  const goals = new Set(goalsOf(before));
  const wraps = (gate: string): boolean =>
    !before.events.has(gate) && inputsOf(after.events.get(gate)).some((input) => goals.has(input));
  return unchecked.filter((gate) => goals.has(gate) || wraps(gate));
}

function GoalQuestion({ gates }: { readonly gates: readonly string[] }): ReactNode {
  const model = useModel();
  const [gate, ...others] = gates as [string, ...string[]];
  const ofMeasure = model.measures?.some(({ fails, when }) => fails === gate || when === gate);
  const role = ofMeasure
    ? 'is now the failure or the call of a measure, and such a gate'
    : 'is now tagged in a conflict, and a tagged gate';
  const choose = (step: string, change: (model: Model) => Model): void => {
    edit(step, change);
    if (others.length > 0) openDialog(<GoalQuestion gates={others} />);
    else closeDialog();
  };
  const end = (): void =>
    choose('Stop checking a goal', (it) =>
      answerDoubt(it, { kind: 'not-checked', events: [gate] }, ofMeasure ? OF_MEASURE : NO_GOAL),
    );
  return (
    <Dialog
      help="goals"
      title="Is it still a goal?"
      width={540}
      actions={<Button onClick={end}>No, stop checking it</Button>}
      submit={{
        label: 'Yes, keep checking it',
        autoFocus: true,
        run: () => choose('Mark as a goal', (it) => markGoal(it, gate, true)),
      }}
    >
      <p>
        “{captionOf(model, gate)}” {role} is checked only if you keep it as a goal. Keep it if it is a hazard.
        The failure of a safety measure is usually no goal.
      </p>
    </Dialog>
  );
}

export function startGoalQuestion(): void {
  onRevision(({ how, before, after }) => {
    const gates = how === 'edit' ? endedGoals(before, after) : [];
    if (gates.length > 0) openDialog(<GoalQuestion gates={gates} />);
  });
}
