// The rows above a drawing: what the check found.
import { caveatsOf } from '../../model/caveats';
import type { Findings, ListedViolation } from '../../model/findings';
import type { Highlight } from '../../model/highlight';
import { captionOf } from '../../model/model';
import type { Model } from '../../model/types';
import type { DiagramScope } from '../occurrences';
import type { TableRow } from './tables';

const MOST_CAVEATS = 5;

function violationRows(
  { number, fault, status, sentence, conflict }: ListedViolation,
  lit: boolean,
): TableRow[] {
  const rows = [
    sentence ?? 'For length, this chain is not spelt out.',
    conflict,
    status && `Status: ${status}`,
  ];
  return [
    { heading: `Violation ${number}`, text: lit ? `${fault}, highlighted` : fault, bold: true, alarm: true },
    ...rows.flatMap((text) => (text ? [{ heading: '', text, tight: true }] : [])),
  ];
}

/** Each goal's verdict, with its violations under it. A branch also lists the goals that it helps to violate. */
function verdictRows(
  model: Model,
  shown: readonly string[],
  findings: Findings,
  lit: ListedViolation | undefined,
): TableRow[] {
  const { verdicts, caveats, listed = [] } = findings;
  const byGoal = new Map<string, ListedViolation[]>(shown.map((goal) => [goal, []]));
  for (const it of listed) if (!byGoal.get(it.top)?.push(it)) byGoal.set(it.top, [it]);
  if (![...byGoal.keys()].some((goal) => verdicts?.has(goal)))
    return [{ heading: 'Single-fault check', text: 'Not checked', bold: true }];
  let headed = false;
  return [...byGoal].flatMap(([goal, violations]) => {
    const cautions = caveats?.get(goal) ?? [];
    const more = cautions.length > MOST_CAVEATS ? [`And ${cautions.length - MOST_CAVEATS} more.`] : [];
    const heading = headed ? '' : 'Single-fault check';
    headed = cautions.length + violations.length === 0;
    return [
      {
        heading,
        text: `${captionOf(model, goal)}: ${verdicts?.get(goal) ?? 'Not checked'}`,
        bold: true,
      },
      ...[...cautions.slice(0, MOST_CAVEATS), ...more].map((text) => ({ heading: 'Caution', text })),
      ...violations.flatMap((it) => violationRows(it, it === lit)),
    ];
  });
}

/** The open doubts, then the answered ones, then any warning that is not among them. */
function doubtRows(model: Model, doubts: NonNullable<Findings['doubts']>): TableRow[] {
  const open = doubts.filter(({ answer }) => answer === undefined);
  const answered = doubts.filter(({ answer }) => answer !== undefined);
  return [
    ...open.map(({ text }, i) => ({ heading: `Doubt ${i + 1}`, text })),
    ...answered.flatMap(({ text, answer }, i) => [
      { heading: `Answered doubt ${i + 1}`, text },
      { heading: '', text: `Answer: ${answer}` },
    ]),
    ...caveatsOf(model)
      .filter((caveat) => !open.some(({ text }) => text === caveat))
      .map((text) => ({ heading: 'Caution', text })),
  ];
}

function highlightRows({ title, sentence, conflict, review }: Highlight, minimal = false): TableRow[] {
  return [
    { heading: minimal ? 'Minimal tree' : 'Highlighted', text: title },
    ...(sentence ? [{ heading: 'Chain', text: sentence }] : []),
    ...(conflict ? [{ heading: 'Conflict', text: conflict }] : []),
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
  const { listed, doubts = [], highlight, minimal, top } = options;
  const whole = top === undefined && !(minimal && highlight);
  const lit =
    highlight?.sentence === undefined
      ? undefined
      : listed?.find(({ top, sentence }) => top === highlight.top && sentence === highlight.sentence);
  return [
    ...verdictRows(model, goals, options, lit),
    ...doubtRows(model, whole ? doubts : doubts.filter((doubt) => doubt.goals.includes(goals[0] ?? ''))),
    ...(highlight ? highlightRows(highlight, minimal).slice(0, lit ? 1 : undefined) : []),
  ];
}
