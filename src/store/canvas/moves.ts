import { foldsToDepth, openingFolds, type Folds } from '../../diagram/folding';
import type { Occurrence } from '../../diagram/occurrences';
import type { Use } from '../../model/edits/basics';
import { currentModel } from '../document';
import { focusedBox, select, useView } from '../view';
import { currentDiagram, focusedOccurrence, hold, locate, usageOf } from './diagram';
import { openPage, rememberPlace, unfoldTo } from './pages';
import { applyFolds, isIsolated, useCanvas } from './state';

export function sameUse(a: Use, b: Use): boolean {
  return a.name === b.name && a.parent === b.parent;
}

/** Selects a use, and pans as little as will show it. */
function focusUse(use: Use): void {
  select([use]);
  useCanvas.setState({ cameraRequest: { at: 'follow', use } });
}

export function toggleSelected(use: Use): void {
  const { selection } = useView.getState();
  const others = selection.filter((other) => !sameUse(other, use));
  select(others.length < selection.length ? others : [...selection, use]);
}

/** Goes from a transfer to where its gate is drawn. */
function followTransfer({ event }: Occurrence): void {
  const use = { name: event.name, parent: currentDiagram().parents.get(event.name) };
  rememberPlace();
  select([use]);
  unfoldTo(use);
}

/** Folds, and keeps keys from acting on a focus that can no longer be seen. */
function refold(folds: Partial<Folds>, heir?: Occurrence): void {
  const seen = focusedOccurrence();
  applyFolds(folds);
  useCanvas.setState({ unfoldedForHighlight: [] });
  if (seen && !focusedOccurrence()) select(heir ? [usageOf(heir)] : []);
}

export function foldToDepth(levels: number): void {
  refold(foldsToDepth(currentModel(), useCanvas.getState().page, levels));
  const use = focusedBox();
  useCanvas.setState({ cameraRequest: use ? { at: 'follow', use } : { at: 'top' } });
}

export function toggleFold(occurrence: Occurrence): void {
  const { event, cut, children } = occurrence;
  if (cut === 'transfer') return followTransfer(occurrence);
  if (cut === 'tree') {
    openPage(event.name);
    return select([{ name: event.name }]);
  }
  if (isIsolated() || (cut !== 'folded' && children.length === 0)) return;
  hold(occurrence);
  refold(cut === 'folded' ? { open: [event.name] } : { folded: [event.name] }, occurrence);
  useCanvas.setState({ cameraRequest: cut ? { at: 'inputs', use: usageOf(occurrence) } : null });
}

export function unfoldBranch(occurrence: Occurrence): void {
  if (occurrence.cut === 'tree') return toggleFold(occurrence);
  const { open, folded } = openingFolds(currentModel(), occurrence.event.name);
  hold(occurrence);
  refold({ open: [...open, ...folded] });
}

/** The next occurrence along a row, among cousins too. */
function along(from: Occurrence, step: 1 | -1): Occurrence | undefined {
  const row = currentDiagram().occurrences.filter(({ depth }) => depth === from.depth);
  return row[row.indexOf(from) + step];
}

function neighbour(from: Occurrence, direction: Direction): Occurrence | undefined {
  if (direction === 'up') return from.parent;
  if (direction !== 'down') return along(from, direction === 'left' ? -1 : 1);
  if (!from.cut) return from.children[0];
  toggleFold(from);
  return from.cut === 'folded' ? locate(currentDiagram(), usageOf(from))?.children[0] : undefined;
}

export type Direction = 'up' | 'down' | 'left' | 'right';

export function focusTop(): void {
  const top = currentDiagram().occurrences[0];
  if (top) focusUse(usageOf(top));
}

export function moveFocus(direction: Direction): void {
  const from = focusedOccurrence();
  const hidden = focusedBox();
  if (!from) return hidden && !isIsolated() ? unfoldTo(hidden) : focusTop();
  const to = neighbour(from, direction);
  if (to) focusUse(usageOf(to));
}

/** Grows the selection along the row, or shrinks it when going back. */
export function extendSelection(direction: 'left' | 'right'): void {
  const from = focusedOccurrence();
  let to = from && neighbour(from, direction);
  while (to?.overruling) to = neighbour(to, direction);
  if (!to) return;
  const use = usageOf(to);
  const { selection } = useView.getState();
  const before = selection.at(-2);
  if (before && sameUse(before, use)) select(selection.slice(0, -1));
  else select([...selection.filter((other) => !sameUse(other, use)), use]);
  useCanvas.setState({ cameraRequest: { at: 'follow', use } });
}
