import type { Point } from '../../model/types';

export function focusDiagram(): void {
  document.querySelector<HTMLElement>('[data-diagram]')?.focus({ preventScroll: true });
}

/** A point of the window, from the top left corner of the canvas's frame. */
export function inFrame({ clientX, clientY }: { readonly clientX: number; readonly clientY: number }): Point {
  const { left = 0, top = 0 } = document.querySelector('.canvas-frame')?.getBoundingClientRect() ?? {};
  return { x: clientX - left, y: clientY - top };
}

/** For a button that goes when it is pressed, and so hands the focus on. */
export function thenFocus(act: () => void): () => void {
  return () => {
    act();
    focusDiagram();
  };
}
