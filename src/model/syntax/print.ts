import type { Expression, ExpressionOf } from './ast';
import { CONDITIONAL_LEVEL, OPERATOR_LEVELS, UNARY_LEVEL } from './precedence';

function isConditional({ branches }: ExpressionOf<'case'>): boolean {
  const { condition } = branches.at(-1)!;
  return branches.length === 2 && condition.kind === 'boolean' && condition.value;
}

function levelOf(expression: Expression): number {
  if (expression.kind === 'chain') return OPERATOR_LEVELS.get(expression.links[0]!.operator)!;
  if (expression.kind === 'case' && isConditional(expression)) return CONDITIONAL_LEVEL;
  return expression.kind === 'unary' ? UNARY_LEVEL : UNARY_LEVEL + 1;
}

function tighterThan(level: number, expression: Expression): string {
  const text = printExpression(expression);
  return levelOf(expression) > level ? text : `(${text})`;
}

/** Text that parses back to the same tree. */
export function printExpression(expression: Expression): string {
  switch (expression.kind) {
    case 'boolean':
      return expression.value ? 'TRUE' : 'FALSE';
    case 'integer':
      return String(expression.value);
    case 'real':
      return expression.text;
    case 'name':
      return expression.name;
    case 'field':
      return `${tighterThan(UNARY_LEVEL, expression.owner)}.${expression.name}`;
    case 'index':
      return `${tighterThan(UNARY_LEVEL, expression.array)}[${printExpression(expression.index)}]`;
    case 'call':
      return `${expression.name}(${expression.operands.map(printExpression).join(', ')})`;
    case 'unary':
      return expression.operator + tighterThan(UNARY_LEVEL, expression.operand);
    case 'chain': {
      const level = levelOf(expression);
      let text = tighterThan(level, expression.first);
      for (const { operator, operand } of expression.links)
        text += ` ${operator} ${tighterThan(level, operand)}`;
      return text;
    }
    case 'case': {
      const parts = expression.branches.map(({ condition, value }) => [
        tighterThan(CONDITIONAL_LEVEL, condition),
        tighterThan(CONDITIONAL_LEVEL, value),
      ]);
      if (isConditional(expression)) return `${parts[0]!.join(' ? ')} : ${parts[1]![1]}`;
      return `case ${parts.map((part) => part.join(' : ')).join('; ')}; esac`;
    }
    case 'set':
      return `{${expression.members.map(printExpression).join(', ')}}`;
    case 'array':
      return `[${expression.members.map(printExpression).join(', ')}]`;
  }
}
