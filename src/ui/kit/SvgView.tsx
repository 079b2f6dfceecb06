import { Copy, Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { notify } from '../../store/notices';
import { IconButton } from './Button';
import { scrollToEvent, useDrawing, useRoom } from './drawing';
import { copyPicture } from './pictures';

/** Fitting stops here, where text can still be read. The rest is reached by scrolling. */
const SMALLEST_FIT = 0.6;

/** An event that is brought into view is there to be read. */
const SMALLEST_CENTRED = 0.8;

interface SvgViewProps {
  readonly label: string;
  /** One of our own drawings, whose text is already escaped. */
  readonly figure: { readonly svg: string; readonly width: number; readonly height: number };
  /** An event of a tree's drawing to bring into view. */
  readonly centre?: string | undefined;
  /** More buttons for its corner. */
  readonly actions?: ReactNode;
  /** It shows an earlier state, and so cannot be copied. */
  readonly outdated?: boolean;
}

/** Shows a drawing fitted to the flex column that it fills, with zoom and scrolling. */
export function SvgView({ label, figure, centre, actions, outdated }: SvgViewProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const paper = useRef<HTMLDivElement>(null);
  // The outer element is measured, as scroll bars would make the frame's room depend on the scale.
  const view = useRef<HTMLDivElement>(null);
  const room = useRoom(view);
  const [zoom, setZoom] = useState<number>();
  const fit = Math.min(1, (room.width - 24) / figure.width, (room.height - 24) / figure.height);
  const scale = zoom ?? Math.max(centre === undefined ? SMALLEST_FIT : SMALLEST_CENTRED, fit);

  useDrawing(paper, figure.svg);
  useEffect(() => {
    frame.current?.scrollTo({ left: (figure.width * scale - room.width) / 2 });
  }, [figure.width, scale, room.width]);
  useEffect(() => {
    if (centre !== undefined) scrollToEvent(frame.current!, centre);
  }, [centre, figure, scale, room]);

  return (
    <div ref={view} className="svg-view">
      <div ref={frame} className="svg-frame" role="group" aria-label={label} tabIndex={0}>
        <div
          ref={paper}
          className="svg-paper"
          style={{ width: figure.width * scale, height: figure.height * scale }}
        />
      </div>
      <div className="svg-tools">
        {actions}
        <IconButton
          label="Copy as a picture"
          icon={Copy}
          disabled={outdated}
          onClick={() => void copyPicture(figure, label).then(({ tone, text }) => notify(tone, text))}
        />
        <IconButton label="Zoom out" icon={ZoomOut} onClick={() => setZoom(Math.max(0.05, scale / 1.25))} />
        <IconButton label="Zoom in" icon={ZoomIn} onClick={() => setZoom(Math.min(4, scale * 1.25))} />
        <IconButton label="Fit" icon={Maximize} onClick={() => setZoom(fit)} />
      </div>
    </div>
  );
}
