import { captionOf } from '../../model/model';
import type { Model } from '../../model/types';
import { TOOL_VERSION } from '../../model/version';
import { moved, type SvgBlock } from './paint';
import { signOffBand } from './signOffBand';
import { cellsBlock, type Cell } from './tables';

interface TitleOptions {
  readonly goals: readonly string[];
  /** As it is to be printed, such as `2031-05-17`. */
  readonly date: string;
  /** Cells for the end of the first row. */
  readonly more?: readonly Cell[];
}

export function titleBlock(model: Model, { goals, date, more = [] }: TitleOptions, width: number): SvgBlock {
  const names =
    goals.length > 4 ? `${goals.length} goals` : goals.map((goal) => captionOf(model, goal)).join('; ');
  const cells = [
    { heading: 'Model', text: model.title, bold: true },
    { heading: goals.length > 1 ? 'Goals' : 'Goal', text: names || 'None' },
    ...(model.revision ? [{ heading: 'Revision', text: model.revision, width: 90 }] : []),
    { heading: 'Date', text: date, width: 96 },
    { heading: 'Tool', text: `Faultline ${TOOL_VERSION}`, width: 120 },
    ...more,
  ];
  const [first, band] = [cellsBlock(cells, width), signOffBand(model, width)];
  if (band.height === 0) return first;
  return {
    content: first.content + moved(0, first.height, band.content),
    width,
    height: first.height + band.height,
  };
}
