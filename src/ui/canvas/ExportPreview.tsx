import { ChevronLeft, ChevronRight, Copy } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import type { Figure, PaperSheets } from '../../diagram/svg';
import { Banner, Button, IconButton } from '../kit';
import { copyPicture, svgBlob, TOO_LARGE_TO_COPY, type Copying } from '../kit/pictures';
import { describeDrawing } from './exportImage';

function Picture({ svg }: { readonly svg: string }): ReactNode {
  const image = useRef<HTMLImageElement>(null);
  useEffect(() => {
    const url = URL.createObjectURL(svgBlob(svg));
    image.current!.src = url;
    return () => URL.revokeObjectURL(url);
  }, [svg]);
  return <img ref={image} alt="Preview of the export" />;
}

interface ExportPreviewProps {
  readonly sheets: PaperSheets | undefined;
  /** Shown where there are no sheets. It is absent where it is too large. */
  readonly image: Figure | undefined;
  /** Controls for the start of the row under the picture. */
  readonly children: ReactNode;
}

/** One image or one sheet of a set, with a button that copies it. */
export function ExportPreview({ sheets, image, children }: ExportPreviewProps): ReactNode {
  const [wanted, setNumber] = useState(1);
  const [copied, setCopied] = useState<Copying & { readonly svg: string | undefined }>();
  const count = sheets?.count ?? 1;
  const number = Math.min(wanted, count);
  const figure = useMemo(() => sheets?.draw(number) ?? image, [sheets, number, image]);
  const copy = async (): Promise<void> =>
    setCopied({
      ...(figure ? await copyPicture(figure, describeDrawing()) : TOO_LARGE_TO_COPY),
      svg: figure?.svg,
    });
  const turn = (by: number) => (): void => setNumber(((number - 1 + by + count) % count) + 1);

  return (
    <>
      <div className="export-preview">
        {figure ? (
          <Picture svg={figure.svg} />
        ) : (
          <p className="muted">This has too many boxes to preview as one image.</p>
        )}
      </div>
      <div className="row export-choices">
        {children}
        <span className="grow" />
        {sheets && (
          <div className="row">
            <IconButton label="Previous sheet" icon={ChevronLeft} disabled={count === 1} onClick={turn(-1)} />
            <span role="status">
              Sheet {number} of {count}
            </span>
            <IconButton label="Next sheet" icon={ChevronRight} disabled={count === 1} onClick={turn(1)} />
          </div>
        )}
        <Button icon={Copy} title="Copy to the clipboard, for a word processor" onClick={() => void copy()}>
          {sheets ? 'Copy this sheet' : 'Copy as a picture'}
        </Button>
      </div>
      {copied && copied.svg === figure?.svg && <Banner tone={copied.tone}>{copied.text}</Banner>}
    </>
  );
}
