import { InputError } from '../model/errors';
import { createModel } from '../model/model';
import type { Model } from '../model/types';
import { CODECS } from './codecs';
import { formatOf } from './detect';
import { baseName, stemOf } from './fileNames';
import { FORMATS, ownerOf, type Format } from './registry';
import { modelFromTable, parseEventTable, updateFromTable, type EventTable } from './table/read';
import { decodeText } from './text';
import type { OnProgress, Reading, SourceFile, TextFile } from './types';

export interface FilesReading extends Reading {
  /** What each file turned out to be, in the order given. */
  readonly formats: readonly Format[];
  /** Whether the model is `base` with changes, rather than a new one. */
  readonly amended: boolean;
  /** The events that tables with no structure updated. */
  readonly updated: readonly string[];
}

interface ReadOptions {
  /** The model to amend if the files hold no tree, but only event data, a design or a state machine. */
  readonly base?: Model;
  readonly onProgress?: OnProgress;
}

interface Input extends TextFile {
  readonly format: Format;
  readonly table?: EventTable;
}

function isTree({ format, table }: Input): boolean {
  return table ? table.structured : FORMATS[format].holds === 'tree';
}

const COMBINING = Object.values(FORMATS).filter((format) => format.holds === 'tree' && format.combines);

function readTree(trees: readonly Input[], companions: readonly Input[], onProgress?: OnProgress): Reading {
  const [first, rest] = [trees[0]!, trees.slice(1)];
  const { format } = first;
  const odd = rest.find((tree) => !COMBINING.includes(FORMATS[format]) || tree.format !== format);
  if (odd)
    throw new InputError(
      `This ${FORMATS[odd.format].title} file cannot be opened together with ${first.name}. Only ${COMBINING.map(({ title }) => `${title} files,`).join(' or ')} combine into one model.`,
      { file: odd.name },
    );
  if (first.table) return modelFromTable(first.table);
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
    return warnings.length > 0 ? [...new Set(warnings)] : undefined;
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

/**
 * Reads files as one model, whatever their encoding and extension: a tree, which may span Open-PSA
 * or SAPHIRE files, then any tables that update its events, a design and a state machine.
 */
export function readFiles(
  sources: readonly SourceFile[],
  { base, onProgress }: ReadOptions = {},
): FilesReading {
  if (sources.length === 0) throw new InputError('No file was given.');
  const decoded = sources.map(decodeText);
  const inputs = decoded.map((file): Input => {
    const format = formatOf(file);
    return {
      name: file.name,
      text: file.text,
      format,
      ...(format === 'table' && { table: parseEventTable(file) }),
    };
  });
  const trees = inputs.filter(isTree);
  const companions = companionsAmong(inputs, trees[0]);

  const updates = inputs.flatMap(({ table }) => (table && !table.structured ? table : []));
  const amended = trees.length === 0 && base !== undefined && (base.events.size > 0 || updates.length === 0);
  let start: Reading;
  if (trees.length > 0) start = readTree(trees, companions, onProgress);
  else if (amended) start = { model: base, notices: [] };
  else if (updates.length > 0) start = modelFromTable(updates.shift()!);
  else start = { model: createModel({ title: stemOf(inputs[0]!.name) }), notices: [] };

  let model = withWarnings(start, inputs);
  let notices = [...decoded.flatMap((file) => file.notices), ...start.notices];
  let updated: string[] = [];
  for (const table of updates) {
    const update = updateFromTable(table, model);
    model = update.model;
    notices = [...notices, ...update.notices];
    updated = [...new Set([...updated, ...update.updated])];
  }
  onProgress?.(1);
  return {
    model: withSources(model, inputs),
    notices,
    unfinished: start.unfinished,
    formats: inputs.map(({ format }) => format),
    amended,
    updated,
  };
}
