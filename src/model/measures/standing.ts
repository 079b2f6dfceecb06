// Where a conflict's members stand towards each other, and whether the list of conflicts is whole.
import type { Measure, Model } from '../types';
import { counted, spellList } from '../words';
import { foundIn, type MeasureConflict } from './found';
import { measureCaption } from './overrulings';
import { measuresOf, outrankedBy, winsIn } from './ranking';
import { arithmeticOf, controlProblem } from './reading';
import { quotedMeasure } from './words';

const MOST_NAMED = 4;

export function conflictTitle(model: Model, { measures }: MeasureConflict): string {
  const names = measures.map((measure) => measureCaption(model, measure));
  if (names.length === 1) return `${names[0]} can never be met`;
  return names.length === 2 ? names.join(' against ') : `${spellList(names, MOST_NAMED)} together`;
}

/** Who can be overruled. */
export function outcomeText(model: Model, conflict: MeasureConflict): string {
  const { measures } = conflict;
  const listed = (some: readonly Measure[], last = 'and'): string =>
    spellList(
      some.map((measure) => quotedMeasure(model, measure)),
      MOST_NAMED,
      last,
    );
  if (measures.length === 1) return 'It fails whenever it is called, and no priority can change that.';
  if (measures.some(({ name }) => outrankedBy(model, name).has(name)))
    return 'The priorities form a cycle, so it is not known who can be overruled.';
  const losers = measures.filter((measure) => !winsIn(model, conflict, measure));
  const winners = measures.filter((measure) => !losers.includes(measure));
  const isPair = measures.length === 2;
  const when = `When ${isPair ? 'both' : `all ${measures.length}`} are called and work`;
  if (winners.length === 0)
    return `${when}, ${isPair ? 'either' : 'any one'} can be overruled: no priority decides.`;
  const lost = losers.length > 1 ? `${listed(losers, 'or')} can be` : `${listed(losers)} is`;
  return `${when}, ${listed(winners)} ${winners.length > 1 ? 'win' : 'wins'}, and ${lost} overruled.`;
}

/** The shortest line of written priorities from the winner to the loser, with both. */
export function rankingPath(model: Model, winner: string, loser: string): Measure[] | undefined {
  const measures = measuresOf(model);
  const paths = new Map([[winner, [measures.get(winner)!]]]);
  for (const path of paths.values())
    for (const next of path.at(-1)!.over ?? []) {
      if (next === loser) return [...path, measures.get(next)!];
      if (!paths.has(next)) paths.set(next, [...path, measures.get(next)!]);
    }
  return undefined;
}

/** As in "“A” wins over “B”, which wins over “C”". */
export function rankingText(model: Model, path: readonly Measure[]): string {
  const [first, ...others] = path.map((measure) => quotedMeasure(model, measure));
  return `${first} wins over ${others.join(', which wins over ')}`;
}

/** Why there may be conflicts that are not listed. Only with none of these is a short list good news. */
export function gapsInConflicts(model: Model): string[] {
  const found = foundIn(model);
  if (!found) return ['The conflicts have not been found yet.'];
  if (found.contradiction) return ['The laws cannot hold, so no conflict can be found.'];
  const { controls, laws, demands } = arithmeticOf(model);
  const unread = [...laws, ...demands].filter(({ error }) => error).length;
  const valueless = [...controls.values()].filter(controlProblem).length;
  const reasons = new Set(found.unfinished.map(({ reason }) => reason));
  return [
    unread > 0 &&
      `${counted(unread, 'formula is', 'formulas are')} empty or cannot be read, so conflicts may be missing.`,
    valueless > 0 &&
      `${counted(valueless, 'control has', 'controls have')} no possible value, so conflicts may be missing.`,
    reasons.size > 0 && `The search for conflicts did not finish. ${[...reasons].join(' ')}`,
  ].filter((gap) => gap !== false);
}

/** As in "3 conflicts". "No conflict" is said only of a whole list. */
export function conflictCountText(model: Model): string {
  const count = foundIn(model)?.conflicts.length ?? 0;
  if (gapsInConflicts(model).length === 0) return count > 0 ? counted(count, 'conflict') : 'No conflict';
  return count > 0 ? `At least ${counted(count, 'conflict')}` : 'Not known';
}
