export { renderFigure, renderLegend, type Figure } from './figure';
export { renderPages, type Page } from './printPages';
export { renderSvg, type SheetOptions } from './sheet';
