import type { DiagramOptions } from '../../diagram/diagram';
import { renderSvg, type Figure } from '../../diagram/svg';
import { modelMetadata } from '../../formats/svg';
import { today } from '../../model/date';
import { InputError } from '../../model/errors';
import { currentModel } from '../../store/document';
import { currentResults } from '../../store/results/doubts';
import { useView } from '../../store/view';

/** Browsers fail, some of them silently, on a canvas past these sizes. */
const MOST_PIXELS_ACROSS = 16_384;
const MOST_PIXELS = 100_000_000;
const SHARPEST_SCALE = 2;
const LEAST_SCALE = 0.8;

/** Takes verdicts and numbers at the moment of drawing, from stores that hold none that are stale. */
export function drawSheet(scope: DiagramOptions, carryModel: boolean): Figure {
  const model = currentModel();
  const { probabilities, heat } = useView.getState().overlay;
  return renderSvg(model, {
    ...scope,
    date: today(),
    ...currentResults(scope.minimal && scope.highlight ? scope.highlight.top : scope.top),
    metadata: carryModel ? modelMetadata(model) : undefined,
    probabilities,
    heat: heat?.values,
    heatMeasure: heat?.measure,
  });
}

export function svgBlob(svg: string): Blob {
  return new Blob([svg], { type: 'image/svg+xml' });
}

/** Nothing where the text would come out too small to read. */
export function pngScale({ width, height }: Figure): number | undefined {
  const scale = Math.min(
    SHARPEST_SCALE,
    MOST_PIXELS_ACROSS / Math.max(width, height),
    Math.sqrt(MOST_PIXELS / (width * height)),
  );
  return scale >= LEAST_SCALE ? scale : undefined;
}

export const TOO_LARGE_FOR_PNG = 'This is too large for a readable PNG. Export a branch, or an SVG.';

export async function pngBlob(figure: Figure): Promise<Blob> {
  const scale = pngScale(figure);
  if (scale === undefined) throw new InputError(TOO_LARGE_FOR_PNG);
  const image = new Image();
  image.src = URL.createObjectURL(svgBlob(figure.svg));
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(Math.floor(figure.width * scale), Math.floor(figure.height * scale));
    canvas.getContext('2d')!.drawImage(image, 0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob({ type: 'image/png' });
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
