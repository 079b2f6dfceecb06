export { childrenOf, foldChain } from './ast';
export type { Branch, Expression, ExpressionOf, Link, Operator, Position } from './ast';
export { parseArithmetic, parseExpression } from './parse';
export { printExpression } from './print';
export { Tokens, type Token } from './tokens';
