import moo from 'moo';
import { InputError } from '../errors';
import type { Position } from './ast';

export interface Token {
  /** `word` is a bit-vector constant such as `0ub4_1010`; `unknown` is a character of neither language. */
  readonly kind: 'name' | 'keyword' | 'integer' | 'real' | 'word' | 'symbol' | 'comment' | 'unknown' | 'end';
  readonly text: string;
  readonly at: Position;
}

/** Reserved in both languages. */
export const EXPRESSION_KEYWORDS: readonly string[] = 'TRUE FALSE case esac mod in union xor xnor'.split(' ');

/** As in NuSMV, `x-1` is one name. Unlike there, `a->b` is an implication and not the name `a-`. */
export const NAME_PATTERN = /[A-Za-z_](?:[\w$#\\]|-(?!>))*/;

const lexer = moo.compile({
  space: { match: /[\s\x1a]+/, lineBreaks: true }, // oxlint-disable-line no-control-regex -- DOS ends a file with Ctrl-Z
  comment: [{ match: /--[^\n]*/ }, { match: /\/--[^]*?(?:--\/|$(?![^]))/, lineBreaks: true }],
  word: /0[us]?[bBoOdDhH]\d*_[\da-fA-F_]+/,
  real: /\d+\.\d+(?:[eE][+-]?\d+)?|\d+[eE][+-]?\d+/,
  integer: /\d+/,
  name: [{ match: NAME_PATTERN }, { match: /"[^"\n]+"/ }],
  symbol: '<-> -> := :: .. != <= >= << >> ( ) [ ] { } , ; : . ? ! & | = < > + - * /'.split(' '),
  unknown: /[\ud800-\udbff][\udc00-\udfff]|\S/,
});

function describe({ kind, text }: Token): string {
  if (kind === 'end') return 'the end of the text';
  if (/^\p{C}$/u.test(text))
    return `the invisible character U+${text.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}`;
  return kind === 'keyword' ? `the reserved word "${text}"` : `"${text}"`;
}

/** A cursor over the tokens of one source. Every complaint is an `InputError` with line and column. */
export class Tokens {
  readonly comments: Token[] = [];
  private readonly tokens: Token[] = [];
  private cursor = 0;

  /** `keywords` are the language's own reserved words, which end an expression and can name nothing. */
  constructor(
    source: string,
    keywords: Iterable<string> = [],
    private readonly file?: string,
  ) {
    const reserved = new Set([...EXPRESSION_KEYWORDS, ...keywords]);
    let end: Position = { line: 1, column: 1 };
    for (const { type, text, line, col } of lexer.reset(source.replace(/\r\n?/g, '\n'))) {
      if (type === 'space') continue;
      const kind = type === 'name' && reserved.has(text) ? 'keyword' : (type as Token['kind']);
      const token = { kind, text, at: { line, column: col } };
      if (kind !== 'comment') {
        this.tokens.push(token);
        end = { line, column: col + text.length };
      } else if (text.startsWith('--') || text.slice(3).endsWith('--/')) this.comments.push(token);
      else this.fail('This comment is never closed with "--/".', token.at);
    }
    this.tokens.push({ kind: 'end', text: '', at: end });
  }

  peek(ahead = 0): Token {
    return this.tokens[Math.min(this.cursor + ahead, this.tokens.length - 1)]!;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.cursor++;
    return token;
  }

  atEnd(): boolean {
    return this.peek().kind === 'end';
  }

  sees(text: string): boolean {
    return this.peek().text === text;
  }

  /** Takes the next token if it reads `text`. */
  accept(text: string): boolean {
    const found = this.sees(text);
    if (found) this.cursor++;
    return found;
  }

  expect(text: string): Token {
    return this.sees(text) ? this.next() : this.expected(`"${text}"`);
  }

  /** `what` completes "Expected …", as in `a module's name`. */
  expectName(what = 'a name'): Token {
    return this.peek().kind === 'name' ? this.next() : this.expected(what);
  }

  /** One or more items with commas between them. */
  list<T>(item: () => T): T[] {
    const items = [item()];
    while (this.accept(',')) items.push(item());
    return items;
  }

  expected(what: string): never {
    return this.fail(`Expected ${what}, but found ${describe(this.peek())}.`);
  }

  fail(reason: string, at: Position = this.peek().at): never {
    throw new InputError(reason, { file: this.file, ...at });
  }
}
