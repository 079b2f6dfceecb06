import { memo, useEffect, useMemo, useRef, type PointerEvent, type ReactNode } from 'react';
import { isLit, toneOf, type MarkedDiagram } from '../../diagram/appearance';
import type { TreeDiagram } from '../../diagram/diagram';
import { BOX_WIDTH, boundsOf, grown, heightOf, type Box } from '../../diagram/geometry';
import type { Point } from '../../model/types';
import { centreOn, useCamera, visibleBox } from '../../store/canvas/camera';
import { useDiagram } from '../../store/canvas/diagram';
import { useCanvas } from '../../store/canvas/state';
import { useViolationMarks } from '../../store/results/violationMarks';
import { useView } from '../../store/view';
import { useAfterPaint } from '../shell/useAfterPaint';
import { useTheme } from '../styles/theme';

const WIDTH = 156;
const HEIGHT = 84;

/** Each axis has its own scale: in proportion, a tree that is a thousand boxes wide would be a line. */
function project(bounds: Box, x: number, y: number): Point {
  return {
    x: ((x - bounds.left) / (bounds.right - bounds.left)) * WIDTH,
    y: ((y - bounds.top) / (bounds.bottom - bounds.top)) * HEIGHT,
  };
}

function paint(
  canvas: HTMLCanvasElement,
  { occurrences, highlight, violations }: MarkedDiagram,
  bounds: Box,
): void {
  const context = canvas.getContext('2d');
  if (!context) return;
  const style = getComputedStyle(canvas);
  context.setTransform(2, 0, 0, 2, 0, 0);
  context.clearRect(0, 0, WIDTH, HEIGHT);
  const lit = occurrences.filter(({ event }) => {
    const tone = toneOf(highlight, event.name, violations);
    return isLit(tone) || tone === 'violated';
  });
  for (const [part, colour, least] of [
    [occurrences, '--border-strong', 1],
    [lit, '--danger', 2.5],
  ] as const) {
    context.fillStyle = style.getPropertyValue(colour);
    const painted = new Set<number>();
    for (const occurrence of part) {
      const { x, y } = project(bounds, occurrence.x - BOX_WIDTH / 2, occurrence.y);
      const pixel = Math.round(y) * WIDTH + Math.round(x);
      if (painted.has(pixel)) continue;
      painted.add(pixel);
      const end = project(bounds, occurrence.x + BOX_WIDTH / 2, occurrence.y + heightOf(occurrence) * 0.7);
      context.fillRect(x, y, Math.max(least, end.x - x), Math.max(least, end.y - y));
    }
  }
}

function Window({ bounds }: { readonly bounds: Box }): ReactNode {
  const { left, top, right, bottom } = visibleBox(useCamera());
  const [from, to] = [project(bounds, left, top), project(bounds, right, bottom)];
  const clamp = (value: number, least: number, most: number): number =>
    Math.min(Math.max(value, least), most);
  const [x, y] = [clamp(from.x, 0, WIDTH - 5), clamp(from.y, 0, HEIGHT - 5)];
  const style = {
    transform: `translate(${x}px, ${y}px)`,
    width: clamp(to.x - x, 5, WIDTH - x),
    height: clamp(to.y - y, 5, HEIGHT - y),
  };
  return <div className="minimap-window" style={style} />;
}

function Overview({ diagram, bounds }: { readonly diagram: TreeDiagram; readonly bounds: Box }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const highlight = useView((state) => state.highlight);
  const violations = useViolationMarks();
  const theme = useTheme();
  useEffect(() => {
    // A run of quick edits is drawn once.
    const timer = setTimeout(
      () =>
        canvas.current &&
        paint(canvas.current, { ...diagram, highlight: highlight ?? undefined, violations }, bounds),
      80,
    );
    return () => clearTimeout(timer);
  }, [diagram, highlight, violations, bounds, theme]);
  const goTo = (event: PointerEvent<HTMLDivElement>): void => {
    if (event.type === 'pointerdown') event.currentTarget.setPointerCapture(event.pointerId);
    else if (!event.currentTarget.hasPointerCapture(event.pointerId)) return;
    const { left, top, width, height } = event.currentTarget.getBoundingClientRect();
    const part = (offset: number, size: number): number => Math.min(1, Math.max(0, offset / size));
    centreOn({
      x: bounds.left + part(event.clientX - left, width) * (bounds.right - bounds.left),
      y: bounds.top + part(event.clientY - top, height) * (bounds.bottom - bounds.top),
    });
  };
  return (
    <div className="minimap" role="img" aria-label="Minimap" onPointerDown={goTo} onPointerMove={goTo}>
      <canvas ref={canvas} width={2 * WIDTH} height={2 * HEIGHT} style={{ width: WIDTH, height: HEIGHT }} />
      <Window bounds={bounds} />
    </div>
  );
}

const WhenNeeded = memo(function WhenNeeded({ diagram }: { readonly diagram: TreeDiagram }): ReactNode {
  const wanted = useCanvas((state) => state.minimap && !state.draft);
  const bounds = useMemo(() => boundsOf(diagram.occurrences), [diagram]);
  const padded = useMemo(
    () => grown(bounds, (bounds.right - bounds.left) / 30, (bounds.bottom - bounds.top) / 16),
    [bounds],
  );
  const whole = useCamera((camera) => {
    const view = visibleBox(camera);
    return (
      view.left <= bounds.left &&
      view.top <= bounds.top &&
      view.right >= bounds.right &&
      view.bottom >= bounds.bottom
    );
  });
  return wanted && !whole && diagram.occurrences.length > 0 && <Overview diagram={diagram} bounds={padded} />;
});

/** Shown while part of the diagram is out of the frame. React Flow's own knows only the nodes near the frame. */
export function Minimap(): ReactNode {
  return <WhenNeeded diagram={useAfterPaint(useDiagram())} />;
}
