import { fieldsOf, valueOf, type Field, type FieldClass, type FieldId, type Held } from './fields';
import { foundAlike } from './measures/found';
import { memoize } from './memo';
import type { Model } from './types';

export function sameList<T>(a: readonly T[], b: readonly T[]): boolean {
  return a === b || (a.length === b.length && a.every((item, i) => item === b[i]));
}

/** Where two values that differ can mean the same. */
const EQUIVALENCES: { readonly [Id in FieldId]?: (a: unknown, b: unknown) => boolean } = {
  'gate.inputs': (a, b) => sameList((a as string[]).toSorted(), (b as string[]).toSorted()),
  'gate.goal': (a, b) => !a === !b,
  'fault.latent': (a, b) => !a === !b,
  // The engines treat basic and undeveloped events alike.
  'fault.kind': () => true,
};

function sameValue(a: unknown, b: unknown, classes: readonly FieldClass[], holds: Held | undefined): boolean {
  if (a === b) return true;
  if (a instanceof Map && b instanceof Map) {
    if (a.size !== b.size) return false;
    for (const [name, item] of a) if (!sameValue(item, b.get(name), classes, holds)) return false;
    return true;
  }
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => sameValue(item, b[i], classes, holds));
  return Boolean(holds && a && b) && sameFields(holds!, a as object, b as object, classes);
}

/** Whether two records agree in one field, and in these classes of the records that it holds. */
export function sameField(
  field: Field,
  a: object,
  b: object,
  classes: readonly FieldClass[] = ['logic', 'numbers', 'text'],
): boolean {
  const [x, y] = [valueOf(a, field), valueOf(b, field)];
  return sameValue(x, y, classes, field.holds) || (EQUIVALENCES[field.id]?.(x, y) ?? false);
}

/** Whether two records agree in every field of these classes. */
export function sameFields(held: Held, a: object, b: object, classes: readonly FieldClass[]): boolean {
  const fields = fieldsOf(held, a);
  if (fields !== fieldsOf(held, b)) return false;
  for (const field of fields)
    if (classes.includes(field.class) && !sameField(field, a, b, classes)) return false;
  return true;
}

/** Every result asks the same of each edit, so the answer is remembered. */
function agreeIn(classes: readonly FieldClass[]): (a: Model, b: Model) => boolean {
  const known = memoize((a: Model) =>
    memoize((b: Model) => sameFields('model', a, b, classes) && foundAlike(a, b)),
  );
  return (a, b) => known(a)(b);
}

/** Whether verdicts, chains and cut sets found for one model hold for the other, names included. */
export const sameLogic = agreeIn(['logic']);

/** Whether probabilities and importance hold too. */
export const sameNumbers = agreeIn(['logic', 'numbers']);
