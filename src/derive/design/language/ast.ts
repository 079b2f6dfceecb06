import { InputError } from '../../../model/errors';
import type { Expression, Position } from '../../../model/syntax';
import type { Sort } from '../logic/terms';

export interface Name {
  readonly name: string;
  readonly at: Position;
}

/** The sizes of an array, outermost first. A single value has none. */
export type Shape = readonly number[];

export interface PortSyntax extends Name {
  readonly role: 'constant' | 'input' | 'output';
  readonly sort: Sort;
  readonly shape: Shape;
}

interface PartSyntax extends Name {
  readonly type: Name;
  readonly shape: Shape;
}

export interface NamedExpression extends Name {
  readonly expression: Expression;
}

export interface ClassSyntax extends Name {
  readonly parts: PartSyntax[];
  readonly ports: PortSyntax[];
  readonly states: NamedExpression[];
  readonly invariants: Expression[];
  readonly structure: { readonly target: Expression; readonly expression: Expression }[];
  readonly normals: Expression[];
  readonly modes: NamedExpression[];
}

export interface AnalysisSyntax extends Name {
  readonly type: Name;
  readonly mode: Name;
  readonly given: Expression;
}

export interface DesignSyntax {
  readonly classes: readonly ClassSyntax[];
  readonly analyses: readonly AnalysisSyntax[];
}

export function fail(reason: string, at: Position): never {
  throw new InputError(reason, at);
}

/** By name. `what` completes "… is already a …". */
export function declare<T extends Name>(items: readonly T[], what: string): Map<string, T> {
  const declared = new Map<string, T>();
  for (const item of items.toSorted((a, b) => a.at.line - b.at.line || a.at.column - b.at.column)) {
    const earlier = declared.get(item.name);
    if (earlier) fail(`"${item.name}" is already ${what}, on line ${earlier.at.line}.`, item.at);
    declared.set(item.name, item);
  }
  return declared;
}

/** Ends a message about an unknown name with what could be meant. */
export function hintFor(name: string, known: Iterable<string>): string {
  const names = [...known];
  const alike = names.find((other) => other.toLowerCase() === name.toLowerCase());
  if (alike) return ` Did you mean "${alike}"?`;
  if (name.includes('-') && names.includes(name.split('-')[0]!))
    return ' To subtract, put spaces around "-".';
  return names.length > 0 && names.length <= 12 ? ` It has: ${names.join(', ')}.` : '';
}
