import type { Model, TreeEvent } from '../types';
import { withEvents } from './basics';
import { renameEvents } from './rename';

export type TextField = 'name' | 'label' | 'note';

export interface TextQuery {
  readonly text: string;
  readonly fields: readonly TextField[];
  readonly matchCase: boolean;
}

export interface Replacement {
  readonly name: string;
  readonly field: TextField;
  readonly before: string;
  readonly after: string;
}

/** What replacing would change. Both texts are taken literally. */
export function findReplacements(
  model: Model,
  { text, fields, matchCase }: TextQuery,
  replacement: string,
): Replacement[] {
  if (text === '') return [];
  const pattern = new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), matchCase ? 'gu' : 'giu');
  return [...model.events.values()].flatMap((event) =>
    fields.flatMap((field) => {
      const before = event[field] ?? '';
      return before.search(pattern) < 0
        ? []
        : { name: event.name, field, before, after: before.replace(pattern, () => replacement) };
    }),
  );
}

export function applyReplacements(model: Model, replacements: readonly Replacement[]): Model {
  const described = new Map<string, TreeEvent>();
  const renamed = new Map<string, string>();
  for (const { name, field, after } of replacements) {
    const event = described.get(name) ?? model.events.get(name);
    if (field === 'name') renamed.set(name, after);
    else if (event) described.set(name, { ...event, [field]: after || undefined });
  }
  const next = withEvents(model, described.values());
  return renamed.size > 0 ? renameEvents(next, renamed) : next;
}
