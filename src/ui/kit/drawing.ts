import { useEffect, useState, type RefObject } from 'react';

interface Size {
  readonly width: number;
  readonly height: number;
}

/** The room inside an element, which is none until it has been measured. */
export function useRoom(element: RefObject<HTMLElement | null>): Size {
  const [room, setRoom] = useState<Size>({ width: 0, height: 0 });
  useEffect(() => {
    const target = element.current!;
    const observer = new ResizeObserver(() =>
      setRoom({ width: target.clientWidth, height: target.clientHeight }),
    );
    observer.observe(target);
    return () => observer.disconnect();
  }, [element]);
  return room;
}

/** Keeps one of our own drawings, whose text is already escaped, as an element's only child. */
export function useDrawing(element: RefObject<HTMLElement | null>, svg: string | undefined): void {
  useEffect(() => {
    const drawn = svg ? [new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement] : [];
    element.current?.replaceChildren(...drawn);
  }, [element, svg]);
}

/** Scrolls a frame that holds a tree's drawing, so that the first occurrence of the event is in its middle. */
export function scrollToEvent(frame: HTMLElement, name: string): void {
  const drawn = [...frame.querySelectorAll<SVGElement>('[data-event]')].find(
    (it) => it.dataset.event === name,
  );
  if (!drawn) return;
  const [box, view] = [drawn.getBoundingClientRect(), frame.getBoundingClientRect()];
  frame.scrollBy(
    (box.left + box.right - view.left - view.right) / 2,
    (box.top + box.bottom - view.top - view.bottom) / 2,
  );
}
