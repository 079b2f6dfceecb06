// Plain words for what a conflict does, which its symbols alone do not tell a newcomer.
import { coveredOf } from './graph';
import type { Overruled } from './measures/overrulings';
import { overruledText } from './measures/words';
import { captionOf } from './model';
import type { DependentEvent, Model } from './types';
import { counted, spellList } from './words';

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

function interruptionText(model: Model, dependents: readonly string[]): string | undefined {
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

/** Why a chain through these events needs no second fault, if they hold a conflict. */
export function conflictText(
  model: Model,
  events: Iterable<string>,
  overruled: readonly Overruled[] = [],
): string | undefined {
  const dependents = [...events].filter((name) => model.events.get(name)?.kind === 'dependent');
  const sentences = overruled.slice(0, MOST_NAMED).map((it) => overruledText(model, it));
  if (overruled.length > MOST_NAMED)
    sentences.push(
      `${counted(overruled.length - MOST_NAMED, 'more measure is', 'more measures are')} overruled.`,
    );
  return [interruptionText(model, dependents), ...sentences].filter(Boolean).join(' ') || undefined;
}
