import { useEffect, useState, type ReactNode } from 'react';
import { isStop } from '../../analysis/numbers/basics';
import { headerRow, scopeNote, setRows } from '../../analysis/numbers/table';
import type { CutSetResult, Query, Selection } from '../../analysis/numbers/types';
import { cutSetNotes } from '../../analysis/numbers/wording';
import { messageOf } from '../../model/errors';
import { counted } from '../../model/words';
import { currentModel } from '../../store/document';
import { fetchPage, heldPage } from '../../store/results/numbers/cutSets';
import { Banner, closeDialog, Dialog, Progress, SelectField } from '../kit';
import { CsvFile } from './csvFile';

/** The largest is about what a spreadsheet can open. */
const ROW_LIMITS = [1000, 10_000, 100_000, 1_000_000];
const ROWS_AT_ONCE = 5000;

interface ExportProps {
  readonly query: Query;
  readonly result: CutSetResult;
  readonly selection: Selection;
}

/** Page by page, so that the editor stays responsive. `onRows` stops the export by giving false. */
async function exportCutSets(
  { query, result, selection }: ExportProps,
  most: number,
  onRows: (fraction: number) => boolean = () => true,
): Promise<void> {
  // The query's model has the same numbers, but its design may have changed since.
  const model = currentModel();
  const header = headerRow([result]);
  const file = new CsvFile();
  await file.add([header]);
  for (let done = 0, rows = 1; done < rows; done += ROWS_AT_ONCE) {
    const range = { offset: BigInt(done), limit: Math.min(ROWS_AT_ONCE, most - done) };
    const page =
      heldPage(result, selection, range) ??
      (await fetchPage(query, selection, range, new AbortController().signal));
    if (isStop(page)) throw new Error(page.message);
    rows = Math.min(most, Number(page.count));
    await file.add(
      setRows(header, result, page.sets, done, scopeNote(model, result, selection, page.count, rows)),
    );
    if (!onRows((done + page.sets.length) / Math.max(1, rows))) return;
  }
  file.save('-cut-sets.csv');
}

/** Exports a short list at once. For a long one, it gives the dialog that asks how many rows to write. */
export async function exportOrAsk(props: ExportProps, ask: (dialog: ReactNode) => void): Promise<void> {
  if (props.result.count <= ROW_LIMITS[0]!) await exportCutSets(props, ROW_LIMITS[0]!);
  else ask(<ExportCutSetsDialog {...props} />);
}

function ExportCutSetsDialog(props: ExportProps): ReactNode {
  const { count } = props.result;
  const limits = ROW_LIMITS.filter((_, i) => i === 0 || ROW_LIMITS[i - 1]! < count);
  const [most, setMost] = useState(limits.slice(0, 3).at(-1)!);
  const [fraction, setFraction] = useState<number>();
  const [failure, setFailure] = useState<string>();
  const started = fraction !== undefined;

  useEffect(() => {
    if (!started) return undefined;
    let open = true;
    const onRows = (done: number): boolean => {
      setFraction(done);
      return open;
    };
    exportCutSets(props, most, onRows).then(
      () => open && closeDialog(),
      (error: unknown) => setFailure(messageOf(error)),
    );
    return () => void (open = false);
  }, [started, props, most]);

  const start = (): false => {
    setFraction(0);
    return false;
  };
  return (
    <Dialog
      help="cutSets"
      title="Export the cut sets"
      description={cutSetNotes(props.result).join(' ')}
      submit={{ label: 'Export CSV', disabled: started, run: start }}
    >
      <SelectField
        label="Rows"
        hint={`As they are listed: by ${props.selection.sort}, with any filter. The file says what it leaves out.`}
        disabled={started}
        value={String(most)}
        options={limits.map((limit) => ({
          value: String(limit),
          label: limit < count ? `The first ${counted(limit, 'set')}` : 'All',
        }))}
        onChange={(limit) => setMost(Number(limit))}
      />
      {failure ? (
        <Banner tone="error">{failure}</Banner>
      ) : (
        started && <Progress label="Writing" fraction={fraction} />
      )}
    </Dialog>
  );
}
