// Tells the tables of a model from a cover, a legend, a history or a list of equipment.
import { caution, dataCaution, remark } from '../notices';
import type { Notice } from '../types';
import { TYPED } from './columns';
import { piecesIn } from './contents';
import { contentsOf, isLinked, namesMissionTime, type Layout } from './layout';
import { looksNumeric } from './numberStyle';
import { isGateType, typeNamed } from './typeWords';
import { isNumeric } from './units';

export function hasNumbers({ columns, contents }: Layout): boolean {
  return columns.some(({ heading }, i) => isNumeric(heading?.column) && contents[i]!.filled.length > 0);
}

function hasTypes(layout: Layout): boolean {
  return contentsOf(layout, ...TYPED).some(({ typeShare }) => typeShare > 0);
}

function hasTags(layout: Layout): boolean {
  return contentsOf(layout, 'latent').some(({ filled }) => filled.length > 0);
}

/** It gives links, types, tags or figures, and not only words. */
export function hasSubstance(layout: Layout): boolean {
  return isLinked(layout) || hasNumbers(layout) || hasTypes(layout) || hasTags(layout);
}

export function isTree(layout: Layout): boolean {
  return isLinked(layout) && hasTypes(layout);
}

/** How much it may matter that a table is left out. `isEvent` tells the names of the model. */
export function weightOf(layout: Layout, isEvent: (name: string) => boolean): (message: string) => Notice {
  const rows = layout.grid.rows.map(({ cells }) => cells.filter(Boolean)).filter(({ length }) => length > 1);
  const bears = (cell: string): boolean =>
    isGateType(typeNamed(cell)?.type) ||
    (!looksNumeric(cell) &&
      piecesIn(cell).some((piece) => (piece === cell || /[;,|]/.test(cell)) && isEvent(piece)));
  const bearing = rows.filter((cells) => cells.some(bears));
  // A cover may name the top event once, beside a caption.
  if (bearing.length > 1 || bearing.some(({ length }) => length > 2) || isLinked(layout) || hasTags(layout))
    return caution;
  return hasNumbers(layout) || rows.flat().some(namesMissionTime) ? dataCaution : remark;
}
