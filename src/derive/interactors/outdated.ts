import { hashText } from '../../model/hash';
import { memoize } from '../../model/memo';
import { captionOf } from '../../model/model';
import type { Design, Model } from '../../model/types';
import { spellList } from './words';

/** The goals that were derived from an earlier text of the design. */
const outdatedIn = memoize(({ source, derived }: Design): readonly string[] => {
  const hash = hashText(source);
  return derived.filter(({ sourceHash }) => sourceHash !== hash).map(({ goal }) => goal);
});

/** Says which trees are older than the design, if any are. `among` narrows it to some goals. */
export function outdatedWarning(model: Model, among?: readonly string[]): string | undefined {
  const goals = (model.design ? outdatedIn(model.design) : []).filter(
    (goal) => !among || among.includes(goal),
  );
  if (goals.length === 0) return undefined;
  const names = spellList(
    goals.map((goal) => `"${captionOf(model, goal)}"`),
    2,
  );
  return goals.length === 1
    ? `The tree ${names} is older than its design.`
    : `The trees ${names} are older than their design.`;
}
