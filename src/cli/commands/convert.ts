import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { applyUpdates, isSettled, unchecked } from '../../analysis/check/results';
import type { CheckUpdate, GoalCheck } from '../../analysis/check/types';
import { sheetResults } from '../../analysis/doubts/sheet';
import { UNFINISHED_SEARCH } from '../../analysis/doubts/wording';
import { renderSvg } from '../../diagram/svg';
import { modelMetadata, readFiles, type SourceFile } from '../../formats';
import { extensionOf } from '../../formats/fileNames';
import { reopeningNotices } from '../../formats/limits';
import type { Writing } from '../../formats/types';
import { MODEL_EXTENSIONS, writeModel } from '../../formats/write';
import { today } from '../../model/date';
import { InputError } from '../../model/errors';
import { goalsOf } from '../../model/graph';
import type { Model } from '../../model/types';
import { spellList } from '../../model/words';
import { searchDoubts } from '../doubts';
import { isSameFile, readSources, warnOf, warnOfReading, writeOutput } from '../files';
import { numberFlag, type AnalysisOptions } from '../options';
import { clearProgress, EXIT, showProgress, warn } from '../output';
import { queue, valueOf } from '../run';

/** Runs an analysis, and so gives nothing if that is stopped. */
type Evidence = (model: Model, timeoutSeconds: number | undefined) => Promise<Writing | undefined>;

const diagram: Evidence = async (model, timeoutSeconds) => {
  const tops = goalsOf(model);
  const updates: CheckUpdate[] = [];
  const results = (): GoalCheck[] => applyUpdates(tops.map(unchecked), updates);
  const options = { timeoutSeconds, onUpdate: (update: CheckUpdate) => void updates.push(update) };
  let outcome = await queue.run('check', 'check', { model, tops }, options);
  if (outcome.status === 'done')
    outcome = await queue.run('check', 'confirm', { model, goals: results().filter(isSettled) }, options);
  if (outcome.status !== 'done') return valueOf<undefined>(outcome);
  const search = await searchDoubts(model, results(), timeoutSeconds);
  clearProgress();
  if (!search.complete) {
    warn(`unfinished: ${UNFINISHED_SEARCH}`);
    return undefined;
  }
  const { svg } = renderSvg(model, {
    date: today(),
    ...sheetResults(model, results(), search),
    metadata: modelMetadata(model),
  });
  return { text: svg, notices: reopeningNotices(svg) };
};

const report: Evidence = async (model, timeoutSeconds) => {
  const job = queue.run(
    'report',
    'write',
    { model, date: today() },
    { timeoutSeconds, onUpdate: ({ activity }) => showProgress(activity) },
  );
  const text = valueOf(await job);
  clearProgress();
  return text === undefined ? undefined : { text, notices: [] };
};

const script: Evidence = async (model, timeoutSeconds) =>
  valueOf(await queue.run('check', 'smtLib', model, { timeoutSeconds }));

const EVIDENCE = new Map([
  ['.svg', diagram],
  ['.smt2', script],
  ['.html', report],
]);

/** Only a `.faultline` file is sure to hold all that it held when it is written again. */
function protectInputs(sources: readonly SourceFile[], formats: readonly string[], output: string): void {
  const at = sources.findIndex(({ name }) => isSameFile(name, output));
  const keepsAll = formats[at] === 'faultline' && extensionOf(output) === '.faultline';
  if (at !== -1 && !keepsAll)
    throw new InputError(
      'This is also an input, and writing over it could lose some of what it holds. Choose another name.',
      { file: output },
    );
}

async function convert(paths: string[], { timeout }: AnalysisOptions): Promise<void> {
  const inputs = paths.slice(0, -1);
  const output = paths.at(-1)!;
  const extension = extensionOf(output);
  if (inputs.length === 0)
    throw new InputError('Name the file to write too, as in: faultline convert tree.xml tree.faultline');
  const extensions = [...MODEL_EXTENSIONS, ...EVIDENCE.keys()];
  if (!extensions.includes(extension))
    throw new InputError(`The extension chooses the format. Faultline writes ${spellList(extensions)}.`, {
      file: output,
    });
  // `convert *.xml` would otherwise write over the last file of the model.
  if (inputs.length > 1 && inputs.every((input) => extensionOf(input) === extension) && existsSync(output))
    throw new InputError(
      'This exists, and looks like one more input. Name a new file last, or delete this one first.',
      { file: output },
    );

  const sources = readSources(inputs);
  const reading = readFiles(sources);
  const { model, formats } = reading;
  protectInputs(sources, formats, output);
  warnOfReading(reading);
  const evidence = EVIDENCE.get(extension);
  const written = evidence ? await evidence(model, timeout) : writeModel(model, output);
  if (!written) {
    process.exitCode = EXIT.unfinished;
    return;
  }
  warnOf(written.notices);
  writeOutput(output, written.text);
}

export function addConvert(program: Command): void {
  program
    .command('convert <files...>')
    .usage('[options] <input...> <output>')
    .description(
      'write a model as .faultline, .xml, .dft, .csv, .tsv, .svg, .smt2 or .html, by the extension of the last file',
    )
    .option(
      '--timeout <seconds>',
      'for .svg, .smt2 and .html, give up if an analysis takes longer than this',
      numberFlag('a number of seconds above 0', (value) => value > 0),
    )
    .action(convert);
}
