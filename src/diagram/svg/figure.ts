import { captionOf } from '../../model/model';
import type { Model } from '../../model/types';
import { appearanceOf, type Annotations, type Appearance } from '../appearance';
import { arrowMarks } from '../arrows';
import { connectorMarks } from '../connectors';
import { buildDiagram, type TreeDiagram, type DiagramOptions } from '../diagram';
import { svgDocument } from './markup';
import { paintDrawing, type SvgBlock } from './paint';

/** An SVG element, which stands alone as a file or inline in a page, and its size in CSS pixels. */
export interface Figure {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
}

export interface FigureOptions extends DiagramOptions, Annotations {}

export function toFigure({ content, width, height }: SvgBlock, title: string): Figure {
  return {
    svg: svgDocument(width, height, title, content),
    width: Math.ceil(width),
    height: Math.ceil(height),
  };
}

export function drawDiagram(
  diagram: TreeDiagram,
  annotations: Annotations,
): SvgBlock & { appearances: Appearance[] } {
  const { occurrences } = diagram;
  const { violations } = annotations;
  const appearances = occurrences.map((occurrence) => appearanceOf(diagram, occurrence, annotations));
  const lines = [...connectorMarks({ ...diagram, violations }), ...arrowMarks({ ...diagram, violations })];
  return { ...paintDrawing({ occurrences, appearances, lines }), appearances };
}

/** The diagram alone, with no title block or legend. */
export function renderFigure(model: Model, options: FigureOptions = {}): Figure {
  const { top, highlight } = options;
  const title = highlight?.title ?? (top === undefined ? model.title : captionOf(model, top));
  return toFigure(drawDiagram(buildDiagram(model, options), options), title);
}
