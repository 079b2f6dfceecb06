export { renderFigure, type Figure } from './figure';
export { renderReportSheets, renderSheets, type PaperSheets } from './paperSheets';
export { renderPages } from './printPages';
export { renderSvg, type SheetOptions } from './sheet';
