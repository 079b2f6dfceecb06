import type { Command } from 'commander';
import { DEFAULT_CHAINS_PER_FAULT } from '../../analysis/check/check';
import { applyUpdates, isFinding, isSettled, unchecked } from '../../analysis/check/results';
import { sentenceOf } from '../../analysis/check/sentence';
import { traceOf } from '../../analysis/check/trace';
import type { CheckUpdate, GoalCheck, Violation } from '../../analysis/check/types';
import {
  caveatsOf,
  eventCaption,
  inconsistencyText,
  provenanceText,
  STATUS_TITLES,
  summaryText,
  totalsText,
  verdictText,
} from '../../analysis/check/wording';
import { about, NO_DOUBTS, stillOpen } from '../../analysis/doubts/results';
import type { DoubtSearch } from '../../analysis/doubts/types';
import { reviewOf } from '../../model/edits/settings';
import { blockersOf } from '../../model/problems';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { doubtLines, doubtsJson, searchDoubts } from '../doubts';
import { loadModel } from '../files';
import { chosenTops, requireFinished, warnOfProblems } from '../goals';
import { analysisCommand, numberFlag, type AnalysisOptions } from '../options';
import { EXIT, print, printJson, showProgress, warn } from '../output';
import { queue, valueOf } from '../run';

interface CheckOptions extends AnalysisOptions {
  readonly top?: string;
  readonly chains: number;
  readonly strict?: boolean;
}

/** The most that the second engine may add to a check. What it has not confirmed by then says so. */
const CONFIRM_SECONDS = 3;

/** The same for the search for doubts, unless the exit code rests on it. */
const DOUBT_SECONDS = 10;

/** Of each goal's violations and inconsistent sets, in the text. */
const MOST_PRINTED = 500;

/** Chains can total the square of the model's size. This many names make some tens of megabytes of JSON. */
const MOST_CHAIN_NAMES = 5_000_000;

async function checkAll(model: Model, tops: readonly string[], options: CheckOptions): Promise<GoalCheck[]> {
  const updates: CheckUpdate[] = [];
  let found = 0;
  const onUpdate = (update: CheckUpdate): void => {
    updates.push(update);
    found += update.violations?.length ?? 0;
    showProgress(`Checking ${update.top}; ${counted(found, 'violation')} so far`);
  };
  showProgress('Starting Z3');
  const input = { model, tops, chainsPerFault: options.chains };
  valueOf(await queue.run('check', 'check', input, { onUpdate, timeoutSeconds: options.timeout }));
  return applyUpdates(tops.map(unchecked), updates);
}

async function confirmAll(model: Model, goals: GoalCheck[], seconds: number): Promise<GoalCheck[]> {
  const input = { model, goals: goals.filter(isSettled) };
  if (seconds <= 0 || input.goals.length === 0) return goals;
  showProgress('Confirming with decision diagrams');
  const updates: CheckUpdate[] = [];
  const options = { onUpdate: (update: CheckUpdate) => updates.push(update), timeoutSeconds: seconds };
  const outcome = await queue.run('check', 'confirm', input, options);
  if (outcome.status === 'crashed') warn(`warning: The verdicts were not all confirmed. ${outcome.message}`);
  return applyUpdates(goals, updates);
}

function* listing<T>(items: readonly T[], linesOf: (item: T) => string[]): Generator<string> {
  for (const item of items.slice(0, MOST_PRINTED)) yield* linesOf(item);
  if (items.length > MOST_PRINTED) yield `  … and ${items.length - MOST_PRINTED} more, which --json lists.`;
}

function violationLines(model: Model, top: string, violation: Violation): string[] {
  const review = reviewOf(model, top, violation.fault);
  const cause = violation.conflicts.length > 0 ? ', caused by a conflict' : '';
  return [
    `  - ${eventCaption(model, violation.fault)}${cause}`,
    `    ${sentenceOf(model, top, violation)}`,
    ...(review ? [`    ${[STATUS_TITLES[review.status], review.note].filter(Boolean).join(': ')}`] : []),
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
    ...listing(goal.inconsistent, (set) => [`  ! ${inconsistencyText(model, set)}`]),
    ...caveatsOf(model, goal).map((caveat) => `  ! ${caveat}`),
    ...(provenance ? [`  ${provenance}.`] : []),
  ];
}

function summaryLine(goals: readonly GoalCheck[], open: DoubtSearch): string {
  const totals = totalsText(goals);
  return `${summaryText(goals, open)}.${totals ? ` ${totals}.` : ''}`;
}

function jsonOf(model: Model, goals: readonly GoalCheck[]): object {
  let room = MOST_CHAIN_NAMES;
  const goalJson = (goal: GoalCheck): object => {
    const { top, verdict, inconsistent } = goal;
    const violations = goal.violations.map((violation) => {
      const trace = room > 0 ? traceOf(model, top, violation) : undefined;
      room -= trace?.chain.length ?? 0;
      const review = reviewOf(model, top, violation.fault);
      return {
        fault: violation.fault,
        conflicts: violation.conflicts,
        chain: trace?.chain ?? null,
        working: trace?.working ?? null,
        ...(review && { status: review.status, note: review.note }),
      };
    });
    const omitted = violations.filter(({ chain }) => chain === null).length;
    const notes = caveatsOf(model, goal);
    if (omitted > 0)
      notes.push(`${counted(omitted, 'chain is', 'chains are')} left out, as the output is too large.`);
    for (const note of notes) warn(`warning: ${top}: ${note}`);
    return {
      top,
      verdict,
      complete: goal.complete && omitted === 0,
      violations,
      inconsistent: inconsistent.map(({ faults }) => faults),
      contradictions: inconsistent.map(({ dependencies }) => dependencies),
      withoutConflicts: goal.withoutConflicts ?? null,
      confirmed: goal.confirmation?.status === 'confirmed',
      notes,
    };
  };
  return { goals: goals.map(goalJson) };
}

async function check(files: string[], options: CheckOptions): Promise<void> {
  const model = loadModel(files);
  const tops = chosenTops(model, options.top, files[0]);
  const blocked = tops.filter((top) => blockersOf(model, top).length > 0);
  if (blocked.length === tops.length) requireFinished(model, tops[0]!, files[0]);
  warnOfProblems(model);

  const deadline = performance.now() / 1000 + (options.timeout ?? Infinity);
  const found = await checkAll(model, tops, options);
  const secondsLeft = (most: number): number => Math.min(most, deadline - performance.now() / 1000);
  const goals = await confirmAll(model, found, secondsLeft(CONFIRM_SECONDS));
  // The verdicts do not wait for the doubts, which the last line counts.
  if (!options.json) for (const goal of goals) print([...goalLines(model, goal), '']);
  const search = await searchDoubts(model, goals, secondsLeft(options.strict ? Infinity : DOUBT_SECONDS));
  const open = stillOpen(model, options.top === undefined ? search : about(options.top, search));
  if (options.json) printJson({ ...jsonOf(model, goals), ...doubtsJson(model, open) });
  else print([...doubtLines(model, open), summaryLine(goals, open)]);

  const counting = options.strict ? open : NO_DOUBTS;
  const proved = counting.complete && goals.every(({ verdict }) => verdict === 'safe');
  if (counting.doubts.length > 0 || goals.some(({ verdict }) => isFinding(verdict)))
    process.exitCode = EXIT.finding;
  else if (blocked.length > 0) requireFinished(model, blocked[0]!, files[0]);
  else process.exitCode = proved ? EXIT.done : EXIT.unfinished;
}

export function addCheck(program: Command): void {
  analysisCommand(
    program,
    'check <files...>',
    'prove that no single fault reaches a goal, or show how one does',
  )
    .option('--top <gate>', 'check this gate, not every goal')
    .option(
      '--chains <count>',
      'list at most this many chains for each fault',
      numberFlag('a whole number from 1 up', (value) => Number.isSafeInteger(value) && value >= 1),
      DEFAULT_CHAINS_PER_FAULT,
    )
    .option('--strict', 'also exit with 1 while a doubt about the model is open')
    .action(check);
}
