import { childrenOf, type Branch, type Expression, type Link, type Operator, type Position } from './ast';
import { CONDITIONAL_LEVEL, OPERATOR_LEVELS, RANGE_LEVEL } from './precedence';
import type { Token, Tokens } from './tokens';

const MAX_NESTING = 1000;
const TOO_DEEP = 'This expression is nested more than 1,000 levels deep.';

/** Yields the depth of each bracketed expression that it needs, and is given that expression. */
type Parsing<T = Expression> = Generator<number, T, Expression>;

/** Operators that still wait for their last operand. */
type Open =
  | { level: number; first: Expression; links: Link[]; operator: Operator; at: Position }
  | { level: number; branches: Branch[] };

function close(open: Open, last: Expression): Expression {
  if ('branches' in open) {
    open.branches.push({ condition: { kind: 'boolean', value: true, at: last.at }, value: last });
    return { kind: 'case', branches: open.branches, at: open.branches[0]!.condition.at };
  }
  open.links.push({ operator: open.operator, operand: last, at: open.at });
  return { kind: 'chain', first: open.first, links: open.links, at: open.first.at };
}

function* operators(tokens: Tokens, depth: number, loosest = 0): Parsing {
  const stack: Open[] = [];
  for (;;) {
    let value = yield* operand(tokens, depth);
    const { text, at } = tokens.peek();
    if (text === '::' || text === '<<' || text === '>>') {
      tokens.fail(`The word operator "${text}" is not supported.`);
    }
    const found = text === '?' ? CONDITIONAL_LEVEL : (OPERATOR_LEVELS.get(text) ?? -1);
    const level = found < loosest ? -1 : found;
    while (stack.length > 0 && stack.at(-1)!.level > level) value = close(stack.pop()!, value);
    if (level < 0) return value;
    tokens.next();
    const open = stack.at(-1)?.level === level ? stack.at(-1) : undefined;
    if (text === '?') {
      const branch = { condition: value, value: yield depth + 1 };
      tokens.expect(':');
      if (open && 'branches' in open) open.branches.push(branch);
      else stack.push({ level, branches: [branch] });
    } else if (open && 'links' in open) {
      open.links.push({ operator: open.operator, operand: value, at: open.at });
      open.operator = text as Operator;
      open.at = at;
    } else stack.push({ level, first: value, links: [], operator: text as Operator, at });
  }
}

function* operand(tokens: Tokens, depth: number): Parsing {
  const signs: Token[] = [];
  while (tokens.sees('!') || tokens.sees('-')) signs.push(tokens.next());
  if (tokens.sees('+') && ['integer', 'real'].includes(tokens.peek(1).kind)) tokens.next();
  const { at } = tokens.peek();
  if (depth + signs.length > MAX_NESTING) tokens.fail(TOO_DEEP);
  let value = yield* primary(tokens, depth + 1);
  for (;;) {
    if (tokens.accept('.')) {
      const { text } = tokens.peek().kind === 'integer' ? tokens.next() : tokens.expectName();
      value = { kind: 'field', owner: value, name: text, at };
    } else if (tokens.accept('[')) {
      value = { kind: 'index', array: value, index: yield depth + 1, at };
      if (tokens.sees(':')) tokens.fail('Selecting bits of a word is not supported.');
      tokens.expect(']');
    } else break;
  }
  return signs.reduceRight<Expression>(
    (inner, sign) => ({ kind: 'unary', operator: sign.text as '!' | '-', operand: inner, at: sign.at }),
    value,
  );
}

function* members(tokens: Tokens, depth: number, closer: string): Parsing<Expression[]> {
  const found: Expression[] = [];
  do found.push(yield depth);
  while (tokens.accept(','));
  tokens.expect(closer);
  return found;
}

function* primary(tokens: Tokens, depth: number): Parsing {
  const { kind, text, at } = tokens.peek();
  if (kind === 'word') tokens.fail(`The word constant ${text} is not supported.`);
  if (kind === 'integer') {
    if (!Number.isSafeInteger(Number(text))) tokens.fail('This integer is too large.');
    return { kind, value: Number(tokens.next().text), at };
  }
  if (kind === 'real') return { kind, text: tokens.next().text, at };
  if (kind === 'name') {
    tokens.next();
    if (!tokens.accept('(')) return { kind, name: text, at };
    return { kind: 'call', name: text, operands: yield* members(tokens, depth, ')'), at };
  }
  if (tokens.accept('TRUE') || tokens.accept('FALSE')) return { kind: 'boolean', value: text === 'TRUE', at };
  if (tokens.accept('{')) return { kind: 'set', members: yield* members(tokens, depth, '}'), at };
  if (tokens.accept('[')) return { kind: 'array', members: yield* members(tokens, depth, ']'), at };
  if (tokens.accept('(')) {
    const inner = yield depth;
    tokens.expect(')');
    return inner;
  }
  if (!tokens.accept('case')) tokens.expected('an expression');
  const branches: Branch[] = [];
  do {
    if (tokens.atEnd()) tokens.fail('This "case" is never closed with "esac".', at);
    const condition = yield depth;
    tokens.expect(':');
    branches.push({ condition, value: yield depth });
    tokens.expect(';');
  } while (!tokens.accept('esac'));
  return { kind: 'case', branches, at };
}

/** Mixed operators and runs of `.` or `[…]` deepen the tree with no bracket to count. */
function checkHeight(tokens: Tokens, root: Expression): Expression {
  let layer: readonly Expression[] = [root];
  for (let height = 0; layer.length > 0; height++) {
    if (height > MAX_NESTING + 1) tokens.fail(TOO_DEEP, layer[0]!.at);
    layer = layer.flatMap(childrenOf);
  }
  return root;
}

/** Open brackets wait on a stack of their own, since 1,000 levels of calls do not fit that of a browser's worker. */
function parse(tokens: Tokens, loosest: number): Expression {
  const open = [operators(tokens, 0, loosest)];
  let step = open[0]!.next();
  for (;;) {
    if (!step.done) {
      open.push(operators(tokens, step.value));
      step = open.at(-1)!.next();
    } else if (open.length > 1) {
      open.pop();
      step = open.at(-1)!.next(step.value);
    } else return checkHeight(tokens, step.value);
  }
}

/** Reads one expression, and stops at the first token that cannot continue it. */
export function parseExpression(tokens: Tokens): Expression {
  return parse(tokens, 0);
}

/** Reads arithmetic only, and so stops before `..`: a bound of a range. */
export function parseArithmetic(tokens: Tokens): Expression {
  return parse(tokens, RANGE_LEVEL + 1);
}
