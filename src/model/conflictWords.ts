// Plain words for what a conflict does, which its symbols alone do not tell a newcomer.
import { coveredOf } from './graph';
import { captionOf } from './model';
import type { DependentEvent, Model } from './types';
import { spellList } from './words';

const MOST_NAMED = 4;

export function quotedCaption(model: Model, name: string): string {
  return `“${captionOf(model, name)}”`;
}

function listOf(model: Model, names: readonly string[], last = 'and'): string {
  return spellList(
    names.map((name) => quotedCaption(model, name)),
    MOST_NAMED,
    last,
  );
}

/** When a dependent event occurs, as in `whenever “Leak” does and “Supervision fails” does not`. */
export function conditionText(model: Model, dependency: string): string | undefined {
  const independent = model.dependencies.get(dependency)?.independent;
  const covered = coveredOf(model, dependency);
  if (independent === undefined || covered.length === 0) return undefined;
  return `whenever ${listOf(model, covered, 'or')} does and ${quotedCaption(model, independent)} does not`;
}

/** Why a chain that holds these dependent events needs no second fault. */
export function conflictText(model: Model, dependents: readonly string[]): string | undefined {
  const measures = dependents.flatMap((name) => {
    const event = model.events.get(name) as DependentEvent | undefined;
    return (event && model.dependencies.get(event.dependency)?.independent) ?? [];
  });
  const working = [...new Set(measures)];
  if (working.length === 0) return undefined;
  const works =
    working.length > 1
      ? 'do not occur: those measures work, and so cause'
      : 'does not occur: that measure works, and so causes';
  return `${listOf(model, working)} ${works} ${listOf(model, dependents)}, which takes no fault of its own.`;
}
