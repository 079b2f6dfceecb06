import { create } from 'zustand';
import type { Box } from '../../diagram/geometry';
import type { Point } from '../../model/types';

export const MIN_ZOOM = 0.15;
export const MAX_ZOOM = 2.5;
/** Labels are 9 pixels high at this zoom. */
export const READABLE_ZOOM = 0.75;

/** A point of the diagram is shown at `point × zoom + (x, y)`, in a frame of `width` by `height` pixels. */
export interface Camera {
  readonly x: number;
  readonly y: number;
  readonly zoom: number;
  readonly width: number;
  readonly height: number;
  /** Whether the last move is one to animate. */
  readonly glide: boolean;
}

export const useCamera = create<Camera>(() => ({ x: 0, y: 0, zoom: 1, width: 0, height: 0, glide: false }));

export const MARGIN = 20;
/** Breadcrumbs and the highlight's bar float here. */
const TOP_MARGIN = 56;

export function toDiagram({ x, y }: Point, camera = useCamera.getState()): Point {
  return { x: (x - camera.x) / camera.zoom, y: (y - camera.y) / camera.zoom };
}

export function visibleBox({ x, y, zoom, width, height }: Camera = useCamera.getState()): Box {
  return { left: -x / zoom, top: -y / zoom, right: (width - x) / zoom, bottom: (height - y) / zoom };
}

export function middleOf({ left, top, right, bottom }: Box): Point {
  return { x: (left + right) / 2, y: (top + bottom) / 2 };
}

export function moveCamera(x: number, y: number, zoom: number, glide = false): void {
  const camera = useCamera.getState();
  // Only what is near the frame is drawn, so a long flight would cross blank canvas.
  const near = Math.abs(x - camera.x) < camera.width && Math.abs(y - camera.y) < camera.height;
  useCamera.setState({ x: Math.round(x), y: Math.round(y), zoom, glide: glide && near });
}

export function centreOn(point: Point, zoom = useCamera.getState().zoom, glide = false): void {
  const { width, height } = useCamera.getState();
  moveCamera(width / 2 - point.x * zoom, height / 2 - point.y * zoom, zoom, glide);
}

export function zoomTo(zoom: number): void {
  centreOn(middleOf(visibleBox()), Math.min(MAX_ZOOM, Math.max(MIN_ZOOM, zoom)), true);
}

export function zoomToFit({ left, top, right, bottom }: Box): number {
  const { width, height } = useCamera.getState();
  return Math.min(1, (width - 2 * MARGIN) / (right - left), (height - TOP_MARGIN - MARGIN) / (bottom - top));
}

/** Hangs a box from the top of the frame. Where it is too wide, `focus` is kept in the middle as far as it can be. */
export function frame(box: Box, zoom: number, focus: number, glide = false): void {
  const { width } = useCamera.getState();
  const half = (width / 2 - MARGIN) / zoom;
  const wide = box.right - box.left > 2 * half;
  const middle = wide ? Math.min(Math.max(focus, box.left + half), box.right - half) : middleOf(box).x;
  moveCamera(width / 2 - middle * zoom, TOP_MARGIN - box.top * zoom, zoom, glide);
}

/** The least move that brings a box into the frame, top and left first. */
function stepTo({ left, top, right, bottom }: Box): Point {
  const { x, y, zoom, width, height } = useCamera.getState();
  const step = (under: number, over: number): number => Math.max(under, Math.min(0, over));
  return {
    x: step(MARGIN / 2 - left * zoom - x, width - MARGIN / 2 - right * zoom - x),
    y: step(TOP_MARGIN - 8 - top * zoom - y, height - MARGIN / 2 - bottom * zoom - y),
  };
}

export function isInView(box: Box): boolean {
  const { x, y } = stepTo(box);
  return x === 0 && y === 0 && zoomToFit(box) >= Math.min(1, useCamera.getState().zoom) - 0.05;
}

export function panTo(box: Box): void {
  const { x, y, zoom } = useCamera.getState();
  const step = stepTo(box);
  if (step.x !== 0 || step.y !== 0) moveCamera(x + step.x, y + step.y, zoom);
}
