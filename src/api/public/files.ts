import { z } from 'zod';
import { PAPER_NAMES } from '../../diagram/paper';
import { checkFileSize } from '../../formats/limits';
import { formatNamedBy } from '../../formats/registry';
import type { Bytes, Notice, SourceFile } from '../../formats/types';
import { InputError } from '../../model/errors';
import type { Model } from '../../model/types';
import type { Context, Message } from '../context';
import { adoptReading, tellNotices } from '../reading';
import { writeFile, writeResults, writeSheetSet } from '../write/writeFile';
import { checkedCopy } from './models';
import { contextFor, type Rules, type RunOptions } from './options';

export interface ModelFile {
  /** Its extension helps to tell the format, and messages name it. */
  readonly name: string;
  readonly content: string | Uint8Array | ArrayBuffer;
}

const FILES = z
  .array(
    z.object({
      name: z.string(),
      content: z.union([z.string(), z.instanceof(Uint8Array), z.instanceof(ArrayBuffer)]),
    }),
  )
  .min(1);

/** For tables and workbooks that do not explain themselves. */
export interface OpenOptions {
  /** What each header, or a column's letter, stands for: `{ Tag: 'name', D: 'rate (FIT)', Owner: 'ignore' }`. */
  readonly columns?: Readonly<Record<string, string>> | undefined;
  /** The type that each of a table's own words stands for: `{ LUB: 'or' }`. */
  readonly types?: Readonly<Record<string, string>> | undefined;
  /** The only sheets to read. */
  readonly sheets?: readonly string[] | undefined;
  /** Adds the rows of data that name no event, as events. */
  readonly addRows?: boolean | undefined;
}

const WORDS = z.record(z.string(), z.string()).describe('an object whose values are text');

const OPEN_RULES: Rules<OpenOptions> = {
  columns: WORDS,
  types: WORDS,
  sheets: z.array(z.string()).describe('a list of names'),
  addRows: z.boolean().describe('true or false'),
};

function turned(meanings: OpenOptions['columns'] = {}): (readonly [string, string])[] {
  return Object.entries(meanings).map(([word, meaning]) => [meaning, word]);
}

function sourceOf({ name, content }: ModelFile): SourceFile {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content);
  checkFileSize(name, bytes.length);
  return { name, bytes };
}

/** Half a model or half a file is of no use, so a stop is thrown. */
function stopped({ signal }: Context, message: string | undefined): never {
  signal.throwIfAborted();
  throw new Error(message);
}

/** Reads one model from files in any format that Faultline reads. */
export async function openModel(
  files: readonly ModelFile[],
  options: OpenOptions & RunOptions = {},
): Promise<Model> {
  const context = contextFor<OpenOptions>(options, OPEN_RULES);
  if (!FILES.safeParse(files).success)
    throw new InputError(
      'Give a list of one or more files, each with a "name" and with text or bytes as its "content".',
    );
  const { queues, signal, onProgress, onMessage } = context;
  const outcome = await queues.main.run(
    'files',
    'readSources',
    {
      sources: files.map(sourceOf),
      choices: {
        columns: turned(options.columns),
        types: turned(options.types),
        sheets: options.sheets,
        addRows: options.addRows,
      },
    },
    { signal, onUpdate: (fraction) => onProgress?.({ activity: 'Reading', fraction }) },
  );
  if (outcome.status === 'refused') throw outcome.error;
  if (outcome.status !== 'done') return stopped(context, outcome.message);
  return adoptReading(outcome.value, files[0]?.name, onMessage);
}

async function contentOf<Content>(
  context: Context,
  write: (context: Context) => Promise<{ content: Content; notices: readonly Notice[] } | undefined>,
): Promise<Content> {
  let last: Message | undefined;
  const onMessage = (message: Message): void => {
    last = message;
    context.onMessage?.(message);
  };
  const written = await write({ ...context, onMessage });
  if (!written) return stopped(context, last?.text);
  tellNotices(written.notices, context.onMessage);
  return written.content;
}

/** The text for a file of this name, whose extension chooses the format. Nothing is written to disk. */
export async function writeModel(model: Model, fileName: string, options: RunOptions = {}): Promise<string> {
  const context = contextFor<object>(options, {});
  if (typeof fileName !== 'string')
    throw new InputError('Give a file name, such as "plant.xml", to choose the format.');
  if (formatNamedBy(fileName) === 'workbook')
    throw new InputError('A workbook is not text. Call writeWorkbook for its bytes.', { file: fileName });
  return (await contentOf(context, (own) => writeFile(checkedCopy(model), fileName, own))) as string;
}

export interface SheetsOptions {
  /** A4, unless it is given. */
  readonly paper?: 'a4' | 'a3' | 'letter' | undefined;
}

/** The annotated diagram on numbered sheets: the SVG of each, in order. Nothing is written to disk. */
export async function writeSheets(model: Model, options: SheetsOptions & RunOptions = {}): Promise<string[]> {
  const context = contextFor<SheetsOptions>(options, {
    paper: z.enum(PAPER_NAMES).describe('"a4", "a3" or "letter"'),
  });
  return contentOf(context, (own) => writeSheetSet(checkedCopy(model), options.paper ?? 'a4', own));
}

export interface WorkbookOptions {
  /** Runs every analysis, and adds sheets of the results. */
  readonly results?: boolean | undefined;
}

/** The bytes of an `.xlsx` file. Nothing is written to disk. */
export async function writeWorkbook(
  model: Model,
  options: WorkbookOptions & RunOptions = {},
): Promise<Uint8Array> {
  const context = contextFor<WorkbookOptions>(options, { results: z.boolean().describe('true or false') });
  const copy = checkedCopy(model);
  if (options.results) return contentOf(context, (own) => writeResults(copy, own));
  return (await contentOf(context, (own) => writeFile(copy, 'model.xlsx', own))) as Bytes;
}
