// The names that could stand at the caret.
import type { Span } from '../../../model/edits/formulaText';
import { written } from '../../../model/measures/names';
import type { Control } from '../../../model/types';
import { rangeText } from '../../../model/words';
import { piecesOf, type Piece } from './pieces';
import { loosely, type Controls } from './vocabulary';

export interface Suggestion {
  readonly text: string;
  readonly detail?: string;
}

/** The suggestions replace the span. */
export interface Completion extends Span {
  readonly suggestions: readonly Suggestion[];
}

const MOST_SUGGESTED = 8;
/** Enough to see what the caret follows, however long the formula. */
const LOOKED_BACK = 300;

function awaitsOperand(last: Piece | undefined): boolean {
  if (!last) return true;
  if (last.kind === 'other') return /^[-+*/({[]$/.test(last.text);
  return (
    ['compare', 'between', 'upto', 'not', 'if', 'then'].includes(last.kind) ||
    (last.kind === 'join' && !last.text.includes('--'))
  );
}

/** The choice whose value comes next, as after `mode =` or `mode in {slow,`. */
function awaitedChoice(before: readonly Piece[]): Control | undefined {
  const at = before.findLastIndex(({ kind, text }) => kind !== 'value' && text !== ',' && text !== '{');
  const control = before[at]?.kind === 'compare' ? before[at - 1]?.control : undefined;
  return control?.type === 'choice' ? control : undefined;
}

/** Where no word is begun, only a choice's values are suggested, unless `asked`. */
export function completionAt(
  source: string,
  caret: number,
  controls: Controls,
  asked = false,
): Completion | undefined {
  const start = Math.max(0, caret - LOOKED_BACK);
  const [begun] = /(?:(?<![\p{L}\p{N}_"])"|(?<![\p{L}\p{N}_"])(?=[\p{L}_]))[\p{L}\p{N}_]*$|$/u.exec(
    source.slice(start, caret),
  )!;
  const from = caret - begun.length;
  const to = caret + /^[\p{L}\p{N}_]*/u.exec(source.slice(caret))![0].length;
  const before = piecesOf(source.slice(start, from), controls);
  const choice = awaitedChoice(before);
  if (!awaitsOperand(before.at(-1)) || (!asked && (to > caret || (begun === '' && !choice))))
    return undefined;
  // In "alarm is on", the last word is no control's name, and Enter must not make it one.
  const [subject, relation] = before.slice(-2);
  const isState =
    /^!?=$/.test(relation?.text ?? '') && (subject?.kind === 'word' || subject?.control?.type === 'boolean');
  if (isState && !asked) return undefined;
  const all = choice
    ? (choice.values ?? []).map((name) => ({ name, label: '', detail: undefined }))
    : [...controls.values()].map((control) => ({ ...control, detail: control.label ?? rangeText(control) }));
  // A name that is whole needs no list, which would take Enter and Tab for itself.
  if (!asked && all.some(({ name }) => name === begun)) return undefined;
  const typed = loosely(begun.replace('"', ''));
  const rank = ({ name, label = '' }: { name: string; label?: string }): number =>
    loosely(name).startsWith(typed) ? 0 : `_${loosely(`${name} ${label}`)}`.includes(`_${typed}`) ? 1 : 2;
  const suggestions = all
    .filter((it) => rank(it) < 2)
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_SUGGESTED)
    .map(({ name, detail }) => ({ text: written(name), detail }));
  return suggestions.length > 0 ? { from, to, suggestions } : undefined;
}
