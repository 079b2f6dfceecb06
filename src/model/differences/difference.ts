import { needsName } from '../alike';
import { caption, eventNamed } from '../model';
import type { Model, Named } from '../types';

/** One way in which the logic of a model differs from that of an earlier one. */
export interface ModelDifference {
  /** A sentence, as of an edit that has been made. */
  readonly text: string;
  /** The events whose meaning it changes directly. */
  readonly about: readonly string[];
  /** It is ordinary drawing, and the diagram shows all there is to it. */
  readonly plain?: boolean;
  /** It changes what is checked, and not what any use of the event means. */
  readonly ofGoals?: boolean;
  /** It is of a measure, a control or a law, which stand in no place of the tree. */
  readonly ofMeasures?: boolean;
}

const LONGEST_QUOTED = 48;

function shortened(text: string): string {
  return text.length > LONGEST_QUOTED ? `${text.slice(0, LONGEST_QUOTED - 1).trimEnd()}…` : text;
}

export function quotedText(text: string): string {
  return `“${shortened(text.replace(/\s+/g, ' ').trim())}”`;
}

export function eventText(model: Model, name: string | undefined): string {
  return name === undefined ? 'nothing' : quoted(model.events, eventNamed(model, name));
}

/** Only the label is cut short, so a name that tells it apart stays. */
export function quoted(items: ReadonlyMap<string, Named>, item: Named): string {
  const text = caption(item).replace(/\s+/g, ' ');
  const cut = text.length > LONGEST_QUOTED;
  const name = needsName(items, item) || (cut && item.label) ? ` (${item.name})` : '';
  return `“${shortened(text)}${name}”`;
}
