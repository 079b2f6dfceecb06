import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { adoptReading } from '../../api/reading';
import {
  EVIDENCE_EXTENSIONS,
  requireWritable,
  writeFile,
  writeResults,
  writeSheetSet,
  WRITTEN_EXTENSIONS,
} from '../../api/write/writeFile';
import { PAPER_NAMES, type Paper } from '../../diagram/paper';
import type { SourceFile } from '../../formats';
import type { FilesReading } from '../../formats/read';
import { extensionOf } from '../../formats/fileNames';
import { formatNamedBy } from '../../formats/registry';
import { InputError } from '../../model/errors';
import { spellList } from '../../model/words';
import { isSameFile, readModel, readSources, warnOf, writeOutput } from '../files';
import { choiceFlag, numberFlag, type AnalysisOptions } from '../options';
import { clearProgress, EXIT, tell } from '../output';
import { analyse } from '../run';
import { saveSheets } from '../sheets';
import { withTableFlags, type TableFlags } from '../tables';

interface Flags extends AnalysisOptions, TableFlags {
  readonly results?: boolean;
  readonly paper?: Paper;
}

/** Only a `.faultline` file is sure to hold all that it held when it is written again. */
function protectInputs(
  sources: readonly SourceFile[],
  { names, formats }: FilesReading,
  output: string,
): void {
  const at = sources.findIndex(({ name }) => isSameFile(name, output));
  const keepsAll =
    formats[names.indexOf(sources[at]?.name ?? '')] === 'faultline' && extensionOf(output) === '.faultline';
  if (at !== -1 && !keepsAll)
    throw new InputError(
      'This is also an input, and writing over it could lose some of what it holds. Choose another name.',
      { file: output },
    );
}

async function convert(paths: string[], options: Flags): Promise<void> {
  const { timeout, results, paper } = options;
  const inputs = paths.slice(0, -1);
  const output = paths.at(-1)!;
  const extension = extensionOf(output);
  if (inputs.length === 0)
    throw new InputError('Name the file to write too, as in: faultline convert tree.xml tree.faultline');
  requireWritable(output);
  if (results && formatNamedBy(output) !== 'workbook')
    throw new InputError(
      '--results writes a workbook, so end the name in .xlsx. For a report, end it in .html and leave the flag out.',
      { file: output },
    );
  if (paper && extension !== '.svg')
    throw new InputError('--paper writes sheets of SVG, so end the name in .svg.', { file: output });
  // `convert *.xml` would otherwise write over the last file of the model.
  if (inputs.length > 1 && inputs.every((input) => extensionOf(input) === extension) && existsSync(output))
    throw new InputError(
      'This exists, and looks like one more input. Name a new file last, or delete this one first.',
      { file: output },
    );

  const sources = readSources(inputs);
  const reading = await readModel(sources, options);
  protectInputs(sources, reading, output);
  const model = adoptReading(reading, inputs[0], tell);
  const written = await analyse(undefined, async (context) => {
    if (paper) return writeSheetSet(model, paper, context, timeout);
    return results ? writeResults(model, context, timeout) : writeFile(model, output, context, timeout);
  });
  clearProgress();
  if (!written) {
    process.exitCode = EXIT.unfinished;
    return;
  }
  warnOf(written.notices);
  if (Array.isArray(written.content))
    saveSheets(output, written.content, (file) => protectInputs(sources, reading, file));
  else writeOutput(output, written.content);
}

export function addConvert(program: Command): void {
  withTableFlags(program.command('convert <files...>'))
    .usage('[options] <input...> <output>')
    .description(
      `write a model as ${spellList(WRITTEN_EXTENSIONS, Infinity, 'or')}, by the extension of the last file`,
    )
    .option('--results', 'for .xlsx, run every analysis and add sheets of the results')
    .addOption(
      choiceFlag(
        '--paper <size>',
        'for .svg, write numbered sheets of this size, such as tree-01.svg',
        PAPER_NAMES,
      ),
    )
    .option(
      '--timeout <seconds>',
      `for ${spellList([...EVIDENCE_EXTENSIONS, '--results'])}, give up if an analysis takes longer than this`,
      numberFlag('a number of seconds above 0', (value) => value > 0),
    )
    .action(convert);
}
