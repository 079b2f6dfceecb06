export { renderFigure, renderLegend, type Figure } from './figure';
export { renderPages, type PrintPage } from './printPages';
export { renderSvg, type SheetOptions } from './sheet';
