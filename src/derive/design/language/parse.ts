import { parseExpression, Tokens, type Expression } from '../../../model/syntax';
import { LIMITS, spellLimit } from '../limits';
import type {
  AnalysisSyntax,
  ClassSyntax,
  DesignSyntax,
  Name,
  NamedExpression,
  PortSyntax,
  Shape,
} from './ast';
import { CLAUSES, RESERVED_WORDS, SORTS } from './keywords';

function parseName(tokens: Tokens, what: string): Name {
  const { text, at } = tokens.expectName(what);
  return { name: text, at };
}

function parseShape(tokens: Tokens): Shape {
  const shape: number[] = [];
  let size = 1;
  while (tokens.accept('[')) {
    const { kind, text } = tokens.peek();
    if (kind !== 'integer' || Number(text) < 1) tokens.expected('a size of 1 or more');
    size *= Number(text);
    if (size > LIMITS.values) tokens.fail(`An array holds at most ${spellLimit('values')} elements.`);
    if (shape.length === LIMITS.nesting)
      tokens.fail(`An array has at most ${spellLimit('nesting')} dimensions.`);
    shape.push(Number(tokens.next().text));
    tokens.expect(']');
  }
  return shape;
}

function parseNames(tokens: Tokens, what: string): Name[] {
  const names = tokens.list(() => parseName(tokens, what));
  tokens.expect(':');
  return names;
}

function parsePorts(tokens: Tokens, role: PortSyntax['role'], into: PortSyntax[]): void {
  const names = parseNames(tokens, `a name for the ${role}`);
  const sort = SORTS.find((word) => tokens.sees(word)) ?? tokens.expected('"boolean", "integer" or "real"');
  if (role === 'output' && sort !== 'boolean')
    tokens.fail(`Outputs are Boolean, so "${names[0]!.name}" cannot be ${sort}.`);
  tokens.next();
  const shape = parseShape(tokens);
  for (const name of names) into.push({ ...name, role, sort, shape });
}

function parseNamed(tokens: Tokens, what: string, separator: string): NamedExpression {
  const name = parseName(tokens, what);
  tokens.expect(separator);
  return { ...name, expression: parseExpression(tokens) };
}

function parseItem(tokens: Tokens, clause: (typeof CLAUSES)[number], into: ClassSyntax): void {
  if (clause === 'composed_of') {
    const names = parseNames(tokens, 'a name for the part');
    const type = parseName(tokens, "the part's class");
    const shape = parseShape(tokens);
    for (const name of names) into.parts.push({ ...name, type, shape });
  } else if (clause === 'structure') {
    const target = parseExpression(tokens);
    tokens.expect(':=');
    into.structure.push({ target, expression: parseExpression(tokens) });
  } else if (clause === 'state') into.states.push(parseNamed(tokens, 'a name for the state', ':='));
  else if (clause === 'failure') into.modes.push(parseNamed(tokens, 'a name for the failure mode', ':'));
  else if (clause === 'invariant') into.invariants.push(parseExpression(tokens));
  else if (clause === 'normal') into.normals.push(parseExpression(tokens));
  else parsePorts(tokens, clause, into.ports);
  tokens.expect(';');
}

function parseClass(tokens: Tokens): ClassSyntax {
  const name = parseName(tokens, 'a name for the class');
  const type: ClassSyntax = {
    ...name,
    parts: [],
    ports: [],
    states: [],
    invariants: [],
    structure: [],
    normals: [],
    modes: [],
  };
  while (!tokens.atEnd() && !tokens.sees('interactor') && !tokens.sees('analysis')) {
    const clause =
      CLAUSES.find((word) => tokens.accept(word)) ?? tokens.expected(`a clause (${CLAUSES.join(', ')})`);
    const isList = clause !== 'normal' && clause !== 'invariant';
    do parseItem(tokens, clause, type);
    while (
      isList &&
      tokens.peek().kind === 'name' &&
      [',', ':', ':=', '.', '['].includes(tokens.peek(1).text)
    );
  }
  return type;
}

function parseAnalysis(tokens: Tokens): AnalysisSyntax {
  const name = parseName(tokens, 'a name for the analysis');
  tokens.expect(':');
  const type = parseName(tokens, 'a class');
  tokens.expect('.');
  const mode = parseName(tokens, 'a failure mode');
  let given: Expression = { kind: 'boolean', value: true, at: name.at };
  if (tokens.accept('given')) given = parseExpression(tokens);
  else if (!tokens.sees(';')) tokens.expected('"given"');
  tokens.expect(';');
  return { ...name, type, mode, given };
}

export function parseDesign(source: string): DesignSyntax {
  const tokens = new Tokens(source, RESERVED_WORDS);
  const classes: ClassSyntax[] = [];
  const analyses: AnalysisSyntax[] = [];
  while (!tokens.atEnd()) {
    if (tokens.accept('interactor')) classes.push(parseClass(tokens));
    else if (tokens.accept('analysis')) analyses.push(parseAnalysis(tokens));
    else tokens.expected('"interactor" or "analysis"');
  }
  return { classes, analyses };
}
