import type { Command } from 'commander';
import { importanceFormats, totalFormat } from '../../analysis/numbers/figures';
import { negativeNotes, negativeReasons } from '../../analysis/numbers/negative';
import type { Quantities } from '../../analysis/numbers/types';
import { MEASURES, quantityNotes } from '../../analysis/numbers/wording';
import { quantifyGoals, type QuantifyOptions } from '../../api/numbers/goals';
import { quantifyResult } from '../../api/numbers/result';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { loadModel } from '../files';
import { numberFlag, type AnalysisOptions } from '../options';
import { EXIT, printJson, printParagraphs, warn } from '../output';
import { analyseModel } from '../run';
import { type TableFlags } from '../tables';
import { columns, footnotes, heading, numbersCommand } from './numbers';

/** Of each goal's events, in the text. */
const MOST_PRINTED = 100;

function importanceLines(model: Model, { top, importance }: Quantities): string[] {
  if (importance.length === 0) return [];
  const printed = importance.slice(0, MOST_PRINTED);
  const formats = importanceFormats(printed);
  const reasons = negativeReasons(model, { top, importance: printed });
  const rows = printed.map((row) => {
    const mark = reasons.get(row.event)?.mark;
    return [
      ...MEASURES.map(({ key }) => formats[key](row[key])),
      formats.probability(row.probability),
      heading(model, row.event) + (mark ? ` [${mark}]` : ''),
    ];
  });
  const rest = importance.length - rows.length;
  return [
    '',
    ...columns([[...MEASURES.map(({ title }) => title), 'Probability', 'Event'], ...rows]),
    ...(rest > 0 ? [`  … and ${counted(rest, 'more event')}, which --json lists.`] : []),
    ...footnotes(negativeNotes(model, reasons)),
  ];
}

function goalLines(model: Model, goal: Quantities): string[] {
  const { probability, missionTime, missing, worstCase } = goal;
  const format = totalFormat([goal]);
  const figures =
    probability === undefined
      ? [missing.length > 0 ? 'The probability is withheld.' : 'The exact probability was not found.']
      : [
          `Probability          ${format(probability)} (exact${worstCase ? ', worst case' : ''}, at ${counted(missionTime, 'hour')})`,
          `Rare-event sum       ${format(goal.rareEvent)}`,
          `Min-cut upper bound  ${format(goal.minCutUpperBound)}`,
        ];
  return [
    heading(model, goal.top),
    ...[...figures, ...quantityNotes(model, goal, MOST_PRINTED)].map((line) => `  ${line}`),
    ...importanceLines(model, goal),
  ];
}

async function quantify(
  files: string[],
  options: AnalysisOptions & QuantifyOptions & TableFlags,
): Promise<void> {
  const read = await loadModel(files, options);
  const [model, goals] = await analyseModel(read, options.timeout, (model, context) =>
    quantifyGoals(model, options, context),
  );
  if (options.json) printJson(quantifyResult(model, goals));
  else printParagraphs(goals.map((goal) => goalLines(model, goal)));
  for (const goal of goals.filter(({ probability }) => probability === undefined)) {
    process.exitCode = EXIT.unfinished;
    warn(`${goal.top}: ${quantityNotes(model, goal)[0]}`);
  }
}

export function addQuantify(program: Command): void {
  numbersCommand(program, 'quantify', 'find the exact probability, and the importance of each fault')
    .option(
      '--mission-time <hours>',
      "use this in place of the model's own",
      numberFlag('a number of hours from 0 up', (value) => value >= 0),
    )
    .action(quantify);
}
