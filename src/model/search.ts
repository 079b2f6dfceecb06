import { memoize } from './memo';
import type { Model, TreeEvent } from './types';

/** Without case or accents, so that "debit" finds "Débit". */
function folded(text = ''): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

const textsOf = memoize(({ name, label, note, source }: TreeEvent) => ({
  name: folded(name),
  label: folded(label),
  note: folded([note, source].filter(Boolean).join('\n')),
}));

/** Whether these texts together hold every word of the query. */
export function matchesAll(query: string, texts: readonly (string | undefined)[]): boolean {
  const text = folded(texts.join(' '));
  return folded(query)
    .split(/\s+/)
    .every((word) => text.includes(word));
}

/** The events whose name, label, note and source together hold every word of the query, best match first. */
export function searchEvents(model: Model, query: string): TreeEvent[] {
  const phrase = folded(query).trim();
  const words = phrase.split(/\s+/);
  const ranks: TreeEvent[][] = [[], [], [], []];
  for (const event of model.events.values()) {
    const { name, label, note } = textsOf(event);
    if (phrase !== '' && (name === phrase || label === phrase)) ranks[0]!.push(event);
    else if (name.startsWith(phrase) || label.startsWith(phrase)) ranks[1]!.push(event);
    else if (words.every((word) => name.includes(word) || label.includes(word))) ranks[2]!.push(event);
    else if (words.every((word) => name.includes(word) || label.includes(word) || note.includes(word)))
      ranks[3]!.push(event);
  }
  return ranks.flat();
}
