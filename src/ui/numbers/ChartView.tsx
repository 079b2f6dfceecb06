import { useRef, type ReactNode } from 'react';
import type { Chart, Size } from '../../diagram/charts';
import { useDrawing, useRoom } from '../kit/drawing';

/** Draws a chart to the size of its column. */
export function ChartView({ draw }: { readonly draw: (size: Size) => Chart }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const size = useRoom(frame);
  useDrawing(frame, size.height > 60 ? draw(size).svg : undefined);

  return <div ref={frame} className="numbers-chart themed-chart" />;
}
