// The parts of the model that can be exported or copied just now.
import type { DiagramOptions } from '../../diagram/diagram';
import { captionOf } from '../../model/model';
import { namedTreesOf } from '../../model/trees';
import { isIsolated, useCanvas } from '../../store/canvas/state';
import { currentModel } from '../../store/document';
import { focusedGate, useView } from '../../store/view';
import type { Choice } from '../kit';
import { slugOf } from '../kit/download';

export type PartName = 'whole' | 'screen' | 'tree' | 'branch' | 'chain';

export interface ExportPart extends Choice<PartName> {
  readonly scope: DiagramOptions;
  /** For the name of its file. */
  readonly suffix: string;
  /** Which tree or branch it is. */
  readonly caption?: string;
}

export function partOnScreen(): PartName {
  const { page, folded } = useCanvas.getState();
  return isIsolated() ? 'chain' : folded.size > 0 || page !== undefined ? 'screen' : 'whole';
}

/** `lit` keeps the highlight on those that are more than its minimal tree. */
export function exportParts(lit: boolean): ExportPart[] {
  const model = currentModel();
  const { page, folded } = useCanvas.getState();
  const chosen = useView.getState().highlight ?? undefined;
  const highlight = lit ? chosen : undefined;
  const tree = page === undefined ? undefined : namedTreesOf(model).get(page);
  const branch = focusedGate() ?? (tree ? undefined : page);
  const parts: ExportPart[] = [
    { value: 'whole', label: tree ? 'All trees' : 'Whole tree', scope: { highlight }, suffix: '' },
  ];
  if (tree) {
    const suffix = `-${slugOf(tree.name)}`;
    parts.push({
      value: 'tree',
      label: 'This tree',
      scope: { top: page, highlight },
      suffix,
      caption: tree.name,
    });
  }
  if (folded.size > 0 || page !== undefined)
    parts.push({
      value: 'screen',
      label: 'As folded on screen',
      scope: { top: page, folded, highlight, treesApart: true },
      suffix: '',
    });
  if (branch !== undefined) {
    const caption = captionOf(model, branch);
    parts.push({
      value: 'branch',
      label: 'Branch',
      scope: { top: branch, highlight },
      suffix: '-branch',
      caption,
    });
  }
  if (chosen)
    parts.push({
      value: 'chain',
      label: 'Minimal tree',
      scope: { highlight: chosen, minimal: true },
      suffix: '-chain',
    });
  return parts;
}
