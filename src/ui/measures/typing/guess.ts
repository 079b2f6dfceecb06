// What a name that is not known is likely to be: a new control of the type that its use suggests, or a slip.
import { compact } from '../../../model/edits/basics';
import type { Control } from '../../../model/types';
import type { Piece } from './pieces';
import { isPlainSum } from './units';
import { loosely, type Controls } from './vocabulary';

const PAIRS = [
  ['on', 'off'],
  ['open', 'closed'],
  ['yes', 'no'],
];

function kindOf(word: Piece, clause: readonly Piece[], ofNumbers: boolean): Omit<Control, 'name'> {
  if (clause.length === 1) return { type: ofNumbers ? 'real' : 'boolean' };
  const [subject, relation, other] = clause;
  if (clause.length === 3 && /^(!?=|in)$/.test(relation!.text)) {
    const partner = word === subject ? other! : subject!;
    if (/^(TRUE|FALSE)$/.test(partner.text) || partner.control?.type === 'boolean')
      return { type: 'boolean' };
    const members = (partner.inner ?? [partner]).filter(({ kind }) => kind === 'word' || kind === 'value');
    if (members.length > 0 && (!partner.inner || partner.text === '{')) {
      const named = members.map(({ text }) => text.replaceAll('"', ''));
      return {
        type: 'choice',
        values: [...new Set([...named, ...(PAIRS.find((it) => it.includes(named[0]!)) ?? [])])],
      };
    }
  }
  const unit = isPlainSum(clause) ? clause.find(({ kind }) => kind === 'unit')?.text : undefined;
  return { type: 'real', unit };
}

/** For the unknown names of one comparison, outside its brackets. */
export function guessControls(
  clause: readonly Piece[],
  ofNumbers: boolean,
  typed: (piece: Piece) => string,
): Control[] {
  const guesses = clause
    .filter(({ kind }) => kind === 'word')
    .map((word) => {
      const label = /^[^"“„].*\s/.test(typed(word)) ? typed(word) : undefined;
      return compact({ name: word.text, label, ...kindOf(word, clause, ofNumbers) });
    });
  // In "mode = slow", the second name is a value of the first.
  return guesses[0]?.type === 'choice' ? guesses.slice(0, 1) : guesses;
}

/** Whether one letter more, fewer or other, or two swapped, makes one the other. */
function isSlipOf(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const [x, y] = [a.slice(at), b.slice(at)];
  const swapped = x.slice(1, 2) + x.slice(0, 1) + x.slice(2);
  return x.slice(1) === y.slice(1) || x.slice(1) === y || x === y.slice(1) || swapped === y;
}

/** A misspelt name that became a control of its own would conflict with nothing. */
export function likelyMeant(name: string, controls: Controls): Control[] {
  const typed = loosely(name);
  return [...controls.values()].filter((control) => {
    const own = loosely(control.name);
    const isPart = own.split('_').includes(typed) || typed.split('_').includes(own);
    return isPart || (typed.length > 2 && isSlipOf(typed, own));
  });
}
