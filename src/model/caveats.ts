import { hashText } from './hash';
import { memoize } from './memo';
import { captionOf } from './model';
import type { Design, Model } from './types';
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

/** What the model's trees were derived under. */
export function designWarnings({ design }: Model): string[] {
  return [...new Set(design?.derived.flatMap(({ warnings = [] }) => warnings))];
}

/** What must stand beside any result of the model, as it may not be the one that its author meant. */
export function caveatsOf(model: Model): string[] {
  const outdated = outdatedWarning(model);
  return [
    ...(model.importWarnings ?? []).map((warning) => `From the import: ${warning}`),
    ...designWarnings(model).map((warning) => `From the design: ${warning}`),
    ...(outdated ? [outdated] : []),
  ];
}
