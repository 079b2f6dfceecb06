// Priorities as the conflicts pane sets them, with refusals that say which other priorities are in the way.
import { addPriorities, removePriority, type Priority } from '../../../model/edits/measures';
import { InputError } from '../../../model/errors';
import { outrankedBy } from '../../../model/measures/ranking';
import { rankingPath, rankingText } from '../../../model/measures/standing';
import type { Measure, Model } from '../../../model/types';

/** The opposite priority gives way to it, unless that follows from others. */
export function letWin(model: Model, [winner, loser]: Priority): Model {
  const cleared = removePriority(model, [loser, winner]);
  const path = rankingPath(cleared, loser, winner);
  if (path)
    throw new InputError(
      `That would make a cycle: ${rankingText(model, path)}. Remove one of those priorities first.`,
    );
  return addPriorities(cleared, [[winner, loser]]);
}

/** Refused where the priority would still follow from others. */
export function withdraw(model: Model, priority: Priority): Model {
  const next = removePriority(model, priority);
  const path = rankingPath(next, ...priority);
  if (path)
    throw new InputError(
      `That follows from other priorities: ${rankingText(model, path)}. Remove one of those.`,
    );
  return next;
}

/** The written priorities that rank these measures, and the lines of two or more by which one outranks another. */
export function prioritiesAmong(
  model: Model,
  names: readonly string[],
): { written: Priority[]; lines: Measure[][] } {
  const paths = names.flatMap((winner) =>
    names
      .filter((loser) => loser !== winner && outrankedBy(model, winner).has(loser))
      .map((loser) => rankingPath(model, winner, loser)!),
  );
  const steps = paths.flatMap((path) => path.slice(1).map(({ name }, i): Priority => [path[i]!.name, name]));
  return {
    written: [...new Map(steps.map((step) => [JSON.stringify(step), step])).values()],
    lines: paths.filter(({ length }) => length > 2),
  };
}
