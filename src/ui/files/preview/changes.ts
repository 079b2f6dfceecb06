import { fieldsOfKind, fieldTitle, valueOf } from '../../../model/fields';
import { formatExactly, parametersText } from '../../../model/probability';
import type { Model, Probability, TreeEvent } from '../../../model/types';
import { typeTitle } from '../../../model/words';

export interface Change {
  readonly name: string;
  readonly what: string;
  readonly before: string;
  readonly after: string;
}

/** With every digit, so that no change looks like none. */
function probabilityText(probability: Probability): string {
  return probability.model === 'fixed' ? formatExactly(probability.value) : parametersText(probability);
}

/** What a row can say of an event. Its inputs and its place are not among that. */
function textsOf(event: TreeEvent): Map<string, string> {
  const texts = new Map([
    ['type', event.kind === 'gate' ? `${event.type} ${event.k ?? ''}`.trim() : typeTitle(event)],
  ]);
  for (const field of fieldsOfKind(event.kind)) {
    const value = valueOf(event, field);
    if (['name', 'kind', 'type', 'k'].includes(field.key)) continue;
    if (value && field.holds === 'probability')
      texts.set(fieldTitle(field), probabilityText(value as Probability));
    else if (typeof value === 'string' || typeof value === 'boolean')
      texts.set(fieldTitle(field), String(value));
  }
  return texts;
}

/** How the events that both models have differ. */
export function changesBetween(before: Model, after: Model): Change[] {
  return [...before.events.values()].flatMap((old) => {
    const { name } = old;
    const event = after.events.get(name);
    if (!event || event === old) return [];
    const [was, now] = [textsOf(old), textsOf(event)];
    return [...new Set([...was.keys(), ...now.keys()])]
      .map((what) => ({ name, what, before: was.get(what) ?? '', after: now.get(what) ?? '' }))
      .filter((change) => change.before !== change.after);
  });
}
