import {
  parseArithmetic,
  parseExpression,
  printExpression,
  type Expression,
  type Position,
  type Token,
  type Tokens,
} from '../../../model/syntax';
import type { Constraint, StateVariable } from '../machine';
import { FAIRNESS, SECTIONS, SPECIFICATIONS } from './keywords';
import { skipFormula } from './skip';

export interface RangeSyntax {
  readonly low: Expression;
  readonly high: Expression;
}

export type DeclaredType = { readonly at: Position } & (
  | { readonly kind: 'boolean' }
  | { readonly kind: 'enumeration'; readonly members: readonly Expression[] }
  | ({ readonly kind: 'range' } & RangeSyntax)
  | ({ readonly kind: 'array'; readonly element: DeclaredType } & RangeSyntax)
  | { readonly kind: 'instance'; readonly module: string; readonly actuals: readonly Expression[] }
);

export type Declaration =
  | {
      readonly kind: 'variable';
      readonly section: StateVariable['section'];
      readonly target: Expression;
      readonly type: DeclaredType;
    }
  | { readonly kind: 'define'; readonly target: Expression; readonly value: Expression }
  | {
      readonly kind: 'assign';
      readonly scope: Constraint['scope'];
      readonly target: Expression;
      readonly value: Expression;
    }
  | { readonly kind: 'constraint'; readonly scope: Constraint['scope']; readonly value: Expression }
  | { readonly kind: 'isa'; readonly module: Token };

export interface SmvModule {
  readonly name: string;
  readonly parameters: readonly Token[];
  readonly declarations: Declaration[];
  /** The symbolic constants that it declares. */
  readonly symbols: Set<string>;
}

export interface SmvProgram {
  readonly modules: Map<string, SmvModule>;
  /** The keyword of each specification and fairness constraint. */
  readonly skipped: Token[];
}

const MAX_DIMENSIONS = 32;
const CONSTRAINTS = new Map<string, Constraint['scope']>([
  ['INIT', 'init'],
  ['TRANS', 'step'],
  ['INVAR', 'state'],
]);

function parenthesised<T>(tokens: Tokens, item: () => T): T[] {
  if (!tokens.accept('(') || tokens.accept(')')) return [];
  const items = tokens.list(item);
  tokens.expect(')');
  return items;
}

function bounds(tokens: Tokens): RangeSyntax {
  const low = parseArithmetic(tokens);
  tokens.expect('..');
  return { low, high: parseArithmetic(tokens) };
}

/** A name opens an instance, unless it is the lower bound of a range: `N..2 * N`, `min(a, b)..9`. */
function seesRange(tokens: Tokens): boolean {
  if (tokens.peek().kind !== 'name') return true;
  for (let ahead = 1, depth = 0; ; ahead++) {
    const { kind, text } = tokens.peek(ahead);
    if (text === '(') depth++;
    else if (text === ')') depth--;
    else if (kind === 'end' || (depth <= 0 && [';', ':', '..'].includes(text))) return text === '..';
  }
}

function declaredType(tokens: Tokens, symbols: Set<string>, dimensions = 0): DeclaredType {
  const { kind, text, at } = tokens.peek();
  if (text === 'process') tokens.fail('"process" is not supported: all modules here step together.');
  if (['word', 'unsigned', 'signed'].includes(text))
    tokens.fail('Word types are not supported: use a range such as 0..255.');
  if (text === 'integer' || text === 'real')
    tokens.fail(`The type "${text}" has no bounds: use a range such as 0..100.`);
  if (tokens.accept('boolean')) return { kind: 'boolean', at };
  if (tokens.accept('array')) {
    if (tokens.sees('word')) tokens.fail('Arrays indexed by a word are not supported.');
    if (dimensions === MAX_DIMENSIONS)
      tokens.fail(`An array can have ${MAX_DIMENSIONS} dimensions at most.`, at);
    const indices = bounds(tokens);
    tokens.expect('of');
    return { kind: 'array', ...indices, element: declaredType(tokens, symbols, dimensions + 1), at };
  }
  if (tokens.accept('{')) {
    const members = tokens.list(() => parseArithmetic(tokens));
    tokens.expect('}');
    for (const member of members)
      if (member.kind === 'name' || member.kind === 'field') symbols.add(printExpression(member));
    return { kind: 'enumeration', members, at };
  }
  if (kind !== 'name' && kind !== 'integer' && !['-', '+', '('].includes(text)) tokens.expected('a type');
  if (seesRange(tokens)) return { kind: 'range', ...bounds(tokens), at };
  tokens.next();
  return {
    kind: 'instance',
    module: text,
    actuals: parenthesised(tokens, () => parseExpression(tokens)),
    at,
  };
}

/** A name, perhaps with fields and indices. */
function target(tokens: Tokens): Expression {
  if (tokens.peek().kind !== 'name') tokens.expected('a name');
  const expression = parseArithmetic(tokens);
  if (['name', 'field', 'index'].includes(expression.kind)) return expression;
  return tokens.fail('Expected a name here, not an expression.', expression.at);
}

function constantName(tokens: Tokens): string {
  if (tokens.peek().kind !== 'name') tokens.expected('a constant');
  const name = target(tokens);
  return name.kind === 'index'
    ? tokens.fail('A constant cannot have an index.', name.at)
    : printExpression(name);
}

/** The module that a type makes instances of, if any. */
export function moduleOf(type: DeclaredType): string | undefined {
  if (type.kind === 'array') return moduleOf(type.element);
  return type.kind === 'instance' ? type.module : undefined;
}

function assignment(tokens: Tokens): Declaration {
  const timed = (tokens.sees('init') || tokens.sees('next')) && tokens.peek(1).text === '(';
  const scope = !timed ? 'state' : tokens.next().text === 'init' ? 'init' : 'step';
  if (timed) tokens.expect('(');
  const assigned = target(tokens);
  if (timed) tokens.expect(')');
  tokens.expect(':=');
  return { kind: 'assign', scope, target: assigned, value: parseExpression(tokens) };
}

function section(tokens: Tokens, { declarations, symbols }: SmvModule, { skipped }: SmvProgram): void {
  const inSection = (): boolean => !tokens.atEnd() && !SECTIONS.includes(tokens.peek().text);
  const each = (declaration: () => Declaration): void => {
    while (inSection()) {
      if (tokens.accept(';')) continue;
      declarations.push(declaration());
      tokens.expect(';');
    }
  };
  if (inSection()) tokens.expected('a section such as VAR, DEFINE or ASSIGN');
  const keyword = tokens.next();
  const { text } = keyword;
  const scope = CONSTRAINTS.get(text);
  if (text === 'VAR' || text === 'IVAR' || text === 'FROZENVAR') {
    each(() => {
      const name = target(tokens);
      tokens.expect(':');
      return { kind: 'variable', section: text, target: name, type: declaredType(tokens, symbols) };
    });
  } else if (text === 'DEFINE' || text === 'MDEFINE') {
    each(() => {
      const name = target(tokens);
      tokens.expect(':=');
      return { kind: 'define', target: name, value: parseExpression(tokens) };
    });
  } else if (text === 'ASSIGN') each(() => assignment(tokens));
  else if (scope) {
    if (inSection()) declarations.push({ kind: 'constraint', scope, value: parseExpression(tokens) });
  } else if (text === 'ISA') declarations.push({ kind: 'isa', module: tokens.expectName("a module's name") });
  else if (SPECIFICATIONS.includes(text) || FAIRNESS.includes(text)) {
    skipped.push(keyword);
    skipFormula(tokens, keyword);
  } else if (inSection() && !tokens.sees(';')) {
    for (const constant of tokens.list(() => constantName(tokens))) symbols.add(constant);
  }
  while (tokens.accept(';'));
}

export function parseProgram(tokens: Tokens): SmvProgram {
  const program: SmvProgram = { modules: new Map(), skipped: [] };
  do {
    if (tokens.sees('#')) tokens.fail('Preprocessor lines are not supported: run cpp on the model first.');
    tokens.expect('MODULE');
    const { text: name, at } = tokens.expectName("a module's name");
    if (program.modules.has(name)) tokens.fail(`The module "${name}" is declared twice.`, at);
    const parameters = parenthesised(tokens, () => tokens.expectName('a parameter'));
    const module: SmvModule = { name, parameters, declarations: [], symbols: new Set() };
    program.modules.set(name, module);
    while (!tokens.atEnd() && !tokens.sees('MODULE')) section(tokens, module, program);
  } while (!tokens.atEnd());
  return program;
}
