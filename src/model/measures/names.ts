// How formulas name controls and the values of choices.
import { Tokens } from '../syntax';
import { EXPRESSION_KEYWORDS, NAME_PATTERN } from '../syntax/tokens';

const PLAIN = new RegExp(`^(?:${NAME_PATTERN.source})$`);

/** A name as a formula must write it: in quotes unless it is one word. */
export function written(name: string): string {
  return PLAIN.test(name) && !EXPRESSION_KEYWORDS.includes(name) ? name : `"${name}"`;
}

export function unquoted(token: string): string {
  return token.startsWith('"') ? token.slice(1, -1) : token;
}

/** Every name in a formula, whether or not it can be read. */
export function namesIn(source: string): string[] {
  const tokens = new Tokens(source);
  const names = new Set<string>();
  while (!tokens.atEnd()) {
    const { kind, text } = tokens.next();
    if (kind === 'name' && !tokens.sees('(')) names.add(unquoted(text));
  }
  return [...names];
}
