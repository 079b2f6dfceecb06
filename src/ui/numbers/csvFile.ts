import { currentModel } from '../../store/document';
import { download, fileNameFor } from '../kit';

const BYTE_ORDER_MARK = '\ufeff';

/** A spreadsheet that is written in parts, and then downloaded. */
export class CsvFile {
  private readonly parts: Blob[] = [];
  private marked = false;

  async add(rows: readonly (readonly (string | number)[])[]): Promise<void> {
    const { writeTable } = await import('../../formats');
    const text = writeTable(rows);
    // A part that needs the mark passes it to the start of the file.
    const marked = text.startsWith(BYTE_ORDER_MARK);
    this.marked ||= marked;
    this.parts.push(new Blob([marked ? text.slice(1) : text]));
  }

  save(ending: string): void {
    const content = new Blob([this.marked ? BYTE_ORDER_MARK : '', ...this.parts]);
    download(fileNameFor(currentModel(), ending), content, 'text/csv');
  }
}
