// Writes a model in any format, the evidence for which an analysis must run included.
import { sheetResults } from '../../analysis/doubts/sheet';
import { UNFINISHED_SEARCH } from '../../analysis/doubts/wording';
import type { Paper } from '../../diagram/paper';
import { renderSheets, renderSvg, type SheetOptions } from '../../diagram/svg';
import { MODEL_EXTENSIONS, modelMetadata, writeModelFile } from '../../formats';
import { extensionOf } from '../../formats/fileNames';
import { reopeningNotices } from '../../formats/limits';
import type { Bytes, Notice, Writing, WrittenFile } from '../../formats/types';
import { asFile } from '../../formats/write';
import { today } from '../../model/date';
import { InputError } from '../../model/errors';
import { goalsOf } from '../../model/graph';
import type { Model } from '../../model/types';
import { spellList } from '../../model/words';
import type { ReportRequest } from '../../report/evidence';
import { whyNot, withTimeLimit, type JobOutcome } from '../../worker/outcome';
import { examine } from '../check/checkModel';
import { say, stageOf, valueOf, type Context } from '../context';
import { withConflicts } from '../measures/withConflicts';
import { hasNumbers, quantifyGates } from '../numbers/gates';
import { makeReport, makeResultsWorkbook } from './report';

/** `seconds` limits each analysis. If one is stopped, that is said and nothing is written. */
type Writer = (model: Model, context: Context, seconds: number | undefined) => Promise<Writing | undefined>;

/** What the editor writes on a drawing after a check, or undefined if an analysis was stopped. */
async function annotate(
  model: Model,
  context: Context,
  limit: number | undefined,
): Promise<SheetOptions | undefined> {
  const seconds = { check: limit, confirm: limit, doubts: limit };
  const { goals, doubts, ...run } = await examine({ model, tops: goalsOf(model) }, context, { seconds });
  const stop = run.stop ?? run.unconfirmed;
  if (stop) return valueOf<undefined>(stop, context);
  if (!doubts.complete) {
    say(context, 'unfinished', [UNFINISHED_SEARCH, doubts.stop?.message].filter(Boolean).join(' '));
    return undefined;
  }
  // Without its gates' figures the drawing is still true, so a time limit here costs only those.
  const gates = hasNumbers(model) ? await quantifyGates(model, stageOf(context, limit)) : undefined;
  if (gates && gates.status !== 'done') {
    if (gates.status !== 'timeout') return valueOf<undefined>(gates, context);
    say(context, 'warning', `The gates have no probabilities. ${whyNot(gates)}`);
  }
  return {
    probabilities: gates?.status === 'done' ? gates.value.values : undefined,
    date: today(),
    ...sheetResults(model, goals, doubts),
    metadata: modelMetadata(model),
  };
}

const diagram: Writer = async (drawn, context, seconds) => {
  const model = await withConflicts(drawn, stageOf(context, seconds));
  const options = await annotate(model, context, seconds);
  if (!options) return undefined;
  const { svg } = renderSvg(model, options);
  return { text: svg, notices: reopeningNotices(svg) };
};

/** The SVG of each sheet, or undefined if an analysis was stopped. */
export async function writeSheetSet(
  drawn: Model,
  paper: Paper,
  context: Context,
  seconds?: number,
): Promise<{ content: string[]; notices: readonly Notice[] } | undefined> {
  const model = await withConflicts(drawn, stageOf(context, seconds));
  const options = await annotate(model, context, seconds);
  if (!options) return undefined;
  const { count, draw } = renderSheets(model, options, paper);
  const content = Array.from({ length: count }, (_, i) => draw(i + 1).svg);
  return { content, notices: reopeningNotices(content[0]!) };
}

const script: Writer = async (model, context, seconds) =>
  valueOf(await context.queues.main.run('check', 'smtLib', model, stageOf(context, seconds)), context);

/** For a file that is made of every analysis, `seconds` limits them all together. */
function inTime<T>(
  make: (request: ReportRequest, context: Context) => Promise<JobOutcome<T>>,
  model: Model,
  context: Context,
  seconds: number | undefined,
): Promise<T | undefined> {
  return withTimeLimit(seconds, async (limit) => {
    const signal = AbortSignal.any([context.signal, limit]);
    return valueOf(await make({ model, date: today() }, { ...context, signal }), context);
  });
}

const report: Writer = async (model, context, seconds) => {
  const text = await inTime(makeReport, model, context, seconds);
  return text === undefined ? undefined : { text, notices: [] };
};

/** The workbook of results, or undefined if an analysis was stopped. */
export function writeResults(
  model: Model,
  context: Context,
  seconds?: number,
): Promise<WrittenFile<Bytes> | undefined> {
  return inTime(makeResultsWorkbook, model, context, seconds);
}

const EVIDENCE = new Map([
  ['.svg', diagram],
  ['.smt2', script],
  ['.html', report],
]);

export const EVIDENCE_EXTENSIONS: readonly string[] = [...EVIDENCE.keys()];

export const WRITTEN_EXTENSIONS: readonly string[] = [...MODEL_EXTENSIONS, ...EVIDENCE_EXTENSIONS];

export function requireWritable(file: string): void {
  if (!WRITTEN_EXTENSIONS.includes(extensionOf(file)))
    throw new InputError(
      `The extension chooses the format. Faultline writes ${spellList(WRITTEN_EXTENSIONS)}.`,
      { file },
    );
}

/** The content for a file of this name, or undefined if an analysis that it needs was stopped. */
export async function writeFile(
  model: Model,
  file: string,
  context: Context,
  seconds?: number,
): Promise<WrittenFile | undefined> {
  requireWritable(file);
  const evidence = EVIDENCE.get(extensionOf(file));
  if (!evidence) return writeModelFile(model, file);
  const writing = await evidence(model, context, seconds);
  return writing && asFile(writing);
}
