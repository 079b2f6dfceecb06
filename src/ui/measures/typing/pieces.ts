// Cuts what people type for a formula into pieces, each with what the expression language writes for it.
import type { Span } from '../../../model/edits/formulaText';
import { written } from '../../../model/measures/names';
import type { Control } from '../../../model/types';
import { COMPARISON, comparisonIn, KEYWORD, KEYWORDS, SYMBOL, SYMBOLS } from './phrases';
import { known, knownAt, unitAt, type Controls } from './vocabulary';

export type Kind =
  | 'control'
  | 'value'
  /** A name that is not known. */
  | 'word'
  | 'number'
  /** Whatever follows a number and is nothing else. */
  | 'unit'
  | 'compare'
  | 'between'
  /** The "and" or "to" of a "between". */
  | 'upto'
  | 'join'
  | 'not'
  | 'if'
  | 'then'
  | 'function'
  | 'group'
  | 'other';

export interface Piece extends Span {
  readonly kind: Kind;
  readonly text: string;
  readonly control?: Control | undefined;
  /** Of a group: its pieces, with its brackets. */
  readonly inner?: readonly Piece[];
}

const COMMENT = /--[^\n]*|\/--[^]*?(?:--\/|$)/y;
const NUMBER = /(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?/iy;
const COMMA_NUMBER = /\d+,\d+(?:e[+-]?\d+)?/iy;
const FUNCTION = /(?:count|all|any|abs|min|max)(?=\s*\()/y;
const WORD = /[\p{L}_](?:[\p{L}\p{N}_$#\\]|-(?!>))*|"[^"\n]+"|[“„][^"“”\n]+[”“]/uy;
const UNIT = /[\p{L}%°‰][^\s&|()<>=!,;:?{}≤≥≠]*(?<!\.)/uy;

function matchAt(pattern: RegExp, source: string, at: number): string | undefined {
  pattern.lastIndex = at;
  return pattern.exec(source)?.[0];
}

class Scanner {
  readonly pieces: Piece[] = [];
  /** For each open bracket, whether commas in it part a list. */
  private readonly lists: boolean[] = [];
  private choice: Control | undefined;
  private awaitsBound = false;
  private at = 0;

  constructor(
    private readonly source: string,
    private readonly controls: Controls,
  ) {
    for (;;) {
      this.at += this.match(/\s*/y)!.length;
      if (this.at >= source.length) return;
      this.add(this.next());
    }
  }

  private match(pattern: RegExp): string | undefined {
    return matchAt(pattern, this.source, this.at);
  }

  private piece(kind: Kind, typed: string, text = typed, control?: Control): Piece {
    return { kind, text, control, from: this.at, to: this.at + typed.length };
  }

  private next(): Piece {
    const last = this.pieces.at(-1)?.kind;
    const comment = this.match(COMMENT);
    if (comment) return this.piece('join', comment, `${comment}\n`);
    const unit = last === 'number' ? unitAt(this.source, this.at, this.controls) : undefined;
    if (unit) return this.piece('unit', unit.typed, unit.unit);
    const number = (!this.lists.at(-1) && this.match(COMMA_NUMBER)) || this.match(NUMBER);
    const follows = this.source[this.at - 1] === '.';
    if (number && !(follows && number.startsWith('.')))
      return this.piece('number', number, number.replace(',', '.').replace(/^\./, '0.'));
    const call = this.match(FUNCTION);
    if (call) return this.piece('function', call);
    const [name, phrase] = [this.name(), this.phrase()];
    if (name ?? phrase) return !phrase || (name && name.to >= phrase.to) ? name! : phrase;
    const foreign = (last === 'number' || last === 'unit') && this.match(UNIT);
    if (foreign) return this.piece('unit', foreign);
    const word = this.match(WORD);
    if (word) return this.piece('word', word, word.replace(/^["“„]|["”“]$/g, ''));
    const symbol = this.match(SYMBOL)!;
    const [kind, text] = SYMBOLS.get(symbol) ?? ['other', symbol];
    return this.piece(kind, symbol, text);
  }

  private name(): Piece | undefined {
    const found = knownAt(this.source, this.at, known(this.controls), this.choice);
    return (
      found &&
      this.piece(found.control ? 'control' : 'value', found.typed, written(found.name), found.control)
    );
  }

  private phrase(): Piece | undefined {
    const comparison = this.match(COMPARISON);
    if (comparison) {
      const text = comparisonIn(comparison);
      return this.piece(text.endsWith('between') ? 'between' : 'compare', comparison, text);
    }
    const keyword = this.match(KEYWORD);
    if (!keyword) return undefined;
    if (this.awaitsBound && /^(and|to)$/i.test(keyword)) return this.piece('upto', keyword, '<=');
    const [kind, text] = KEYWORDS.get(keyword.toLowerCase())!;
    return this.piece(kind, keyword, text);
  }

  private add(piece: Piece): void {
    const last = this.pieces.at(-1);
    const { kind, text, to, control } = piece;
    this.at = to;
    if (control?.type === 'choice') this.choice = control;
    if (kind === 'between' || kind === 'upto' || kind === 'join') this.awaitsBound = kind === 'between';
    if (kind === 'other' && '({['.includes(text)) this.lists.push(text !== '(' || last?.kind === 'function');
    if (kind === 'other' && ')}]'.includes(text)) this.lists.pop();
    const glue = kind === 'word' ? '_' : ' ';
    if (
      (kind === 'word' || kind === 'unit') &&
      last?.kind === kind &&
      !(kind === 'unit' && /^of$/i.test(text))
    )
      this.pieces[this.pieces.length - 1] = { ...last, to, text: last.text + glue + text };
    else this.pieces.push(piece);
  }
}

/** Several unknown words in a row are one name, joined by "_". */
export function piecesOf(source: string, controls: Controls): Piece[] {
  return new Scanner(source, controls).pieces;
}

const MAX_DEPTH = 100;

/** With each pair of brackets as one piece. Undefined where they are nested too deeply. */
export function grouped(pieces: readonly Piece[]): Piece[] | undefined {
  const open: Piece[][] = [[]];
  const close = (): void => {
    const inner = open.pop()!;
    open
      .at(-1)!
      .push({ kind: 'group', text: inner[0]!.text, inner, from: inner[0]!.from, to: inner.at(-1)!.to });
  };
  for (const piece of pieces) {
    const bracket = piece.kind === 'other' ? piece.text : '-';
    if ('({['.includes(bracket) && open.push([]) > MAX_DEPTH) return undefined;
    open.at(-1)!.push(piece);
    if (')}]'.includes(bracket) && open.length > 1) close();
  }
  while (open.length > 1) close();
  return open[0];
}
