// What a typed law or demand is taken to mean, or why it cannot be taken to mean anything.
import { addControl } from '../../../model/edits/controls';
import { offsetsIn, tokensIn } from '../../../model/edits/formulaText';
import { written } from '../../../model/measures/names';
import { MAX_FORMULA_LENGTH } from '../../../model/measures/readFormula';
import { readingOf, type FormulaReading } from '../../../model/measures/reading';
import { dashedRange } from '../../../model/measures/slips';
import { byName } from '../../../model/model';
import type { Control } from '../../../model/types';
import { rangeText, spellList } from '../../../model/words';
import { likelyMeant } from './guess';
import { Misread, notUnderstood, type Mistake, type Offer } from './mistake';
import { grouped, piecesOf, type Piece } from './pieces';
import { Translation } from './translate';
import { flat } from './units';
import type { Controls } from './vocabulary';

export interface Understanding {
  /** What the model is to hold: the formula in the expression language, or else the text as it was typed. */
  readonly formula: string;
  /** Its place is in the typed text. */
  readonly mistake?: Mistake;
}

type ReadingError = NonNullable<FormulaReading['error']>;

const MOST_SUGGESTED = 3;
function isTight(a: Piece, b: Piece): boolean {
  if (a.kind === 'not' || a.kind === 'function' || /^[({[]$/.test(a.text) || /^[)}\],;]$/.test(b.text))
    return true;
  // A minus sign could join a name, or begin a comment.
  if (b.text === '-' || [a, b].some(({ kind }) => kind === 'compare' || kind === 'join')) return false;
  return a.to === b.from && (a.kind === 'other') !== (b.kind === 'other');
}

/** The text, and where each piece begins in it. */
function spelled(pieces: readonly Piece[]): { text: string; starts: number[] } {
  let text = '';
  const starts = pieces.map((piece, at) => {
    if (at > 0 && !isTight(pieces[at - 1]!, piece)) text += ' ';
    text += piece.text;
    return text.length - piece.text.length;
  });
  return { text: text.trimEnd(), starts };
}

function offsetOf(text: string, { place }: ReadingError): number {
  return offsetsIn(text)({ line: 1, column: 1, ...place });
}

function asRead(source: string, error: ReadingError): Mistake {
  const from = offsetOf(source, error);
  const to =
    source.length > MAX_FORMULA_LENGTH ? source.length : tokensIn(source).find((it) => it.from === from)?.to;
  return { reason: error.reason, from, to: to ?? from, offers: [] };
}

function unknownName(source: string, word: Piece, guesses: readonly Control[], controls: Controls): Offer[] {
  const added = [...byName(guesses.toReversed()).values()].reverse();
  const slips = likelyMeant(word.text.replaceAll('"', ''), controls).slice(0, MOST_SUGGESTED);
  const offers: Offer[] = slips.map(({ name }) => ({
    label: `Use ${name}`,
    text: source.slice(0, word.from) + written(name) + source.slice(word.to),
  }));
  if (added.length === 0) return offers;
  const names = spellList(
    added.map(({ name }) => name),
    4,
  );
  const adding: Offer = {
    label: `Add the control${added.length > 1 ? 's' : ''} ${names}`,
    detail: [...new Set(added.map(rangeText))].join('; '),
    change: (model) => added.reduce(addControl, model),
  };
  return [...offers, adding];
}

function translated(source: string, pieces: readonly Piece[], controls: Controls): Understanding {
  const translation = new Translation(source);
  const out = flat(translation.level(pieces));
  const { text, starts } = spelled(out);
  const { error } = readingOf(text, controls);
  if (!error && translation.unchecked)
    throw new Misread(`"${translation.unchecked.text}" cannot be checked here.`, translation.unchecked);
  if (!error) return { formula: text };
  const offset = offsetOf(text, error);
  const piece = offset < text.length ? out[starts.findLastIndex((start) => start <= offset)] : undefined;
  const end = source.trimEnd().length;
  if (piece && error.reason.includes('or the end of the formula'))
    throw new Misread(notUnderstood(source.slice(piece.from, piece.to)), piece);
  const isUnknown = piece && error.reason.startsWith('There is no control');
  const offers = isUnknown ? unknownName(source, piece, translation.guesses, controls) : [];
  throw new Misread(error.reason, piece ?? { from: end, to: end }, offers);
}

function dashMistake(source: string): Mistake | undefined {
  const found = dashedRange(source);
  if (!found) return undefined;
  const { from, to, low, high } = found;
  const range = `between ${low} and ${high}`;
  const text = `${source.slice(0, from).trimEnd()} ${range}${source.slice(to)}`;
  return { from, to, reason: `This says ${low} minus ${high}.`, offers: [{ label: `Write ${range}`, text }] };
}

/** Text that the expression language can read is left as it is. */
export function understand(source: string, controls: Controls): Understanding {
  const dashed = dashMistake(source);
  if (dashed) return { formula: source, mistake: dashed };
  const { error } = readingOf(source, controls);
  if (!error || source.trim() === '') return { formula: source };
  const pieces = source.length > MAX_FORMULA_LENGTH ? undefined : grouped(piecesOf(source, controls));
  if (!pieces) return { formula: source, mistake: asRead(source, error) };
  try {
    // A sentence may end with a full stop.
    return translated(source, pieces.at(-1)?.text === '.' ? pieces.slice(0, -1) : pieces, controls);
  } catch (thrown) {
    if (thrown instanceof Misread) return { formula: source, mistake: thrown.mistake };
    throw thrown;
  }
}
