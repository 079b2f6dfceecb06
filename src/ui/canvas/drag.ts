import { create } from 'zustand';
import type { Point } from '../../model/types';
import { moveCamera, toDiagram, useCamera } from '../../store/canvas/camera';
import type { Drag, DropResult } from './drops';
import { inFrame } from './frame';

/** The drag under way, with the pointer's place in the canvas's frame. */
export const useDrag = create<{ readonly at: Point; readonly outcome: DropResult } | null>(() => null);

/** A press that moves less than this is a click: an unsteady one must not reach the next box. */
const SLACK = 16;
const EDGE = 24;
const PAN_SPEED = 0.6;

function isInFrame({ x, y }: Point): boolean {
  const { width, height } = useCamera.getState();
  return x >= 0 && y >= 0 && x <= width && y <= height;
}

function pushOf(at: number, size: number): number {
  return at < EDGE ? 1 : at > size - EDGE ? -1 : 0;
}

/** The click that ends a drag must not also select, or press the button that it began on. */
function swallowClick(): void {
  const swallow = (event: Event): void => event.stopPropagation();
  window.addEventListener('click', swallow, { capture: true, once: true });
  setTimeout(() => window.removeEventListener('click', swallow, { capture: true }));
}

let listening = new AbortController();

/** Ends the drag under way, if there is one, and drops nothing. */
export function stopDrag(): void {
  listening.abort();
  useDrag.setState(null, true);
}

/** Follows a press until it is let go, or Escape is pressed. Resting at an edge of the frame pans. */
export function trackDrag(press: PointerEvent, drag: Drag): void {
  stopDrag();
  const { signal } = (listening = new AbortController());
  const options = { signal, capture: true };
  let pointer: PointerEvent | undefined;
  let keep = false;
  let cancelled = false;
  let restingSince = 0;

  const update = (): void => {
    if (!pointer || cancelled) return;
    const at = inFrame(pointer);
    useDrag.setState({ at, outcome: isInFrame(at) ? drag(toDiagram(at), keep) : {} }, true);
  };
  const pan = (before: number): void => {
    requestAnimationFrame((now) => {
      if (signal.aborted || cancelled || !pointer) return;
      const at = inFrame(pointer);
      const { x, y, zoom, width, height } = useCamera.getState();
      const [across, down] = [pushOf(at.x, width), pushOf(at.y, height)];
      if (!isInFrame(at) || (across === 0 && down === 0)) restingSince = now;
      else if (now - restingSince > 300) {
        const step = Math.min(50, now - before) * PAN_SPEED;
        moveCamera(x + across * step, y + down * step, zoom);
        update();
      }
      pan(now);
    });
  };
  const onMove = (event: PointerEvent): void => {
    // The button was let go unheard, as under another window, or a second one has joined it.
    if (event.buttons !== 1) return stopDrag();
    if (!pointer && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < SLACK) return;
    if (!pointer) pan((restingSince = performance.now()));
    pointer = event;
    keep = event.altKey || event.ctrlKey || event.metaKey;
    update();
  };
  const onKey = (event: KeyboardEvent): void => {
    if (!pointer) return;
    event.preventDefault();
    keep = event.altKey || event.ctrlKey || event.metaKey;
    cancelled ||= event.key === 'Escape';
    if (cancelled) useDrag.setState(null, true);
    update();
  };
  const onEnd = (event: PointerEvent): void => {
    const drop = useDrag.getState()?.outcome.drop;
    stopDrag();
    if (pointer) swallowClick();
    if (event.type === 'pointerup') drop?.();
  };
  window.addEventListener('pointermove', onMove, options);
  window.addEventListener('pointerup', onEnd, options);
  window.addEventListener('pointercancel', onEnd, options);
  window.addEventListener('blur', stopDrag, { signal });
  window.addEventListener('keydown', onKey, options);
  window.addEventListener('keyup', onKey, options);
}
