import { outlineDiagram, type DiagramOptions } from '../../diagram/diagram';
import { sheetFileName, type Paper } from '../../diagram/paper';
import { renderSheets, renderSvg, type Figure, type PaperSheets, type SheetOptions } from '../../diagram/svg';
import { reopeningNotices } from '../../formats/limits';
import { modelMetadata } from '../../formats/svg';
import { today } from '../../model/date';
import { currentModel } from '../../store/document';
import { notify } from '../../store/notices';
import { currentResults } from '../../store/results/doubts';
import { useView } from '../../store/view';
import { download, fileNameFor } from '../kit';
import { copyPicture, pngBlob, TOO_LARGE_TO_COPY } from '../kit/pictures';
import { exportParts, partOnScreen, type ExportPart, type PartName } from './exportParts';

export type Format = 'svg' | 'png';

/** One image of more boxes is drawn only to be saved as an SVG. */
const MOST_BOXES = 1500;

/** Takes verdicts and numbers at the moment of drawing, from stores that hold none that are stale. */
function annotated(scope: DiagramOptions, carryModel: boolean): SheetOptions {
  const { probabilities, heat } = useView.getState().overlay;
  return {
    ...scope,
    date: today(),
    ...currentResults(scope.minimal && scope.highlight ? scope.highlight.top : scope.top),
    metadata: carryModel ? modelMetadata(currentModel()) : undefined,
    probabilities,
    heat: heat?.values,
    heatMeasure: heat?.measure,
    heatNote: heat?.note,
  };
}

/** Nothing where it has too many boxes. */
export function drawImage(scope: DiagramOptions): Figure | undefined {
  const model = currentModel();
  const { length } = outlineDiagram(model, scope).occurrences;
  return length <= MOST_BOXES ? renderSvg(model, annotated(scope, false)) : undefined;
}

export function drawSheets(scope: DiagramOptions, paper: Paper, carryModel = false): PaperSheets {
  return renderSheets(currentModel(), annotated(scope, carryModel), paper);
}

export const describeDrawing = (): string => `Fault tree: ${currentModel().title}`;

/** Copies a part, or else what is on screen. */
export async function copyDiagram(name: PartName = partOnScreen()): Promise<void> {
  const figure = drawImage(exportParts(true).find(({ value }) => value === name)!.scope);
  const { tone, text } = figure ? await copyPicture(figure, describeDrawing()) : TOO_LARGE_TO_COPY;
  notify(tone, text);
}

interface Saving {
  readonly format: Format;
  /** For an SVG. Without it, the drawing is one image. */
  readonly paper: Paper | undefined;
  readonly carryModel: boolean;
}

/** Several sheets are saved as one archive. */
export async function saveDiagram(
  { scope, suffix }: ExportPart,
  { format, paper, carryModel }: Saving,
): Promise<void> {
  const model = currentModel();
  const nameFor = (extension: string): string => fileNameFor(model, `${suffix}.${extension}`);
  if (format === 'png')
    return download(nameFor('png'), await pngBlob(renderSvg(model, annotated(scope, false))), 'image/png');
  const { count, draw } = paper
    ? drawSheets(scope, paper, carryModel)
    : { count: 1, draw: () => renderSvg(model, annotated(scope, carryModel)) };
  const sheets = Array.from({ length: count }, (_, i) => draw(i + 1).svg);
  if (carryModel) for (const { message } of reopeningNotices(sheets[0]!)) notify('warning', message);
  if (count === 1) return download(nameFor('svg'), sheets[0]!, 'image/svg+xml');
  const { strToU8, zipSync } = await import('fflate');
  const files = sheets.map((svg, i) => [sheetFileName(nameFor('svg'), i + 1, count), strToU8(svg)] as const);
  download(nameFor('zip'), zipSync(Object.fromEntries(files)), 'application/zip');
}
