import type { Token, Tokens } from '../../../model/syntax';
import { SECTIONS } from './keywords';

const TEMPORAL_WORD = /^([AE]B?[XFG]|[AEXFGYZHOUVSTRW]|BU|NAME|IN)$/;

const isPlainName = ({ kind, text }: Token): boolean => kind === 'name' && !TEMPORAL_WORD.test(text);

/** A line that opens with a name, where the line before ended with an operand, continues no CTL or LTL formula. */
function startsAfresh(last: Token, next: Token): boolean {
  const endsOperand = isPlainName(last) || [')', 'TRUE', 'FALSE', 'esac'].includes(last.text);
  return endsOperand && isPlainName(next) && next.at.line > last.at.line;
}

/**
 * Passes over a specification or a fairness constraint, whose `;` is optional. It stops at whatever cannot be part
 * of one, so that a stray assignment or a misspelt section behind it is refused, and not skipped too.
 */
export function skipFormula(tokens: Tokens, keyword: Token): void {
  let awaitsName = tokens.sees('NAME');
  let last = keyword;
  let depth = 0;
  while (!tokens.atEnd() && !SECTIONS.includes(tokens.peek().text)) {
    if (tokens.sees(';') && depth <= 0) return;
    if (keyword.text !== 'PSLSPEC' && startsAfresh(last, tokens.peek())) return;
    if (tokens.sees(':=')) {
      if (!awaitsName) return;
      awaitsName = false;
    }
    last = tokens.next();
    if (last.text === 'case' || last.text === '{') depth++;
    if (last.text === 'esac' || last.text === '}') depth--;
  }
}
