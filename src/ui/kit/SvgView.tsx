import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { IconButton } from './Button';

/** Fitting stops here, where text can still be read. The rest is reached by scrolling. */
const SMALLEST_FIT = 0.6;

interface SvgViewProps {
  readonly label: string;
  /** One of our own drawings, whose text is already escaped. */
  readonly figure: { readonly svg: string; readonly width: number; readonly height: number };
  /** More buttons for its corner. */
  readonly actions?: ReactNode;
}

/** Shows a drawing fitted to the flex column that it fills, with zoom and scrolling. */
export function SvgView({ label, figure, actions }: SvgViewProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const paper = useRef<HTMLDivElement>(null);
  const [room, setRoom] = useState({ width: 0, height: 0 });
  const [zoom, setZoom] = useState<number>();
  const fit = Math.min(1, (room.width - 24) / figure.width, (room.height - 24) / figure.height);
  const scale = zoom ?? Math.max(SMALLEST_FIT, fit);

  useEffect(() => {
    const element = frame.current!;
    const observer = new ResizeObserver(() =>
      setRoom({ width: element.offsetWidth, height: element.offsetHeight }),
    );
    observer.observe(element);
    return () => observer.disconnect();
  }, []);
  useEffect(() => {
    paper.current?.replaceChildren(
      new DOMParser().parseFromString(figure.svg, 'image/svg+xml').documentElement,
    );
  }, [figure.svg]);
  useEffect(() => {
    frame.current?.scrollTo({ left: (figure.width * scale - room.width) / 2 });
  }, [figure.width, scale, room.width]);

  return (
    <div className="svg-view">
      <div ref={frame} className="svg-frame" role="group" aria-label={label} tabIndex={0}>
        <div
          ref={paper}
          className="svg-paper"
          style={{ width: figure.width * scale, height: figure.height * scale }}
        />
      </div>
      <div className="svg-tools">
        {actions}
        <IconButton label="Zoom out" icon={ZoomOut} onClick={() => setZoom(Math.max(0.05, scale / 1.25))} />
        <IconButton label="Zoom in" icon={ZoomIn} onClick={() => setZoom(Math.min(4, scale * 1.25))} />
        <IconButton label="Fit" icon={Maximize} onClick={() => setZoom(fit)} />
      </div>
    </div>
  );
}
