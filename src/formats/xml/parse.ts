import { SaxesParser } from 'saxes';
import { InputError, type Place } from '../../model/errors';
import { MAX_NESTING } from '../limits';
import { lineAt } from '../text';
import type { OnProgress, TextFile } from '../types';

export interface XmlElement {
  /** Without a namespace prefix. */
  readonly tag: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: XmlElement[];
  text: string;
  readonly file: string;
  /** Where the start tag begins. */
  readonly line: number;
}

const CHUNK = 1 << 18;

/** More than any real file within the size limit has, and few enough to fit in memory. */
const MAX_ELEMENTS = 4_000_000;

export function placeOf({ file, line }: XmlElement): Place {
  return { file, line };
}

export function errorAt(element: XmlElement, reason: string): InputError {
  return new InputError(reason, placeOf(element));
}

/** The parser's terse complaint, with what is needed to mend it. */
function explain(complaint: string, open: XmlElement | undefined): string {
  const opened = open && `<${open.tag}> from line ${open.line}`;
  if (complaint.startsWith('unexpected close tag') && opened) return `this end tag does not close ${opened}`;
  if (complaint.startsWith('unclosed tag') && opened) return `the file ends before ${opened} is closed`;
  if (complaint.includes('entity'))
    return `${complaint}; write "&" as "&amp;". Entities of a DOCTYPE are not expanded`;
  return complaint;
}

interface XmlOptions {
  readonly onProgress?: OnProgress;
  /** Which children of the root to keep. The others are only checked. */
  readonly keep?: (tag: string) => boolean;
}

/** The root element. Nothing is ever fetched or expanded: only XML's own five entities are known. */
export function parseXml({ name: file, text }: TextFile, { onProgress, keep }: XmlOptions = {}): XmlElement {
  // A blank line before the declaration is not well-formed, but is common and harmless.
  const start = Math.max(0, text.search(/\S/));
  const skipped = lineAt(text, start) - 1;
  const parser = new SaxesParser();
  const open: XmlElement[] = [];
  let root: XmlElement | undefined;
  let closed: XmlElement | undefined;
  let line = 1;
  let count = 0;

  parser.on('error', ({ message }) => {
    const complaint = message.replace(/^\d+:\d+: /, '').replace(/\.$/, '');
    const subject = complaint.startsWith('unexpected close tag') ? closed : open.at(-1);
    const place = { file, line: parser.line + skipped, column: parser.column || undefined };
    throw new InputError(`Malformed XML: ${explain(complaint, subject)}.`, place);
  });
  parser.on('opentagstart', () => {
    // The parser has read one character past the name, which may have been a line end.
    line = parser.line + skipped - (parser.column === 0 ? 1 : 0);
  });
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length === MAX_NESTING)
      throw new InputError(`Elements nest deeper than the limit of ${MAX_NESTING} levels.`, { file, line });
    if (++count > MAX_ELEMENTS)
      throw new InputError(`The file has over ${MAX_ELEMENTS} elements, which is the limit.`, { file, line });
    const element = {
      tag: name.slice(name.indexOf(':') + 1),
      attributes,
      children: [],
      text: '',
      file,
      line,
    };
    root ??= element;
    if (open.length !== 1 || !keep || keep(element.tag)) open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('closetag', () => {
    closed = open.pop();
  });
  const addText = (piece: string): void => {
    const element = open.at(-1);
    if (element && (element.text !== '' || /\S/.test(piece))) element.text += piece;
  };
  parser.on('text', addText);
  parser.on('cdata', addText);

  for (let at = start; at < text.length; at += CHUNK) {
    parser.write(text.slice(at, at + CHUNK));
    onProgress?.(Math.min(1, (at + CHUNK) / text.length));
  }
  parser.close();
  if (!root) throw new InputError('Malformed XML: there is no root element.', { file, line: 1 });
  return root;
}
