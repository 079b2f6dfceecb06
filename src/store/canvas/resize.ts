// Keeps what was in view when the diagram's frame changes its size.
import { boundsOf, boxOf, overlap, type Box } from '../../diagram/geometry';
import { focusedBox } from '../view';
import { MARGIN, middleOf, moveCamera, panTo, useCamera, visibleBox, type Camera } from './camera';
import { OVERVIEW_ZOOM } from './cameraRequests';
import { currentDiagram, locate } from './diagram';
import { useCanvas } from './state';

/** The frame when it was last shown. The camera's own size is zero while it is hidden. */
let shown = { width: 0, height: 0 };

/** A series of changes starts from one view, so that folding a panel and opening it again leads back there. */
let series: { readonly from: Camera; readonly to: Camera } | undefined;

function holds(outer: Box, inner: Box): boolean {
  return (
    outer.left <= inner.left &&
    inner.right <= outer.right &&
    outer.top <= inner.top &&
    inner.bottom <= outer.bottom
  );
}

/** Keeps the middle and the top edge, from which a tree hangs, and zooms out as far as the events in view need. */
function carryOver(from: Camera, width: number, height: number): void {
  const view = visibleBox(from);
  const diagram = currentDiagram();
  const seen = diagram.occurrences.filter((it) => holds(view, boxOf(it)));
  const box = boundsOf(seen);
  const across = Math.min(box.right - box.left + 2 * MARGIN, view.right - view.left);
  const down = Math.min(box.bottom + MARGIN, view.bottom) - view.top;
  const fitting = seen.length > 0 ? Math.min(width / across, height / down) : from.zoom;
  // A whole tree or a lit chain is worth smaller text than some part of a large tree is.
  const least =
    seen.length === diagram.occurrences.length || diagram.highlight ? 0.6 * OVERVIEW_ZOOM : OVERVIEW_ZOOM;
  const zoom = Math.min(from.zoom, Math.max(least, fitting));
  const slack = Math.max(0, width / zoom - across) / 2;
  const [middle, wanted] = [middleOf(view).x, middleOf(box).x];
  const x =
    width < from.width && seen.length > 0
      ? Math.min(Math.max(middle, wanted - slack), wanted + slack)
      : middle;
  moveCamera(width / 2 - x * zoom, -view.top * zoom, zoom);

  // Where not all of it fits, the faults of the chain come before the rest, and the selected event before them.
  const use = focusedBox();
  const faults = (diagram.highlight?.faults ?? []).map((name) => ({ name }));
  for (const wish of [...faults.slice(0, 1), ...(use ? [use] : [])]) {
    const occurrence = locate(diagram, wish);
    if (occurrence && overlap(view, boxOf(occurrence)) && !holds(visibleBox(), boxOf(occurrence)))
      panTo(boxOf(occurrence));
  }
}

export function resizeFrame(width: number, height: number): void {
  const before = { ...useCamera.getState(), ...shown };
  useCamera.setState({ width, height });
  if (width === 0 || height === 0) return;
  shown = { width, height };
  if (before.width === 0 || (before.width === width && before.height === height)) return;
  // A label that is being typed stays where it is, as when a screen's keyboard comes up.
  if (useCanvas.getState().draft) return void (series = undefined);
  const { x, y, zoom } = series?.to ?? {};
  const from = series && x === before.x && y === before.y && zoom === before.zoom ? series.from : before;
  carryOver(from, width, height);
  series = { from, to: useCamera.getState() };
}
