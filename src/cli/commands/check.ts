import type { Command } from 'commander';
import { DEFAULT_CHAINS_PER_FAULT, DEFAULT_LATENT_SETS } from '../../analysis/check/check';
import { isFinding } from '../../analysis/check/results';
import { sentenceOf } from '../../analysis/check/sentence';
import { traceOf } from '../../analysis/check/trace';
import type { GoalCheck, Violation } from '../../analysis/check/types';
import {
  caveatsOf,
  causeText,
  faultText,
  inconsistencyText,
  provenanceText,
  STATUS_TITLES,
  summaryText,
  verdictText,
} from '../../analysis/check/wording';
import { explainDoubt } from '../../analysis/doubts/explain';
import { NO_DOUBTS } from '../../analysis/doubts/results';
import type { DoubtSearch } from '../../analysis/doubts/types';
import { doubtText, UNFINISHED_SEARCH } from '../../analysis/doubts/wording';
import { totalsWithLatentText } from '../../analysis/latent/wording';
import { checkModel, type CheckOptions } from '../../api/check/checkModel';
import { checkResult } from '../../api/check/result';
import { isUnfinishedTree, requireFinished } from '../../api/goals';
import { reviewOf } from '../../model/edits/settings';
import { overruledText } from '../../model/measures/words';
import type { Model } from '../../model/types';
import { byNaturalOrder } from '../../model/words';
import { loadModel } from '../files';
import { analysisCommand, numberFlag, type AnalysisOptions } from '../options';
import { EXIT, listing, print, printJson, warn } from '../output';
import { analyseModel } from '../run';
import { withTableFlags, type TableFlags } from '../tables';

interface Flags extends AnalysisOptions, TableFlags, CheckOptions {
  readonly strict?: boolean;
}

/** The most that the search for doubts may add to a check, unless the exit code rests on it. */
const DOUBT_SECONDS = 10;

function violationLines(model: Model, top: string, violation: Violation): string[] {
  const review = violation.latent ? undefined : reviewOf(model, top, violation.fault);
  const cause = violation.conflicts.length > 0 ? ', caused by a conflict' : '';
  const overruled = cause ? traceOf(model, top, violation).overruled : [];
  return [
    `  - ${causeText(model, violation)}${cause}`,
    `    ${sentenceOf(model, top, violation)}`,
    ...overruled.map((it) => `    ${overruledText(model, it)}`),
    ...(review ? [`    ${[STATUS_TITLES[review.status], review.note].filter(Boolean).join(': ')}`] : []),
  ];
}

function latentLines(model: Model, { top, violations, latentSets, latentFaults }: GoalCheck): string[] {
  if (latentSets.length === 0) return [];
  const mattering = latentFaults.toSorted(byNaturalOrder);
  return [
    ...(violations.length > 0 ? ['  After latent faults:'] : []),
    ...listing(latentSets, (set) => violationLines(model, top, set)),
    '  Latent faults that matter, each of which needs a test or an alarm:',
    ...listing(mattering, (fault) => [`  - ${faultText(model, fault)}`]),
  ];
}

function goalLines(model: Model, goal: GoalCheck): string[] {
  const { top } = goal;
  const label = model.events.get(top)?.label;
  const provenance = provenanceText(goal);
  return [
    label ? `${label} (${top})` : top,
    `  ${verdictText(goal, NO_DOUBTS)}.`,
    ...listing(goal.violations, (violation) => violationLines(model, top, violation)),
    ...latentLines(model, goal),
    ...listing(goal.inconsistent, (set) => [`  ! ${inconsistencyText(model, set)}`]),
    ...caveatsOf(model, goal).map((caveat) => `  ! ${caveat}`),
    ...(provenance ? [`  ${provenance}.`] : []),
  ];
}

function summaryLine(goals: readonly GoalCheck[], open: DoubtSearch): string {
  const totals = totalsWithLatentText(goals);
  return `${summaryText(goals, open)}.${totals ? ` ${totals}.` : ''}`;
}

/** The open doubts as a paragraph, or nothing. */
function doubtLines(model: Model, { doubts, complete }: DoubtSearch): string[] {
  const lines = doubts.flatMap((doubt) => [
    `  ? ${doubt.kind}: ${doubtText(model, doubt)}`,
    ...(doubt.witness ? [`    ${explainDoubt(model, doubt)?.sentence}`] : []),
  ]);
  if (!complete) lines.push(`  ! ${UNFINISHED_SEARCH}`);
  return lines.length > 0 ? ['Doubts', ...lines, ''] : [];
}

async function check(files: string[], options: Flags): Promise<void> {
  const read = await loadModel(files, options);
  const [model, { goals, open }] = await analyseModel(read, options.timeout, (model, context) =>
    checkModel(model, options, context, {
      seconds: { doubts: options.strict ? undefined : DOUBT_SECONDS },
      onVerdicts(run) {
        if (!options.json) for (const goal of run.goals) print([...goalLines(model, goal), '']);
      },
    }),
  );
  if (options.json) {
    const result = checkResult(model, { goals, open });
    for (const { top, notes } of result.goals) for (const note of notes) warn(`warning: ${top}: ${note}`);
    printJson(result);
  } else print([...doubtLines(model, open), summaryLine(goals, open)]);

  const counting = options.strict ? open : NO_DOUBTS;
  const proved = counting.complete && goals.every(({ verdict }) => verdict === 'safe');
  if (counting.doubts.length > 0 || goals.some(({ verdict }) => isFinding(verdict)))
    process.exitCode = EXIT.finding;
  else {
    for (const { top } of goals) if (isUnfinishedTree(model, top)) requireFinished(model, top);
    process.exitCode = proved ? EXIT.done : EXIT.unfinished;
  }
}

export function addCheck(program: Command): void {
  const count = numberFlag('a whole number from 1 up', (value) => Number.isSafeInteger(value) && value >= 1);
  withTableFlags(
    analysisCommand(
      program,
      'check <files...>',
      'prove that no single fault reaches a goal, or show how one does',
    ),
  )
    .option('--top <gate>', 'check this gate, not every goal')
    .option(
      '--chains <count>',
      'list at most this many chains for each fault',
      count,
      DEFAULT_CHAINS_PER_FAULT,
    )
    .option(
      '--latent-sets <count>',
      'list at most this many latent sets for each goal',
      count,
      DEFAULT_LATENT_SETS,
    )
    .option('--strict', 'also exit with 1 while a doubt about the model is open')
    .action(check);
}
