import { InputError } from '../model/errors';
import { goalsOf, uncheckedGatesOf } from '../model/graph';
import { isFault } from '../model/model';
import { blockersOf, problemsOf } from '../model/problems';
import type { Model } from '../model/types';
import { spellList } from '../model/words';
import { optionIn, say, type Context } from './context';
import { placeOf } from './places';

export function listed(names: readonly string[]): string {
  return spellList(names, 8);
}

/** The gate that `top` names, or else every goal. There is always at least one. */
export function chosenTops(model: Model, top: string | undefined, context: Context): readonly string[] {
  const goals = goalsOf(model);
  if (top === undefined) {
    if (goals.length > 0) return goals;
    const tagged = uncheckedGatesOf(model);
    const hint =
      tagged.length > 0
        ? ` Mark a tagged gate as a goal, or name it with ${optionIn(context, 'top')}: ${listed(tagged)}.`
        : '';
    throw new InputError(
      `The model has no goal: a gate that is no gate's input, and neither an independent nor a covered event, nor in a measure.${hint}`,
      placeOf(model),
    );
  }
  const event = model.events.get(top);
  if (event?.kind === 'gate') return [top];
  const cause = event ? `"${top}" is not a gate.` : `There is no gate named "${top}".`;
  throw new InputError(
    goals.length > 0 ? `${cause} The goals are: ${listed(goals)}.` : cause,
    placeOf(model),
  );
}

/** A problem of the measures only leaves a verdict unknown, where an unfinished tree is bad input to the check. */
export function isUnfinishedTree(model: Model, top: string): boolean {
  return blockersOf(model, top).some(({ place }) => !place);
}

/** Refuses a gate that something unfinished keeps from being analysed. A stopped search for conflicts is no bad input. */
export function requireFinished(model: Model, top: string, { signal }: Partial<Context> = {}): void {
  const blocker = blockersOf(model, top).find(({ place }) => !(place && signal?.aborted));
  if (!blocker) return;
  throw new InputError(
    `"${top}" cannot be analysed yet. ${blocker.message}`,
    placeOf(model, blocker.events[0]),
  );
}

/** A loose event may be an input that was lost. Imported models can have hundreds, so they share a line. */
export function warnOfProblems(model: Model, context: Context): void {
  const independent = new Set([...model.dependencies.values()].map((it) => it.independent));
  const loose: string[] = [];
  for (const { severity, message, events } of problemsOf(model)) {
    if (severity !== 'warning') continue;
    const event = events[0] === undefined ? undefined : model.events.get(events[0]);
    if ((isFault(event) || event?.kind === 'house') && !independent.has(event.name)) loose.push(event.name);
    else say(context, 'warning', message);
  }
  if (loose.length > 0)
    say(context, 'warning', `Not an input of any gate, and so not analysed: ${listed(loose)}.`);
}
