/** Where something starts in its source. Both count from 1. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export type Operator =
  | '->'
  | '<->'
  | '|'
  | 'xor'
  | 'xnor'
  | '&'
  | '='
  | '!='
  | '<'
  | '>'
  | '<='
  | '>='
  | 'in'
  | 'union'
  | '..'
  | '+'
  | '-'
  | '*'
  | '/'
  | 'mod';

/** An operator and the operand to its right. `at` is the operator's place. */
export interface Link {
  readonly operator: Operator;
  readonly operand: Expression;
  readonly at: Position;
}

export interface Branch {
  readonly condition: Expression;
  readonly value: Expression;
}

/**
 * A run of operators of one precedence is a single `chain`, and a run of `?:` a single `case` whose last
 * condition is TRUE. So a tree is only as deep as its source is nested, and may be walked recursively.
 */
export type Expression = { readonly at: Position } & (
  | { readonly kind: 'boolean'; readonly value: boolean }
  | { readonly kind: 'integer'; readonly value: number }
  /** Kept as written (`1.5`, `2e-3`), so that no digit is lost. */
  | { readonly kind: 'real'; readonly text: string }
  | { readonly kind: 'name'; readonly name: string }
  | { readonly kind: 'field'; readonly owner: Expression; readonly name: string }
  | { readonly kind: 'index'; readonly array: Expression; readonly index: Expression }
  | { readonly kind: 'call'; readonly name: string; readonly operands: readonly Expression[] }
  | { readonly kind: 'unary'; readonly operator: '!' | '-'; readonly operand: Expression }
  | { readonly kind: 'chain'; readonly first: Expression; readonly links: readonly Link[] }
  | { readonly kind: 'case'; readonly branches: readonly Branch[] }
  | { readonly kind: 'set' | 'array'; readonly members: readonly Expression[] }
);

export type ExpressionOf<Kind extends Expression['kind']> = Expression & { readonly kind: Kind };

export function childrenOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'field':
      return [expression.owner];
    case 'index':
      return [expression.array, expression.index];
    case 'call':
      return expression.operands;
    case 'unary':
      return [expression.operand];
    case 'chain':
      return [expression.first, ...expression.links.map((link) => link.operand)];
    case 'case':
      return expression.branches.flatMap(({ condition, value }) => [condition, value]);
    case 'set':
    case 'array':
      return expression.members;
    default:
      return [];
  }
}

/** Combines a chain's operands as its operators associate: `->` to the right, all others to the left. */
export function foldChain<T>(
  { first, links }: ExpressionOf<'chain'>,
  valueOf: (operand: Expression) => T,
  combine: (left: T, right: T, link: Link) => T,
): T {
  if (links[0]?.operator === '->') {
    const values = [valueOf(first)];
    for (const link of links) values.push(valueOf(link.operand));
    return links.reduceRight<T>((right, link, i) => combine(values[i]!, right, link), values.at(-1)!);
  }
  let value = valueOf(first);
  for (const link of links) value = combine(value, valueOf(link.operand), link);
  return value;
}
