// What can be done to the selected cells. Each is one undo step.
import { listNames } from '../../formats/notices';
import { readPastedTable } from '../../formats/table/paste';
import { deleteEvents } from '../../model/edits/remove';
import { InputError } from '../../model/errors';
import { eventNamed } from '../../model/model';
import { counted } from '../../model/words';
import { currentModel, edit } from '../../store/document';
import { notify, type NoticeAction } from '../../store/notices';
import { copyBlock, copyTable, isTable, parseBlock, placeBlock } from './blocks';
import { cellText, TITLES, type Column } from './columns';
import { currentSheet, moveTo, selectRows, useTable } from './table';
import { holds, writeCells, type Cells, type Writes } from './writeCells';

/** Gives the error if the cells are refused, in which case nothing has changed. */
function write(label: string, writes: () => Writes): InputError | undefined {
  const { model, rows, columns, range, cursor, corner } = currentSheet();
  try {
    const { model: next, renamed, skipped, remodelled } = writeCells(model, writes());
    edit(label, () => next);
    if (renamed.size > 0 && cursor && corner) {
      const now = (name: string): string => renamed.get(name) ?? name;
      selectRows(range.names.map(now), now(rows[cursor.row]!), {
        name: now(rows[corner.row]!),
        column: columns[corner.column]!,
      });
    }
    if (skipped.length > 0)
      notify('warning', `Left out, as their type has no such value: ${listNames(skipped)}.`);
    if (remodelled.length > 0)
      notify('warning', `The new values replace the event model of ${listNames(remodelled)}.`);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function warnOf(refusal: InputError | undefined): void {
  if (refusal) notify('warning', `${refusal.message} Nothing was changed.`);
}

export function writeAll(label: string, names: readonly string[], cells: Cells): InputError | undefined {
  return write(label, () => new Map(names.map((name) => [name, cells])));
}

export function editLabel(column: Column): string {
  return column === 'name' ? 'Rename' : `Change “${TITLES[column]}”`;
}

/** Opens the editor on the cursor's cell, on its text or else on what has been typed. */
export function startEditing(typed?: string): void {
  const { model, rows, columns, cursor } = currentSheet();
  if (!cursor) return;
  const [name, column] = [rows[cursor.row]!, columns[cursor.column]!];
  if (holds(eventNamed(model, name), column)) return useTable.setState({ editing: { name, column, typed } });
  const reason =
    column === 'uses'
      ? 'Inputs are changed on the diagram.'
      : column === 'k'
        ? 'Only a k-of-n gate has a k.'
        : `Only basic and undeveloped events ${column === 'latent' ? 'can be latent' : 'have a probability of their own'}.`;
  notify('info', reason);
}

export function clearCells(label = 'Clear cells'): void {
  const { names, columns } = currentSheet().range;
  warnOf(writeAll(label, names, Object.fromEntries(columns.map((column) => [column, '']))));
}

/** Copies the top selected row into the others, or into a single row the one above it. */
export function fillDown(): void {
  const { model, rows, range, cursor } = currentSheet();
  const source = range.names.length > 1 ? range.names[0] : cursor && rows[cursor.row - 1];
  if (source === undefined) return;
  const event = eventNamed(model, source);
  const columns = range.columns.filter((column) => column !== 'name');
  const cells = Object.fromEntries(columns.map((column) => [column, cellText(model, event, column)]));
  warnOf(
    writeAll(
      'Fill down',
      range.names.filter((name) => name !== source),
      cells,
    ),
  );
}

export function deleteRows(): void {
  const { range, cursor } = currentSheet();
  if (cursor && edit('Delete events', (it) => deleteEvents(it, range.names))) moveTo(cursor);
}

export function selectedText(): string {
  const { model, range } = currentSheet();
  return copyBlock(model, range);
}

/** Copies the selected rows, or with fewer than two of them all that are shown. */
export async function copyWithHeaders(): Promise<void> {
  const { model, rows, range } = currentSheet();
  const names = range.names.length > 1 ? range.names : rows;
  try {
    await navigator.clipboard.writeText(copyTable(model, names));
    notify('success', `Copied ${counted(names.length, 'row')} with headers.`);
  } catch {
    notify(
      'warning',
      'The browser keeps its clipboard from this button. Select cells and copy them by key, or export the table.',
    );
  }
}

async function preview(text: string): Promise<unknown> {
  return (await import('../files/open')).openFiles([new File([text], 'Pasted table')]);
}

const addition = (text: string): NoticeAction => ({ label: 'Add its rows…', run: () => void preview(text) });

function pasteTable(text: string): void {
  const reading = readPastedTable(text, currentModel());
  if (!reading) return void preview(text);
  const { model, notices, structured, updated, strangers } = reading;
  if (structured)
    return notify('info', 'This table has inputs or parents, so it is a tree of its own.', {
      label: 'Open it',
      run: () => void preview(text),
    });
  edit('Paste a table', () => model);
  const summary = [
    `Updated ${counted(updated.length, 'event')} by name.`,
    ...notices.map(({ message }) => message),
  ];
  notify(
    notices.some(({ affectsResults }) => affectsResults) ? 'warning' : 'success',
    summary.join(' '),
    strangers.length > 0 ? addition(text) : undefined,
  );
}

export function paste(text: string): void {
  const { model, rows, range, cursor } = currentSheet();
  if (text === '') return;
  const block = parseBlock(text);
  const isNamed = isTable(model, block, range.columns[0]);
  try {
    if (isNamed) pasteTable(text);
    else if (cursor) warnOf(write('Paste cells', () => placeBlock(model, rows, range, block)));
    else notify('info', 'Choose the cell to paste at, or paste a table with headers.');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (isNamed)
      notify('warning', `${error.message} Nothing was changed.`, { ...addition(text), label: 'Preview…' });
    else warnOf(error);
  }
}
