import { ChevronLeft, ChevronRight, Copy } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { Banner, Button, IconButton } from '../kit';
import { copyPicture, svgBlob, TOO_LARGE_TO_COPY, type Copying } from '../kit/pictures';
import { describeDrawing } from './exportImage';
import type { ExportDrawing } from './useExportDrawing';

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
  /** Absent until it is drawn. */
  readonly drawing: ExportDrawing | undefined;
  /** Controls for the start of the row under the picture. */
  readonly children: ReactNode;
}

/** One image or one sheet of a set, with a button that copies it. */
export function ExportPreview({ drawing, children }: ExportPreviewProps): ReactNode {
  const { sheets, image } = drawing ?? {};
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
          <p className="muted">{drawing ? 'This has too many boxes to preview as one image.' : 'Drawing…'}</p>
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
        <Button
          icon={Copy}
          disabled={!drawing}
          title="Copy to the clipboard, for a word processor"
          onClick={() => void copy()}
        >
          {sheets ? 'Copy this sheet' : 'Copy as a picture'}
        </Button>
      </div>
      {copied && copied.svg === figure?.svg && <Banner tone={copied.tone}>{copied.text}</Banner>}
    </>
  );
}
