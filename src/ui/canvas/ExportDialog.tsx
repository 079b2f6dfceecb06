import { useState, type ReactNode } from 'react';
import { PAPER_NAMES, PAPERS, type Paper } from '../../diagram/paper';
import { messageOf } from '../../model/errors';
import { foundIn } from '../../model/measures/found';
import { useCanvas } from '../../store/canvas/state';
import { useDocument } from '../../store/document';
import { notify } from '../../store/notices';
import { useView } from '../../store/view';
import { useProgress } from '../check/useProgress';
import { Banner, Checkbox, Dialog, Progress, Segmented, type Choice } from '../kit';
import { pngScale, TOO_LARGE_FOR_PNG } from '../kit/pictures';
import { saveDiagram, type Format } from './exportImage';
import { exportParts, partOnScreen, type PartName } from './exportParts';
import { ExportPreview } from './ExportPreview';
import { useExportDrawing } from './useExportDrawing';
import './export.css';

const FORMATS: readonly Choice<Format>[] = [
  { value: 'svg', label: 'SVG' },
  { value: 'png', label: 'PNG' },
];

const SIZES: readonly Choice<Paper | 'image'>[] = [
  { value: 'image', label: 'One image' },
  ...PAPER_NAMES.map((value) => ({ value, label: PAPERS[value].title })),
];

/** An image that is wider or higher is too large for a page of A3, however it is turned. */
const MOST_READABLE_PIXELS = 3000;

interface ExportDialogProps {
  readonly format: Format;
  readonly paper?: Paper;
}

/** Sheets are for all of a tree, so they do not start from what happens to be folded. */
function firstPart(onPaper: boolean): PartName {
  const shown = partOnScreen();
  if (!onPaper || shown !== 'screen') return shown;
  if (useCanvas.getState().page === undefined) return 'whole';
  return exportParts(true).some(({ value }) => value === 'tree') ? 'tree' : 'screen';
}

export function ExportDialog(first: ExportDialogProps): ReactNode {
  const highlight = useView((state) => state.highlight);
  const [format, setFormat] = useState(first.format);
  const [size, setSize] = useState<Paper | 'image'>(first.paper ?? 'image');
  const [wanted, setPart] = useState<PartName>();
  const [lit, setLit] = useState(true);
  const [carryModel, setCarryModel] = useState(true);

  const paper = format === 'svg' && size !== 'image' ? size : undefined;
  const parts = exportParts(lit);
  const name = wanted ?? firstPart(paper !== undefined);
  const part = parts.find(({ value }) => value === name) ?? parts[0]!;
  const drawing = useExportDrawing(part.value, lit, paper);
  const { sheets, image } = drawing ?? {};
  const tree = useCanvas(({ page }) => (page === part.scope.top ? page : undefined));
  const searching = [useProgress(), useProgress(tree)].some((it) => it.searching);
  const seeking = useDocument(({ model }) => !foundIn(model));
  const refused = drawing && format === 'png' && (!image || pngScale(image) === undefined);
  const unwieldy =
    drawing && !sheets && (!image || Math.max(image.width, image.height) > MOST_READABLE_PIXELS);

  const label =
    sheets && sheets.count > 1 ? `Export ${sheets.count} sheets (.zip)` : `Export ${format.toUpperCase()}`;
  const run = (): void =>
    void saveDiagram(part, { format, paper, carryModel }).catch((error: unknown) =>
      notify('error', `The export failed: ${messageOf(error)}`),
    );

  return (
    <Dialog
      help="exportDiagram"
      title="Export the diagram"
      width={800}
      submit={{ label, disabled: drawing ? refused : format === 'png', run }}
    >
      <div className="row">
        <Segmented label="What to export" value={part.value} options={parts} onChange={setPart} />
        <span className="grow ellipsis muted">{part.caption}</span>
        <Segmented label="Format" value={format} options={FORMATS} onChange={setFormat} />
      </div>
      <ExportPreview key={part.value} drawing={drawing}>
        {format === 'svg' && <Segmented label="Paper" value={size} options={SIZES} onChange={setSize} />}
      </ExportPreview>
      {(refused || unwieldy) && (
        <Banner tone="warning">
          {refused
            ? TOO_LARGE_FOR_PNG
            : 'A drawing this large is hard to read or print. As SVG on A4, A3 or Letter it is split into sheets.'}
        </Banner>
      )}
      {seeking && (
        <Progress label="Searching for conflicts. Until that ends, the export shows no overruling." />
      )}
      {searching && (
        <Progress label="Looking for doubts. Until that ends, the export calls no goal plainly safe." />
      )}
      <div className="row export-options">
        {highlight && part.value !== 'chain' && (
          <Checkbox label="Show the highlight" checked={lit} onChange={setLit} />
        )}
        {format === 'svg' && (
          <Checkbox
            label={`Carry the whole model, so that the ${sheets && sheets.count > 1 ? 'first sheet' : 'file'} reopens here`}
            checked={carryModel}
            onChange={setCarryModel}
          />
        )}
      </div>
    </Dialog>
  );
}
