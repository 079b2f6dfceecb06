import { useRef, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';

interface SplitterProps {
  readonly label: string;
  /** Where the pane that it sizes lies. */
  readonly pane: 'left' | 'right' | 'below';
  readonly size: number;
  readonly min: number;
  readonly max: number;
  readonly onResize: (size: number) => void;
}

const STEPS: Record<string, number> = { ArrowLeft: -24, ArrowUp: -24, ArrowRight: 24, ArrowDown: 24 };

export function Splitter({ label, pane, size, min, max, onResize }: SplitterProps): ReactNode {
  const start = useRef({ at: 0, size });
  const along = (event: PointerEvent): number => (pane === 'below' ? event.clientY : event.clientX);
  const resize = (from: number, moved: number): void =>
    onResize(Math.max(min, Math.min(max, from + (pane === 'left' ? moved : -moved))));
  const onPointerDown = (event: PointerEvent): void => {
    event.preventDefault();
    event.currentTarget.setPointerCapture(event.pointerId);
    start.current = { at: along(event), size };
  };
  const onPointerMove = (event: PointerEvent): void => {
    if (event.currentTarget.hasPointerCapture(event.pointerId))
      resize(start.current.size, along(event) - start.current.at);
  };
  const onKeyDown = (event: KeyboardEvent): void => resize(size, STEPS[event.key] ?? 0);
  return (
    <div
      className="splitter"
      data-pane={pane}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={pane === 'below' ? 'horizontal' : 'vertical'}
      aria-valuenow={Math.round(size)}
      aria-valuemin={min}
      aria-valuemax={max}
      {...{ onPointerDown, onPointerMove, onKeyDown }}
    />
  );
}
