import { existsSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { Command } from 'commander';
import type { DerivedTree, Study } from '../../derive/design/derive';
import type { DesignFinding } from '../../derive/design/language/types';
import { withDerivedTrees } from '../../derive/design/merge';
import { spellArrow } from '../../derive/design/views/impact';
import { spellFinding } from '../../derive/design/words';
import { decodeText, readFiles, writeModel } from '../../formats';
import { extensionOf } from '../../formats/fileNames';
import { MODEL_EXTENSIONS } from '../../formats/write';
import { outdatedWarning } from '../../model/caveats';
import { InputError, placed } from '../../model/errors';
import { createModel } from '../../model/model';
import type { Model } from '../../model/types';
import { counted, spellList } from '../../model/words';
import { readSource, warnOf, writeOutput } from '../files';
import { analysisCommand, wholeNumber, type AnalysisOptions } from '../options';
import { EXIT, print, printJson, showProgress, warn } from '../output';
import { queue, valueOf } from '../run';

interface DeriveOptions extends AnalysisOptions {
  readonly analysis?: string;
  readonly output?: string;
  readonly limit?: number;
}

const LISTED = { text: 50, json: 100_000 };

const isSaved = (file: string): boolean => extensionOf(file) === '.faultline';

/** Unlike `loadModel`, this does not warn of trees that are about to be derived again. */
const readSaved = (file: string): Model => readFiles([readSource(file)]).model;

/** The design's text, and the model that holds it if the file is one. */
function loadDesign(file: string): { source: string; model?: Model } {
  if (!isSaved(file)) {
    const { text, notices } = decodeText(readSource(file));
    warnOf(notices);
    return { source: text };
  }
  const model = readSaved(file);
  if (!model.design) throw new InputError('This model has no design.', { file });
  return { source: model.design.source, model };
}

/** A file that was derived before is updated, so that the probabilities and notes in it stay. */
function earlierOutput(output: string): Model | undefined {
  const model =
    isSaved(output) && existsSync(output) && readSource(output).bytes.length > 0
      ? readSaved(output)
      : undefined;
  return model?.design?.derived.length ? model : undefined;
}

function writeTrees(
  output: string,
  base: Model,
  source: string,
  trees: readonly DerivedTree[],
  findings: readonly DesignFinding[],
): void {
  const model = withDerivedTrees(
    { ...base, design: { source, derived: base.design?.derived ?? [] } },
    source,
    trees,
    findings,
  );
  const { text, notices } = writeModel(model, output);
  writeOutput(output, text);
  warnOf(notices);
  const outdated = outdatedWarning(model);
  if (outdated) warn(`warning: ${placed(outdated, { file: output })}`);
}

/** What was found, also where time ran out. A mistake in the design is thrown. */
async function runStudy(
  file: string,
  source: string,
  { analysis, timeout }: DeriveOptions,
): Promise<{ study: Study; finished: boolean }> {
  let partial: Study = { findings: [], outcomes: [] };
  const onUpdate = (update: Study): void => {
    partial = update;
    showProgress(`${counted(update.outcomes.length, 'tree')} derived`);
  };
  const outcome = await queue.run(
    'design',
    'study',
    { source, analysis },
    { onUpdate, timeoutSeconds: timeout },
  );
  if (outcome.status === 'refused')
    throw new InputError(outcome.error.reason, { ...outcome.error.place, file });
  const whole = valueOf(outcome);
  if (whole?.outcomes.length === 0) {
    throw new InputError(
      'The design has no analysis. Add one, as in: analysis name : Class.mode given expression;',
      { file },
    );
  }
  const study = whole ?? partial;
  const failures = study.outcomes.filter((it) => 'error' in it);
  const mistake = failures.find(({ undecided }) => !undecided)?.error;
  if (mistake) throw new InputError(mistake.message, { ...mistake.at, file });
  for (const { error } of failures) warn(`unfinished: ${placed(error.message, { ...error.at, file })}`);
  return { study, finished: whole !== undefined && failures.length === 0 };
}

function printTree(
  { analysis, events, impact, fallback }: DerivedTree,
  count: bigint,
  cutSets: readonly (readonly string[])[],
): void {
  print(`${analysis}: ${counted(count, 'minimal cut set')}; the tree has ${counted(events.length, 'event')}`);
  if (impact.compose?.arrows.length && !fallback)
    print(`  Impact: ${impact.compose.arrows.map(spellArrow).join('; ')}`);
  for (const set of cutSets) print(`  {${set.join(', ')}}`);
  if (count > cutSets.length)
    print(`  ${(count - BigInt(cutSets.length)).toLocaleString('en-US')} not listed; --limit lists more.`);
}

async function derive(file: string, options: DeriveOptions): Promise<void> {
  const { output, json, timeout, limit = json ? LISTED.json : LISTED.text } = options;
  if (output !== undefined && !MODEL_EXTENSIONS.includes(extensionOf(output))) {
    throw new InputError(
      `The extension chooses the format: ${spellList(MODEL_EXTENSIONS, Infinity, 'or')}.`,
      { file: output },
    );
  }
  const started = performance.now();
  const secondsLeft = (): number | undefined =>
    timeout && Math.max(0.1, Math.round(timeout * 10 - (performance.now() - started) / 100) / 10);
  const { source, model } = loadDesign(file);
  const { study, finished } = await runStudy(file, source, options);
  const trees = study.outcomes.filter((it) => 'events' in it);
  const describe = (finding: DesignFinding): string => placed(spellFinding(finding), { ...finding.at, file });
  const warnings = [...study.findings, ...trees.flatMap(({ findings }) => findings)].map(describe);
  for (const warning of warnings) warn(`warning: ${warning}`);
  if (output !== undefined && finished) {
    writeTrees(
      output,
      model ?? earlierOutput(output) ?? createModel({ title: basename(file, extname(file)) }),
      source,
      trees,
      study.findings,
    );
  } else if (output !== undefined) warn(`${output} was not written.`);

  const goals = [];
  for (const tree of trees) {
    const sets = valueOf(
      await queue.run('design', 'cutSets', { events: tree.events, limit }, { timeoutSeconds: secondsLeft() }),
    );
    if (!sets) break;
    goals.push({ top: tree.analysis, ...sets, fallback: tree.fallback ?? null });
    if (!json) printTree(tree, sets.count, sets.cutSets);
  }
  const complete = finished && goals.length === trees.length;
  if (json) printJson({ goals, warnings, complete });
  process.exitCode = complete ? EXIT.done : EXIT.unfinished;
}

export function addDerive(program: Command): void {
  analysisCommand(
    program,
    'derive <design>',
    'derive fault trees from a design: an .interactors file, or a model that holds one',
  )
    .option('--analysis <name>', 'derive only this analysis')
    .option(
      '-o, --output <tree>',
      'write the trees to a file; a .faultline file that was derived before is updated',
    )
    .option(
      '--limit <n>',
      `list at most this many cut sets of each tree (default: ${LISTED.text}, or ${LISTED.json} with --json)`,
      wholeNumber,
    )
    .action(derive);
}
