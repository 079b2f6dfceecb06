import { printExpression, type Expression } from '../../../model/syntax';
import { LIMITS, spellLimit } from '../limits';
import { elementNames, isArray, mapNested, shapeOf, sizeOf, type Nested } from './arrays';
import { fail, hintFor, type Shape } from './ast';
import type { Interactor, Member } from './types';

export type Namespace = Pick<Interactor, 'name' | 'members'>;

/** What a dotted or indexed name stands for. */
export interface Reference {
  readonly member: Member;
  /** One name for each instance that it runs through: `train[1].voters`, `train[2].voters`. */
  readonly names: Nested<string>;
  /** The dimensions of the member itself that have not been indexed. */
  readonly shape: Shape;
  /** How many parts it runs through. */
  readonly level: number;
}

export function namesOf({ names, shape }: Reference): Nested<string> {
  return mapNested(names, (name) => elementNames(name, shape));
}

export function checkIndex(
  index: number,
  length: number | undefined,
  { array, at }: Expression & { kind: 'index' },
): void {
  const it = `"${printExpression(array)}"`;
  if (length === undefined) fail(`${it} is not an array.`, at);
  if (index < 1 || index > length)
    fail(`${it} has the elements 1 to ${length}, and no element ${index}.`, at);
}

function memberOf({ name: type, members }: Namespace, { name, at }: Expression & { name: string }): Member {
  return members.get(name) ?? fail(`Unknown name "${name}" in ${type}.${hintFor(name, members.keys())}`, at);
}

/** Nothing if the expression is no name, or has an index that `constant` cannot work out. */
export function refer(
  space: Namespace,
  expression: Expression,
  constant: (index: Expression) => number | undefined,
): Reference | undefined {
  if (expression.kind === 'name') {
    const member = memberOf(space, expression);
    return { member, names: member.name, shape: member.shape, level: 0 };
  }
  if (expression.kind === 'field') {
    const owner = refer(space, expression.owner, constant);
    if (owner?.member.role !== 'part') {
      const needs = !owner && expression.owner.kind === 'index' ? ' A part is chosen by a number.' : '';
      fail(
        `"${printExpression(expression.owner)}" is not a part, so it has no "${expression.name}".${needs}`,
        expression.at,
      );
    }
    const member = memberOf(owner.member.type, expression);
    const names = mapNested(namesOf(owner), (name) => `${name}.${member.name}`);
    if (sizeOf([...shapeOf(names), ...member.shape]) > LIMITS.values) {
      fail(`An array holds at most ${spellLimit('values')} elements.`, expression.at);
    }
    return { member, names, shape: member.shape, level: owner.level + 1 };
  }
  if (expression.kind !== 'index') return undefined;
  const array = refer(space, expression.array, constant);
  const index = array && constant(expression.index);
  if (!array || index === undefined) return undefined;
  const { names, shape } = array;
  if (shape.length === 0 && isArray(names)) {
    checkIndex(index, names.length, expression);
    return { ...array, names: names[index - 1]! };
  }
  checkIndex(index, shape[0], expression);
  return { ...array, names: mapNested(names, (name) => `${name}[${index}]`), shape: shape.slice(1) };
}
