// Formulas hold bare numbers. A unit may go only where it is sure to be the one that the number is in anyway.
import { changeControl } from '../../../model/edits/controls';
import { Misread } from './mistake';
import type { Piece } from './pieces';
import { plainUnit } from './vocabulary';

export function flat(pieces: readonly Piece[]): Piece[] {
  return pieces.flatMap((piece) => (piece.inner ? flat(piece.inner) : piece));
}

/** Whether all of a comparison's terms are in one unit, as far as its shape tells. */
export function isPlainSum(clause: readonly Piece[]): boolean {
  return flat(clause).every(({ kind, text }) => kind !== 'function' && text !== '*' && text !== '/');
}

/** Throws unless the unit is that of every control of its comparison. */
export function checkUnit(unit: Piece, clause: readonly Piece[]): void {
  const controls = flat(clause).flatMap(({ control }) => control ?? []);
  const other = controls.find((control) => plainUnit(control.unit ?? '') !== plainUnit(unit.text));
  if (other?.unit) {
    const reason = plainUnit(unit.text).startsWith(`${plainUnit(other.unit)} `)
      ? 'Only the unit can follow the number. Put "-- " before a remark.'
      : `"${other.name}" is in ${other.unit}, not in "${unit.text}". Give the number in ${other.unit}.`;
    throw new Misread(reason, unit);
  }
  if (
    !isPlainSum(clause) ||
    controls.length === 0 ||
    (other && other.type !== 'real' && other.type !== 'integer')
  )
    throw new Misread(
      `"${unit.text}" cannot be checked here. Write the bare number, in the controls' own units.`,
      unit,
    );
  if (other)
    throw new Misread(`"${other.name}" has no unit, so "${unit.text}" cannot be checked.`, unit, [
      {
        label: `Give ${other.name} the unit ${unit.text}`,
        change: (model) => changeControl(model, other.name, { unit: unit.text }),
      },
    ]);
}
