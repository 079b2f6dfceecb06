import { InputError } from '../model/errors';
import { createModel } from '../model/model';
import type { Model } from '../model/types';
import type { Source } from './archive/unpack';
import { CODECS } from './codecs';
import { formatOf } from './detect';
import { baseName, stemOf } from './fileNames';
import { FORMATS, ownerOf, type Format } from './registry';
import type { TableChoices, TableSummary } from './table/choices';
import { gridOf, readTables, type TablesOptions, type TablesReading } from './table/read';
import { rowsNotices, type RowsReport } from './table/rowsReport';
import type { Grid } from './table/rows';
import { TableSet } from './table/tableSet';
import { decodeText } from './text';
import type { Notice, OnProgress, Reading, TextFile } from './types';

export interface FilesReading extends Reading {
  /** Each file and what it turned out to be, in the order given. An archive stands here as its files. */
  readonly names: readonly string[];
  readonly formats: readonly Format[];
  /** Whether the model is `base` with changes, rather than a new one. */
  readonly amended: boolean;
  /** Absent if there was no table. */
  readonly rows?: RowsReport;
  /** What a graft has added at its top. */
  readonly tops?: readonly string[];
}

export interface ReadOptions {
  /** The model to amend if the files hold no tree, but only event data, a design or a state machine. */
  readonly base?: Model | undefined;
  /** The files are pasted rows, which go into `base`. */
  readonly graft?: TablesOptions['graft'];
  readonly choices?: TableChoices | undefined;
  readonly onProgress?: OnProgress;
  /** Is told how the tables were taken, even if they are then refused. */
  readonly onTables?: (tables: readonly TableSummary[]) => void;
}

interface Input extends TextFile {
  readonly format: Format;
  readonly grids: readonly Grid[];
  readonly notices: readonly Notice[];
}

function inputOf(source: Source, { choices, graft }: ReadOptions): Input {
  const { name, notices = [] } = source;
  if ('sheets' in source) return { name, text: '', format: 'workbook', grids: source.sheets, notices };
  const file = decodeText(source);
  const format = graft ? 'table' : formatOf(file);
  const grids = format === 'table' ? [gridOf(file, choices)] : [];
  return { name, text: file.text, format, grids, notices: [...notices, ...file.notices] };
}

const COMBINING = Object.values(FORMATS).filter((format) =>
  format.holds !== 'tree' ? format.holds === 'rows' : format.combines,
);

function notTogether(odd: Input, first: Input): InputError {
  if (odd.format === 'svg' && first.format === 'svg')
    return new InputError(
      'Open one diagram at a time. Of a set of sheets, the first holds the whole model.',
      { file: odd.name },
    );
  return new InputError(
    `This ${FORMATS[odd.format].title} file cannot be opened together with ${first.name}. A tree may be spread only over files of one of these kinds: ${COMBINING.map(({ title }) => title).join(', ')}.`,
    { file: odd.name },
  );
}

function readTree(
  [first, ...rest]: readonly [Input, ...Input[]],
  companions: readonly Input[],
  onProgress?: OnProgress,
): Reading {
  const { format } = first;
  const odd = rest.find((tree) => !COMBINING.includes(FORMATS[format]) || tree.format !== format);
  if (odd) throw notTogether(odd, first);
  return CODECS[format].read!([first, ...rest], { companions, onProgress });
}

function companionsAmong(inputs: readonly Input[], tree: Input | undefined): Input[] {
  const companions = inputs.filter(({ format }) => ownerOf(format));
  const stray = companions.find(({ format }) => ownerOf(format) !== tree?.format);
  if (!stray) return companions;
  const [extension] = FORMATS[ownerOf(stray.format)!].extensions;
  throw new InputError(
    `This holds ${FORMATS[stray.format].title} but no logic. Open it together with its ${extension.toUpperCase()} file.`,
    { file: stray.name },
  );
}

/** A tree that was read in part could pass for safe, so the model remembers why, wherever it is saved. */
function withWarnings({ model, notices }: Reading, inputs: readonly Input[]): Model {
  const [importWarnings, dataWarnings] = [false, true].map((ofNumbers) => {
    const warnings = notices
      .filter(({ affectsResults, numbersOnly = false }) => affectsResults && numbersOnly === ofNumbers)
      .map(({ message }) =>
        inputs.reduce((text, { name }) => text.replaceAll(name, () => baseName(name)), message),
      );
    const earlier = (ofNumbers ? model.dataWarnings : model.importWarnings) ?? [];
    return warnings.length > 0 ? [...new Set([...earlier, ...warnings])] : undefined;
  });
  return { ...model, ...(importWarnings && { importWarnings }), ...(dataWarnings && { dataWarnings }) };
}

function withSources(model: Model, inputs: readonly Input[]): Model {
  const [design, behaviour] = (['design', 'behaviour'] as const).map((kind) => {
    const [file, second] = inputs.filter(({ format }) => format === kind);
    if (second)
      throw new InputError(`A model holds one ${FORMATS[kind].title.toLowerCase()}, but this is a second.`, {
        file: second.name,
      });
    return file?.text;
  });
  return {
    ...model,
    // Trees derived from an earlier design stay on record, so that they show as out of date.
    ...(design !== undefined && { design: { source: design, derived: model.design?.derived ?? [] } }),
    ...(behaviour !== undefined && { behaviour: { source: behaviour } }),
  };
}

function applyTables(
  inputs: readonly Input[],
  model: Model | undefined,
  options: ReadOptions,
): TablesReading {
  const { choices = {}, graft, onTables } = options;
  const set = new TableSet(
    inputs.flatMap(({ grids }) => grids),
    choices,
    model?.events.keys() ?? [],
  );
  try {
    return readTables(set, { model, addRows: choices.addRows, graft });
  } finally {
    onTables?.(set.summaries());
  }
}

/**
 * Reads files as one model, whatever their encoding and extension: a tree, which may span several files, then any
 * tables that update its events, a design and a state machine. Workbooks and archives go through `unpack` first.
 */
export function readFiles(sources: readonly Source[], options: ReadOptions = {}): FilesReading {
  const { base, graft, choices = {}, onProgress } = options;
  if (sources.length === 0) throw new InputError('No file was given.');
  const inputs = sources.map((source) => inputOf(source, options));
  const [first, ...rest] = inputs.filter(({ format }) => FORMATS[format].holds === 'tree');
  const companions = companionsAmong(inputs, first);
  const tabular = inputs.find(({ format }) => FORMATS[format].holds === 'rows');
  const read = first && readTree([first, ...rest], companions, onProgress);
  const tree = read && { ...read, notices: read.notices.filter(({ lacksData }) => !(lacksData && tabular)) };
  const ofFiles = inputs.flatMap(({ notices }) => notices);
  if (!tabular && [choices.columns, choices.types, choices.sheets].some((said) => said?.length))
    throw new InputError('Columns, types or sheets were named, but none of the files is a table.');

  const open = tabular && !graft && base?.events.size === 0 ? undefined : base;
  const given = tree?.model ?? open;
  const tables = tabular && applyTables(inputs, given, options);
  if (first && tables?.isNew) throw notTogether(tabular!, first);
  onProgress?.(1);
  const model = tables?.model ?? given ?? createModel({ title: stemOf(inputs[0]!.name) });
  const ofTree = [...ofFiles, ...(tree?.notices ?? [])];
  const isUpdate = tables && !tables.isNew;
  return {
    model: withSources(
      withWarnings({ model, notices: [...ofTree, ...(tables?.lasting ?? [])] }, inputs),
      inputs,
    ),
    notices: [
      ...ofTree,
      ...(tables?.notices ?? []),
      ...(isUpdate && !choices.previewed ? rowsNotices(tables.rows) : []),
    ],
    unfinished: (tree ?? tables)?.unfinished,
    names: inputs.map(({ name }) => name),
    formats: inputs.map(({ format }) => format),
    amended: !tree && given !== undefined && !tables?.isNew,
    ...(tables && { rows: tables.rows, tops: tables.tops }),
  };
}
