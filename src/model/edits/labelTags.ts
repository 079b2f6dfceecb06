import { readRow, type OutlineLine } from './outline';

export type TypedLabel = Pick<OutlineLine, 'label' | 'type' | 'k' | 'probability'>;

const TAGS = /(?:\[[^[\]]*\]\s*)?(?:(?<=^|\s)p ?= ?\S+)?$/i;

function tagsOf(text: string): string {
  return TAGS.exec(text.trim())?.[0] ?? '';
}

/**
 * Reads `[AND]` or `p=1e-3` off the end of a typed label. An outline's looser forms, such as `(2 of 3)`,
 * are ordinary prose here, and so is an ending that the old label had. Tags alone keep the old label.
 */
export function readLabel(text: string, old = ''): TypedLabel {
  const whole = text.trim();
  const tags = tagsOf(whole);
  if (tags === tagsOf(old)) return { label: whole, type: undefined, k: undefined, probability: undefined };
  const { label: rest, type, k, probability } = readRow(tags, 0);
  const label = (whole.slice(0, whole.length - tags.length) + rest).trim();
  return { label: label === '' && tags !== '' ? old : label, type, k, probability };
}
