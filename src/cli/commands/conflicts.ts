import type { Command } from 'commander';
import {
  pairKey,
  SEARCH_SECONDS,
  withPriorities,
  type Pair,
  type Resolution,
} from '../../analysis/measures/resolve/types';
import {
  headline,
  isChecked,
  mendedTogether,
  NEW_VIOLATION,
  pairText,
  priorityText,
  remainderText,
  resolveCaveats,
} from '../../analysis/measures/resolve/wording';
import { resolveIn, type ConflictsOptions } from '../../api/measures/resolveModel';
import { conflictCaveats, conflictsResult } from '../../api/measures/result';
import { writeModelFile } from '../../formats';
import { extensionOf } from '../../formats/fileNames';
import { InputError } from '../../model/errors';
import { conflictsOf } from '../../model/measures/found';
import { clashText, quotedMeasure } from '../../model/measures/words';
import type { Model } from '../../model/types';
import { counted, spellList } from '../../model/words';
import { loadModel, warnOf, writeOutput } from '../files';
import { analysisCommand, numberFlag, type AnalysisOptions } from '../options';
import { EXIT, listing, printJson, printParagraphs, warn } from '../output';
import { analyseModel } from '../run';
import { withTableFlags, type TableFlags } from '../tables';

interface Flags extends AnalysisOptions, TableFlags, ConflictsOptions {
  readonly output?: string;
}

function conflictLines(model: Model): string[] {
  const [conflicts, caveats] = [conflictsOf(model), conflictCaveats(model)];
  const count = `${caveats.length > 0 ? 'At least ' : ''}${counted(conflicts.length, 'conflict')}`;
  const none = caveats.length > 0 ? 'No conflict found so far' : 'No conflict';
  return [
    `${conflicts.length > 0 ? count : none} among ${counted(model.measures!.length, 'measure')}.`,
    ...listing(conflicts, (conflict) => {
      const members = spellList(conflict.measures.map((measure) => quotedMeasure(model, measure)));
      const alone = conflict.measures.length === 1 ? ' alone, whose demand cannot be met' : '';
      return [`  - ${members}${alone}`, `    ${clashText(model, conflict)}`];
    }),
    ...caveats.map((caveat) => `  ! ${caveat}`),
  ];
}

function resolutionParagraphs(model: Model, resolution: Resolution): string[][] {
  const { before, after, priorities } = resolution;
  const mending = (lead: string, pairs: readonly Pair[]): string[] => [
    ...listing(pairs, (pair) => [`${lead} ${pairText(model, pair)}`]),
  ];
  const old = new Set(before.map(pairKey));
  const remaining = listing(after, (pair) => [
    `  - ${pairText(model, pair)}${old.has(pairKey(pair)) ? '' : `, ${NEW_VIOLATION}`}`,
  ]);
  return [
    [
      headline(resolution),
      ...priorities.flatMap((it) => [`  + ${priorityText(model, it)}`, ...mending('    mends', it.mends)]),
      ...mending('  Together they mend', mendedTogether(resolution)),
    ],
    after.length > 0 ? [remainderText(model, resolution), ...remaining] : [],
  ];
}

async function conflicts(files: string[], options: Flags): Promise<void> {
  const { output, json, timeout } = options;
  if (output !== undefined && extensionOf(output) !== '.faultline')
    throw new InputError(
      'The model is written as a .faultline file. faultline convert gives other formats.',
      {
        file: output,
      },
    );
  const read = await loadModel(files, options);
  const [model, resolved] = await analyseModel(read, timeout, (model, context) =>
    resolveIn(model, options, context),
  );
  const { resolution } = resolved;
  const result = conflictsResult(model, resolved);
  if (json) {
    for (const note of result.notes) warn(`warning: ${note}`);
    printJson(result);
  } else if (!model.measures?.length)
    printParagraphs([['The model has no measures, so there is no conflict to find.']]);
  else {
    const paragraphs = [
      conflictLines(model),
      ...(resolution ? resolutionParagraphs(model, resolution) : []),
      resolveCaveats(model, resolved).map((caveat) => `! ${caveat}`),
    ];
    printParagraphs(paragraphs.filter((lines) => lines.length > 0));
  }

  if (output !== undefined && isChecked(resolved)) {
    const { content, notices } = await writeModelFile(withPriorities(read, resolution), output);
    writeOutput(output, content);
    warnOf(notices);
  } else if (output !== undefined) warn(`${output} was not written.`);
  if (resolution?.before.length) process.exitCode = EXIT.finding;
  else process.exitCode = result.complete ? EXIT.done : EXIT.unfinished;
}

export function addConflicts(program: Command): void {
  withTableFlags(
    analysisCommand(
      program,
      'conflicts <files...>',
      'find the conflicts of the safety measures, and the priorities that mend most',
    ),
  )
    .option(
      '--search-seconds <seconds>',
      'search for priorities this long at most, and then check the best found',
      numberFlag('a number of seconds above 0', (value) => value > 0),
      SEARCH_SECONDS,
    )
    .option('-o, --output <file>', 'write the model with the priorities added, as a .faultline file')
    .action(conflicts);
}
