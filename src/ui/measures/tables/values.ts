// A choice's values as one line of text.
import { changeControl, renameValue } from '../../../model/edits/controls';
import { arithmeticOf } from '../../../model/measures/reading';
import type { Model } from '../../../model/types';

export function valuesText(values: readonly string[] = []): string {
  return values.map((value) => (/[,;]|^\s|\s$/.test(value) ? `"${value}"` : value)).join(', ');
}

function valuesIn(text: string): string[] {
  return [...text.matchAll(/\s*"([^"]+)"\s*(?=[,;]|$)|[^,;]+/g)]
    .map(([bare, quoted]) => quoted ?? bare.trim())
    .filter(Boolean);
}

/** A new value in the very place of one that is gone is its new name. */
export function setValues(model: Model, name: string, text: string): Model {
  const [old, values] = [arithmeticOf(model).controls.get(name)?.values ?? [], valuesIn(text)];
  const listed = changeControl(model, name, { values });
  const renamed = old.flatMap((value, at) => {
    const successor = values[at];
    return successor === undefined || values.includes(value) || old.includes(successor)
      ? []
      : [[value, successor] as const];
  });
  if (renamed.length === 0) return listed;
  return changeControl(
    renamed.reduce((it, [value, successor]) => renameValue(it, name, value, successor), model),
    name,
    { values },
  );
}
