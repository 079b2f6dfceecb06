import type { ArrangedDiagram } from '../../diagram/arrange';
import { boundsOf, boxOf, grown, HEADROOM, ROW_GAP, type Box } from '../../diagram/geometry';
import type { Occurrence } from '../../diagram/occurrences';
import { causesOfConflicts } from '../../diagram/tops';
import type { Highlight } from '../../model/highlight';
import { foundIn } from '../../model/measures/found';
import { hasIndex } from '../../model/trees';
import { useDocument } from '../document';
import {
  centreOn,
  frame,
  isInView,
  middleOf,
  MIN_ZOOM,
  panTo,
  READABLE_ZOOM,
  useCamera,
  zoomToFit,
  type Camera,
} from './camera';
import { currentDiagram, locate } from './diagram';
import { isIsolated, useCanvas, type CameraRequest } from './state';

/** Text is small but legible here, which is worth it to see a tree or a chain whole. */
export const OVERVIEW_ZOOM = 0.55;

/** One tree of many is opened to see its shape, so it is shown whole a little further out. */
const WHOLE_TREE_ZOOM = 0.4;

function roomFor(occurrence: Occurrence): Box {
  return grown(boxOf(occurrence), 8, HEADROOM);
}

/** The camera as `showTop` left it. */
let atTop: Camera | undefined;

function showTop({ model, occurrences }: ArrangedDiagram): void {
  const bounds = boundsOf(occurrences);
  const fitting = zoomToFit(bounds);
  const isOfIndex = useCanvas.getState().page !== undefined && hasIndex(model);
  const [least, otherwise] = isOfIndex ? [WHOLE_TREE_ZOOM, OVERVIEW_ZOOM] : [OVERVIEW_ZOOM, READABLE_ZOOM];
  frame(bounds, fitting >= least ? fitting : otherwise, occurrences[0]?.x ?? 0);
  atTop = useCamera.getState();
}

// A model is drawn before its conflicts are found. Their boxes are framed too, unless the user has begun to work.
useDocument.subscribe(({ model, past, future }, previous) => {
  const { x, y, zoom } = useCamera.getState();
  const untouched =
    past.length + future.length === 0 && x === atTop?.x && y === atTop.y && zoom === atTop.zoom;
  if (untouched && foundIn(model) && !foundIn(previous.model) && !useCanvas.getState().draft)
    useCanvas.setState({ cameraRequest: { at: 'top' } });
});

/** The lit occurrences that hang together from the top, in reading order. */
function chainIn(diagram: ArrangedDiagram, { top, lit }: Highlight): Occurrence[] {
  const first = locate(diagram, { name: top });
  const chain = first ? [first] : [];
  for (const { children } of chain)
    for (const child of children) if (lit.has(child.event.name)) chain.push(child);
  return chain;
}

/** Shows the chain with the causes of its conflicts if they fit, else the chain, else its end at the fault. */
function showChain(diagram: ArrangedDiagram, highlight: Highlight): void {
  const chain = chainIn(diagram, highlight);
  if (!chain[0]) return;
  const drawn = new Set(chain.map(({ event }) => event.name));
  const others = [...causesOfConflicts(diagram.model, highlight), ...highlight.faults].filter(
    (name) => !drawn.has(name),
  );
  const causes = others.flatMap((name) => locate(diagram, { name }) ?? []);
  const views = [[...chain, ...causes], chain].map((part) => grown(boundsOf(part), 8, 0));
  if (!isIsolated() && useCamera.getState().zoom >= OVERVIEW_ZOOM && isInView(views[0]!)) return;
  const whole = views.find((box) => zoomToFit(box) >= OVERVIEW_ZOOM * 0.6);
  if (whole) return frame(whole, zoomToFit(whole), middleOf(whole).x, true);
  const fault = chain.find(({ event }) => highlight.faults.includes(event.name)) ?? causes.at(-1) ?? chain[0];
  frame(views[1]!, OVERVIEW_ZOOM, fault.x, true);
  panTo(grown(boxOf(fault), 0, ROW_GAP));
}

function show(request: CameraRequest): void {
  const diagram = currentDiagram();
  if (!('use' in request)) {
    if (request.at === 'chain' && diagram.highlight) showChain(diagram, diagram.highlight);
    else showTop(diagram);
    return;
  }
  const occurrence = locate(diagram, request.use);
  if (!occurrence) return;
  const room = roomFor(occurrence);
  const { zoom } = useCamera.getState();
  if (request.at === 'inputs') {
    const below = occurrence.children[0];
    panTo(below ? { ...room, bottom: boxOf(below).bottom + ROW_GAP / 2 } : room);
  } else if (request.at === 'follow' && zoom >= OVERVIEW_ZOOM * 0.6) panTo(room);
  else if (zoom < OVERVIEW_ZOOM || !isInView(room)) {
    const readable = Math.max(zoom, READABLE_ZOOM);
    // An open gate goes near the top edge, under its own gate, to leave room for its branch.
    const above = occurrence.children.length > 0 ? (occurrence.parent ?? occurrence) : undefined;
    if (above) frame({ ...room, top: above.y }, readable, occurrence.x, true);
    else centreOn(middleOf(room), readable, true);
    if (above) panTo(room);
  }
}

/** Carries out the waiting request, once the canvas has a size. */
export function applyCameraRequest(): void {
  const { cameraRequest } = useCanvas.getState();
  if (!cameraRequest || useCamera.getState().width === 0) return;
  useCanvas.setState({ cameraRequest: null });
  show(cameraRequest);
}

export function fitDiagram(): void {
  const { occurrences } = currentDiagram();
  const bounds = boundsOf(occurrences);
  frame(bounds, Math.max(MIN_ZOOM, zoomToFit(bounds)), occurrences[0]?.x ?? 0, true);
}
