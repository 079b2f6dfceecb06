import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Chart, Size } from '../../diagram/charts';

/** Draws a chart to the size of its column. */
export function ChartView({ draw }: { readonly draw: (size: Size) => Chart }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<Size>();
  const svg = size && size.height > 60 ? draw(size).svg : undefined;

  useEffect(() => {
    const element = frame.current!;
    const observer = new ResizeObserver(() =>
      setSize({ width: element.clientWidth, height: element.clientHeight }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    const drawn = svg ? [new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement] : [];
    frame.current?.replaceChildren(...drawn);
  }, [svg]);

  return <div ref={frame} className="numbers-chart" />;
}
