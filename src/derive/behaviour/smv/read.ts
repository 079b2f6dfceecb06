import { InputError, type Place } from '../../../model/errors';
import { parseExpression, Tokens, type Position, type Token } from '../../../model/syntax';
import type { Machine, NamedCondition, DccaQuestion } from '../machine';
import type { SourceNotice, DccaRequest } from '../types';
import { annotationsIn, type SmvAnnotations, type WrittenExpression } from './annotations';
import { Constraints } from './constraints';
import { SmvExpressions } from './expressions';
import { Instances } from './instances';
import { FAIRNESS, SECTIONS } from './keywords';
import type { Meaning } from './meaning';
import { parseProgram } from './modules';
import { Operations } from './operations';
import { symbolsOf } from './symbols';

export interface Smv {
  readonly machine: Machine;
  readonly annotations: SmvAnnotations;
  /** The Boolean variables and definitions: those that could be a hazard or a fault. */
  readonly booleans: readonly string[];
  readonly notices: readonly SourceNotice[];
  /** Reads a Boolean expression over the names of `main`. */
  condition(written: WrittenExpression, role: 'hazard' | 'fault'): NamedCondition;
}

function skippedNotices(skipped: readonly Token[]): SourceNotice[] {
  const notice = (tokens: readonly Token[], reason: string): SourceNotice[] => {
    const keywords = [...new Set(tokens.map(({ text }) => text))].join(', ');
    const count = tokens.length > 1 ? ` (${tokens.length} in all)` : '';
    return tokens[0] ? [{ message: `Skipped ${keywords}${count}: ${reason}`, line: tokens[0].at.line }] : [];
  };
  return [
    ...notice(
      skipped.filter(({ text }) => !FAIRNESS.includes(text)),
      'only the hazard is analysed.',
    ),
    ...notice(
      skipped.filter(({ text }) => FAIRNESS.includes(text)),
      'every run counts, fair or not.',
    ),
  ];
}

function booleansIn(meaning: Meaning, name: string): string[] {
  if (meaning.kind === 'array')
    return meaning.elements.flatMap((element, i) => booleansIn(element, `${name}[${meaning.low + i}]`));
  return meaning.kind === 'scalar' && meaning.type === 'boolean' && !meaning.term.readsNext ? [name] : [];
}

export function readSmv(source: string, file?: string): Smv {
  const tokens = new Tokens(source, SECTIONS, file);
  const program = parseProgram(tokens);
  const main =
    program.modules.get('main') ?? tokens.fail('There is no "MODULE main".', { line: 1, column: 1 });
  const symbols = symbolsOf(program, main);
  const inSource = (at: Position): Place => ({ file, ...at });
  const operations = new Operations(inSource);
  const expressions = new SmvExpressions(operations, symbols);
  const instances = new Instances(program, operations, expressions);
  const bindings = instances.build(main);
  const { variables } = instances;
  const constraints = new Constraints(operations, expressions, symbols.declared, variables);
  for (const part of instances.parts) constraints.add(part);

  const notices = skippedNotices(program.skipped);
  if (operations.oldStyle) {
    const message =
      'Booleans are mixed with 0 and 1, as before NuSMV 2.5. Operators bind as they do in NuSMV 2.6.';
    notices.push({ message, line: operations.oldStyle.line });
  }
  return {
    machine: {
      variables,
      constraints: constraints.ordered(),
      symbols: symbols.declared,
      failures: operations.failures,
    },
    annotations: annotationsIn(tokens.comments),
    booleans: bindings.flatMap((binding) => booleansIn(expressions.resolve(binding, 'now'), binding.name)),
    notices,
    condition({ text, line }, role) {
      const place = line === undefined ? {} : { file, line };
      operations.placeOf = () => place;
      try {
        const written = new Tokens(text);
        const expression = parseExpression(written);
        if (!written.atEnd()) written.expected('the end of the expression');
        const meaning = expressions.complete(() =>
          expressions.meaningOf(expression, instances.parts[0]!.instance),
        );
        const { term, fails } = operations.boolean(meaning, expression.at);
        if (term.readsNext || fails.readsNext) written.fail('It must speak of one state, without "next".');
        return { name: text.trim(), holds: term, fails };
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        throw new InputError(`In the ${role} "${text.trim()}": ${error.reason}`, place);
      }
    },
  };
}

export function questionOf(smv: Smv, { file, hazard, faults }: Omit<DccaRequest, 'source'>): DccaQuestion {
  const [written, second] = hazard === undefined ? smv.annotations.hazards : [{ text: hazard }];
  if (!written) {
    throw new InputError('No hazard is given. Choose one, or name it in a comment: "-- @hazard collision".', {
      file,
    });
  }
  if (second) {
    throw new InputError('This is a second "@hazard". Keep one, or choose which to analyse.', {
      file,
      line: second.line,
    });
  }
  const chosen = faults?.map((text) => ({ text })) ?? smv.annotations.faults;
  return {
    machine: smv.machine,
    hazard: smv.condition(written, 'hazard'),
    faults: [...new Map(chosen.map((fault) => [fault.text.trim(), fault])).values()].map((fault) =>
      smv.condition(fault, 'fault'),
    ),
  };
}
