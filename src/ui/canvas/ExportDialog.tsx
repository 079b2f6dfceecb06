import { useEffect, useRef, useState, type ReactNode } from 'react';
import { outlineDiagram, type DiagramOptions } from '../../diagram/diagram';
import type { Figure } from '../../diagram/svg';
import { reopeningNotices } from '../../formats/limits';
import { messageOf } from '../../model/errors';
import { captionOf } from '../../model/model';
import { counted } from '../../model/words';
import { isIsolated, useCanvas } from '../../store/canvas/state';
import { useModel } from '../../store/document';
import { notify } from '../../store/notices';
import { useCheck } from '../../store/results/check';
import { useDoubts } from '../../store/results/doubts';
import { focusedGate, useView } from '../../store/view';
import { Banner, Checkbox, Dialog, download, fileNameFor, Progress, Segmented, type Choice } from '../kit';
import { drawSheet, pngBlob, pngScale, svgBlob, TOO_LARGE_FOR_PNG } from './exportImage';
import './export.css';

type Format = 'svg' | 'png';
type Part = 'whole' | 'screen' | 'branch' | 'chain';

const FORMATS: readonly Choice<Format>[] = [
  { value: 'svg', label: 'SVG' },
  { value: 'png', label: 'PNG' },
];

const MOST_PREVIEWED = 1500;
/** librsvg, among others, draws nothing larger at its own size. */
const MOST_SVG_PIXELS = 32_767;

function Preview({ figure }: { readonly figure: Figure }): ReactNode {
  const image = useRef<HTMLImageElement>(null);
  const { svg } = figure;
  useEffect(() => {
    const url = URL.createObjectURL(svgBlob(svg));
    image.current!.src = url;
    return () => URL.revokeObjectURL(url);
  }, [svg]);
  return <img ref={image} alt="Preview of the export" />;
}

export function ExportDialog({ format: first }: { readonly format: Format }): ReactNode {
  const model = useModel();
  const highlight = useView((state) => state.highlight) ?? undefined;
  const { page, folded } = useCanvas();
  // The preview follows results that arrive while it is open.
  useCheck((state) => state.goals);
  const searching = useDoubts((state) => state.searching);
  useView((state) => state.overlay);
  const branch = focusedGate() ?? page;
  const [format, setFormat] = useState(first);
  const [wanted, setPart] = useState<Part>(
    isIsolated() ? 'chain' : folded.size > 0 || page !== undefined ? 'screen' : 'whole',
  );
  const [lit, setLit] = useState(true);
  const [carried, setCarried] = useState(true);

  const shown = lit ? highlight : undefined;
  const parts: (Choice<Part> & { scope: DiagramOptions })[] = [
    { value: 'whole', label: 'Whole tree', scope: { highlight: shown } },
  ];
  if (folded.size > 0 || page !== undefined)
    parts.push({
      value: 'screen',
      label: 'As folded on screen',
      scope: { top: page, folded, highlight: shown },
    });
  if (branch !== undefined)
    parts.push({ value: 'branch', label: 'Branch', scope: { top: branch, highlight: shown } });
  if (highlight) parts.push({ value: 'chain', label: 'Minimal tree', scope: { highlight, minimal: true } });
  const { value: part, scope } = parts.find(({ value }) => value === wanted) ?? parts[0]!;

  const boxes = outlineDiagram(model, scope).occurrences.length;
  const figure = boxes <= MOST_PREVIEWED ? drawSheet(scope, false) : undefined;
  const refused = format === 'png' && (!figure || pngScale(figure) === undefined);
  const unwieldy = !figure || Math.max(figure.width, figure.height) > MOST_SVG_PIXELS;

  const save = async (): Promise<void> => {
    const sheet = drawSheet(scope, format === 'svg' && carried);
    if (format === 'svg' && carried)
      for (const { message } of reopeningNotices(sheet.svg)) notify('warning', message);
    const blob = format === 'svg' ? svgBlob(sheet.svg) : await pngBlob(sheet);
    download(
      fileNameFor(model, `${part === 'branch' || part === 'chain' ? `-${part}` : ''}.${format}`),
      blob,
      blob.type,
    );
  };
  const run = (): void =>
    void save().catch((error: unknown) => notify('error', `The export failed: ${messageOf(error)}`));

  return (
    <Dialog
      help="exportDiagram"
      title="Export the diagram"
      width={800}
      submit={{ label: `Export ${format.toUpperCase()}`, disabled: refused, run }}
    >
      <div className="row">
        <Segmented label="What to export" value={part} options={parts} onChange={setPart} />
        <span className="grow ellipsis muted">
          {part === 'branch' && branch !== undefined && captionOf(model, branch)}
        </span>
        <Segmented label="Format" value={format} options={FORMATS} onChange={setFormat} />
      </div>
      <div className="export-preview">
        {figure ? (
          <Preview figure={figure} />
        ) : (
          <p className="muted">{counted(boxes, 'box', 'boxes')} are too many to preview.</p>
        )}
      </div>
      {(refused || unwieldy) && (
        <Banner tone="warning">
          {refused
            ? TOO_LARGE_FOR_PNG
            : 'A drawing this large is hard to read, and some programs will not open it. The report splits it into pages.'}
        </Banner>
      )}
      {searching && (
        <Progress label="Looking for doubts. Until that ends, the export calls no goal plainly safe." />
      )}
      <div className="row export-options">
        {highlight && part !== 'chain' && (
          <Checkbox label="Show the highlight" checked={lit} onChange={setLit} />
        )}
        {format === 'svg' && (
          <Checkbox
            label="Carry the whole model, so that the file reopens here"
            checked={carried}
            onChange={setCarried}
          />
        )}
      </div>
    </Dialog>
  );
}
