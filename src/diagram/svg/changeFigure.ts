import { captionOf } from '../../model/model';
import type { Model } from '../../model/types';
import type { ChangeScope } from '../changeScope';
import { buildDiagram } from '../diagram';
import { drawDiagram, toFigure, type Figure } from './figure';
import { legendBlock } from './legend';

/** A tree with its changes marked, and a legend for it that is `width` CSS pixels wide. */
export function renderChanges(
  model: Model,
  scope: ChangeScope,
  width: number,
): { tree: Figure; legend: Figure } {
  const drawn = drawDiagram(buildDiagram(model, scope), scope);
  return {
    tree: toFigure(drawn, captionOf(model, scope.top)),
    legend: toFigure(legendBlock(drawn.appearances, width), 'Legend'),
  };
}
