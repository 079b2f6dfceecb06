// The tokens of a law or a demand with their places in its text, so that it can be changed and keep its layout.
import { InputError } from '../errors';
import { unquoted } from '../measures/names';
import { Tokens, type Position, type Token } from '../syntax';
import type { Control } from '../types';

export interface Span {
  readonly from: number;
  readonly to: number;
}

export interface PlacedToken extends Span, Pick<Token, 'kind' | 'text'> {}

export interface Replacement extends Span {
  readonly insert: string;
}

export function offsetsIn(source: string): (at: Position) => number {
  const starts = [0, ...[...source.matchAll(/\r\n?|\n/g)].map((end) => end.index + end[0].length)];
  return ({ line, column }) => (starts[line - 1] ?? source.length) + column - 1;
}

/** Whether or not the text can be read. Comments are left out. */
export function tokensIn(source: string): PlacedToken[] {
  const offsetOf = offsetsIn(source);
  try {
    const [tokens, placed] = [new Tokens(source), [] as PlacedToken[]];
    while (!tokens.atEnd()) {
      const { kind, text, at } = tokens.next();
      placed.push({ kind, text, from: offsetOf(at), to: offsetOf(at) + text.length });
    }
    return placed;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A comment that is never closed.
    return tokensIn(source.slice(0, offsetOf({ line: 1, column: 1, ...error.place })));
  }
}

/** The replacements are in order, and do not overlap. */
export function replaced(source: string, replacements: readonly Replacement[]): string {
  return replacements.reduceRight(
    (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
    source,
  );
}

/** The names that the token at this index is compared with by `=`, `!=` or `in`. */
function comparedWith(tokens: readonly PlacedToken[], index: number): string[] {
  const step = (from: number, way: 1 | -1): number => {
    let at = from + way;
    while (['(', ')'].includes(tokens[at]?.text ?? '')) at += way;
    return at;
  };
  let before = step(index, -1);
  while (tokens[before]?.text === ',') before = step(step(before, -1), -1);
  if (tokens[before]?.text === '{') before = step(before, -1);
  const after = step(index, 1);
  const others = [
    ['=', '!=', 'in'].includes(tokens[before]?.text ?? '') && tokens[step(before, -1)],
    ['=', '!='].includes(tokens[after]?.text ?? '') && tokens[step(after, 1)],
  ];
  return others.flatMap((other) => (other && other.kind === 'name' ? unquoted(other.text) : []));
}

/** Where a formula names a control or, with `value`, that value of it. Another choice may have a value of either name. */
export function mentionsIn(
  source: string,
  controls: ReadonlyMap<string, Control>,
  control: string,
  value?: string,
): PlacedToken[] {
  const word = value ?? control;
  if (!source.includes(word)) return [];
  const tokens = tokensIn(source);
  const hasIt = (name: string): boolean =>
    controls.get(name)?.type === 'choice' && (controls.get(name)!.values?.includes(word) ?? false);
  return tokens.filter(({ kind, text }, at) => {
    if (kind === 'symbol' || unquoted(text) !== word || tokens[at + 1]?.text === '(') return false;
    const owner = comparedWith(tokens, at).find(hasIt);
    // In `alarm = alarm`, the choice is on the left and its value on the right.
    const isValue =
      owner !== undefined && (owner !== word || !['=', '!='].includes(tokens[at + 1]?.text ?? ''));
    return value === undefined ? kind === 'name' && !isValue : isValue && owner === control;
  });
}
