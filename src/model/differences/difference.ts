import { needsName } from '../alike';
import { caption } from '../model';
import type { Named } from '../types';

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
}

const LONGEST_QUOTED = 48;

/** Only the label is cut short, so a name that tells it apart stays. */
export function quoted(items: ReadonlyMap<string, Named>, item: Named): string {
  const text = caption(item).replace(/\s+/g, ' ');
  const cut = text.length > LONGEST_QUOTED;
  const name = needsName(items, item) || (cut && item.label) ? ` (${item.name})` : '';
  return `“${cut ? `${text.slice(0, LONGEST_QUOTED - 1).trimEnd()}…` : text}${name}”`;
}
