// The rows above a drawing: what the check found.
import { caveatsOf } from '../../model/caveats';
import type { Highlight } from '../../model/highlight';
import { captionOf } from '../../model/model';
import type { Model } from '../../model/types';
import type { DiagramScope } from '../occurrences';
import type { TableRow } from './tables';

export interface Findings {
  /** In words, by goal. A goal that is not listed is "Not checked". */
  readonly verdicts?: ReadonlyMap<string, string>;
  /** Each with the safe goals that it is about, and its answer if it has one. */
  readonly doubts?: readonly {
    readonly text: string;
    readonly goals: readonly string[];
    readonly answer?: string;
  }[];
}

function verdictRows(model: Model, goals: readonly string[], verdicts: Findings['verdicts']): TableRow[] {
  const heading = 'Single-fault check';
  if (!goals.some((goal) => verdicts?.has(goal))) return [{ heading, text: 'Not checked', bold: true }];
  return goals.map((goal, i) => ({
    heading: i === 0 ? heading : '',
    text: `${captionOf(model, goal)}: ${verdicts?.get(goal) ?? 'Not checked'}`,
    bold: true,
  }));
}

/** The open doubts, then the answered ones, then any warning that is not among them. */
function doubtRows(model: Model, doubts: NonNullable<Findings['doubts']>): TableRow[] {
  const open = doubts.filter(({ answer }) => answer === undefined);
  const answered = doubts.filter(({ answer }) => answer !== undefined);
  return [
    ...open.map(({ text }, i) => ({ heading: `Doubt ${i + 1}`, text })),
    ...answered.flatMap(({ text, answer }, i) => [
      { heading: `Assumption ${i + 1}`, text },
      { heading: '', text: `Answer: ${answer}` },
    ]),
    ...caveatsOf(model)
      .filter((caveat) => !open.some(({ text }) => text === caveat))
      .map((text) => ({ heading: 'Caution', text })),
  ];
}

function highlightRows({ title, sentence, review }: Highlight, minimal = false): TableRow[] {
  return [
    { heading: minimal ? 'Minimal tree' : 'Highlighted', text: title },
    ...(sentence ? [{ heading: 'Chain', text: sentence }] : []),
    ...(review
      ? [{ heading: 'Status', text: review.note ? `${review.status}: ${review.note}` : review.status }]
      : []),
  ];
}

/** `goals` are those that the drawing shows. */
export function findingRows(
  model: Model,
  goals: readonly string[],
  options: Findings & DiagramScope,
): TableRow[] {
  const { verdicts, doubts = [], highlight, minimal, top } = options;
  const whole = top === undefined && !(minimal && highlight);
  return [
    ...verdictRows(model, goals, verdicts),
    ...doubtRows(model, whole ? doubts : doubts.filter((doubt) => doubt.goals.includes(goals[0] ?? ''))),
    ...(highlight ? highlightRows(highlight, minimal) : []),
  ];
}
