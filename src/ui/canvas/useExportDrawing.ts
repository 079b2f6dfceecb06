import { useEffect, useState } from 'react';
import type { Paper } from '../../diagram/paper';
import type { Figure, PaperSheets } from '../../diagram/svg';
import { messageOf } from '../../model/errors';
import { useModel } from '../../store/document';
import { notify } from '../../store/notices';
import { listedIn, useCheck } from '../../store/results/check';
import { useDoubts } from '../../store/results/doubts';
import { useTreeVerdicts } from '../../store/results/treeVerdicts';
import { useView } from '../../store/view';
import { afterPaint } from '../shell/useAfterPaint';
import { drawImage, drawSheets } from './exportImage';
import { exportParts, type PartName } from './exportParts';

export interface ExportDrawing {
  readonly sheets?: PaperSheets;
  /** Stands where there are no sheets. It is absent where it is too large. */
  readonly image?: Figure | undefined;
}

/**
 * Nothing until it is drawn. A plant takes a second, so the dialog is painted first, and the drawing is
 * made again only for another choice or for results that have arrived.
 */
export function useExportDrawing(
  name: PartName,
  lit: boolean,
  paper: Paper | undefined,
): ExportDrawing | undefined {
  const model = useModel();
  const checks = useCheck(listedIn);
  const doubts = useDoubts((state) => state.search);
  const treeDoubts = useTreeVerdicts((state) => state.search);
  const overlay = useView((state) => state.overlay);
  const highlight = useView((state) => state.highlight);
  const choice = JSON.stringify([name, lit, paper]);
  const [drawn, setDrawn] = useState<ExportDrawing & { readonly choice: string }>();

  useEffect(
    () =>
      afterPaint(() => {
        const scope = exportParts(lit).find(({ value }) => value === name)?.scope;
        if (!scope) return;
        try {
          setDrawn(
            paper ? { choice, sheets: drawSheets(scope, paper) } : { choice, image: drawImage(scope) },
          );
        } catch (error) {
          notify('error', `The preview failed: ${messageOf(error)}`);
        }
      }),
    [choice, name, lit, paper, model, checks, doubts, treeDoubts, overlay, highlight],
  );
  return drawn?.choice === choice ? drawn : undefined;
}
