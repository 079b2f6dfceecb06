// Says in words how an edit changed the logic. It compares the two models, so no edit can forget to tell.
import { sameLogic } from '../changes';
import { renameEvents } from '../edits/rename';
import { ancestorsOf, parentsOf } from '../graph';
import { eventNamed } from '../model';
import type { Model } from '../types';
import { counted } from '../words';
import { quoted, type ModelDifference } from './difference';
import { measureDifferences } from './measures';
import { dependencyDifferences, eventDifferences, goalDifferences, groupDifferences } from './roles';
import { structureDifferences } from './structure';

export { quoted, type ModelDifference };

/** The new names, if the edit did nothing to the logic but rename. Renaming keeps the order of the events. */
export function renamingBetween(before: Model, after: Model): ReadonlyMap<string, string> | undefined {
  if (before.events.size !== after.events.size) return undefined;
  const to = new Map<string, string>();
  const names = after.events.keys();
  for (const name of before.events.keys()) {
    const next = names.next().value!;
    if (next.trim() === '' && next !== name) return undefined;
    if (next !== name) to.set(name, next);
  }
  return to.size > 0 && sameLogic(renameEvents(before, to), after) ? to : undefined;
}

/** Labels, names, numbers and the order of inputs are no difference. */
export function differencesBetween(before: Model, after: Model): ModelDifference[] {
  if (renamingBetween(before, after)) return [];
  const found = [
    dependencyDifferences,
    structureDifferences,
    measureDifferences,
    goalDifferences,
    eventDifferences,
    groupDifferences,
  ].flatMap((find) => find(before, after));
  // A field of the logic that has no words yet must not pass in silence.
  return found.length > 0 || sameLogic(before, after) ? found : [{ text: 'Changed the logic.', about: [] }];
}

const MOST_TOLD = 3;

/** The first few sentences, with what is not plain first. */
export function differencesText(differences: readonly ModelDifference[]): string {
  const ordered = differences.toSorted((a, b) => Number(a.plain ?? false) - Number(b.plain ?? false));
  const told = ordered.length > MOST_TOLD ? MOST_TOLD - 1 : ordered.length;
  const rest = ordered.length - told;
  return [
    ...ordered.slice(0, told).map(({ text }) => text),
    ...(rest > 0 ? [`And ${counted(rest, 'more change')}.`] : []),
  ].join(' ');
}

/** Where a changed event is repeated, or is under a gate that is, says that the change is elsewhere too. */
export function elsewhereText(model: Model, differences: readonly ModelDifference[]): string | undefined {
  const changed = differences
    .flatMap(({ about, ofGoals, ofMeasures }) => (ofGoals || ofMeasures ? [] : about))
    .filter((name) => model.events.has(name));
  const repeated = [...changed, ...ancestorsOf(model, changed)].find(
    (name) => parentsOf(model, name).length > 1,
  );
  if (repeated === undefined) return undefined;
  const places = counted(parentsOf(model, repeated).length, 'place');
  return `This holds in the ${places} where ${quoted(model.events, eventNamed(model, repeated))} is used.`;
}
