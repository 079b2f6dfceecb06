import { describe, expect, it } from 'vitest';
import { foldChain, parseExpression, printExpression, Tokens, type Expression } from '.';

function parse(text: string): Expression {
  const tokens = new Tokens(text, ['VAR']);
  const expression = parseExpression(tokens);
  if (!tokens.atEnd()) tokens.expected('the end');
  return expression;
}

function bracketed(expression: Expression): string {
  if (expression.kind === 'chain') {
    return foldChain(expression, bracketed, (left, right, { operator }) => `(${left} ${operator} ${right})`);
  }
  if (expression.kind !== 'case') return printExpression(expression);
  return `<${expression.branches.map(({ condition, value }) => `${bracketed(condition)}: ${bracketed(value)}`).join('; ')}>`;
}

describe('expressions', () => {
  it.each([
    ['a -> b -> c', '(a -> (b -> c))'],
    ['a->b', '(a -> b)'],
    ['a <-> b -> c <-> d', '((a <-> b) -> (c <-> d))'],
    ['a | b xor c & d', '((a | b) xor (c & d))'],
    ['!a = b', '(!a = b)'],
    ['a + b mod c * d', '(a + ((b mod c) * d))'],
    ['a - b - -c', '((a - b) - -c)'],
    ['x-1 - y$#2', '(x-1 - y$#2)'],
    ['a = b in c union 1..n + 1', '(a = (b in (c union (1 .. (n + 1)))))'],
    ['a | b ? c : d ? e : f <-> g', '(<(a | b): c; d: e; TRUE: f> <-> g)'],
    ['a ? b ? c : d : e', '<a: <b: c; TRUE: d>; TRUE: e>'],
    ['count(a.b[i + 1].c >= 1.5e-3) /-- x\n --/ > 2 -- y', '(count(a.b[i + 1].c >= 1.5e-3) > 2)'],
  ])('reads %s', (text, expected) => {
    expect(bracketed(parse(text))).toBe(expected);
    expect(bracketed(parse(printExpression(parse(text))))).toBe(expected);
  });

  it.each([
    ['a &\r\n  VAR', 'line 2, column 3: Expected an expression, but found the reserved word "VAR".'],
    ['(a', 'line 1, column 3: Expected ")", but found the end of the text.'],
    ['a = 0ub4_1010', 'line 1, column 5: The word constant 0ub4_1010 is not supported.'],
    ['a /-- b\n c', 'line 1, column 3: This comment is never closed'],
    ['a & é', 'line 1, column 5: Expected an expression, but found "é".'],
    ['a & \u200b', 'found the invisible character U+200B.'],
    ['case a : b;', 'line 1, column 1: This "case" is never closed'],
    ['99999999999999999', 'too large'],
  ])('refuses %j', (text, message) => expect(() => parse(text)).toThrow(message));

  it('takes 1,000 levels of nesting and no more', () => {
    const nested = (levels: number) => `${'(a & '.repeat(levels)}a${')'.repeat(levels)}`;
    expect(printExpression(parse(nested(1000)))).toBe(nested(1000).slice(1, -1));
    for (const text of [nested(1001), '('.repeat(1e5), '!'.repeat(1e5), `a${'.a'.repeat(1e4)}`]) {
      expect(() => parse(text)).toThrow('nested more than 1,000 levels');
    }
  });

  it.each([' & a', ' -> a', ' ? a : a'])('reads a long flat run of "%s"', (link) => {
    expect(bracketed(parse(`a${link.repeat(30_000)}`)).length).toBeGreaterThan(90_000);
  });
});
