import { InputError } from '../../../model/errors';
import { parseExpression, printExpression, Tokens, type Token } from '../../../model/syntax';

/** An expression as the user wrote it. `line` is that of its comment, if it comes from one. */
export interface WrittenExpression {
  readonly text: string;
  readonly line?: number;
}

export interface SmvAnnotations {
  readonly hazards: WrittenExpression[];
  readonly faults: WrittenExpression[];
}

/** Expressions, with spaces or commas between them. Text that does not parse is left whole, to be refused on use. */
export function splitExpressions(text: string): string[] {
  const found: string[] = [];
  try {
    const tokens = new Tokens(text);
    while (!tokens.atEnd()) {
      if (tokens.accept(',') || tokens.accept(';')) continue;
      const start = tokens.peek().at;
      const expression = parseExpression(tokens);
      const end = tokens.peek().at;
      found.push(
        end.line === 1 ? text.slice(start.column - 1, end.column - 1).trim() : printExpression(expression),
      );
    }
  } catch (error) {
    if (error instanceof InputError) return [text.trim()];
    throw error;
  }
  return found;
}

/** Reads `-- @hazard collision` and `-- @fault a b`. */
export function annotationsIn(comments: readonly Token[]): SmvAnnotations {
  const annotations: SmvAnnotations = { hazards: [], faults: [] };
  for (const { text: comment, at } of comments) {
    const [, tag, rest] = /^--+\s*@(hazard|faults?)\b:?(.*)/i.exec(comment) ?? [];
    const text = rest?.split(/\s--/)[0]!.trim().replace(/;$/, '');
    if (!text) continue;
    if (tag!.toLowerCase() === 'hazard') annotations.hazards.push({ text, line: at.line });
    else for (const fault of splitExpressions(text)) annotations.faults.push({ text: fault, line: at.line });
  }
  return annotations;
}
