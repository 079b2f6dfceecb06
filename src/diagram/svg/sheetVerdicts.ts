// What every sheet of a set says of the check, so that none looks safer when it is seen alone.
import type { Findings } from '../../model/findings';
import { caveatsOf } from '../../model/caveats';
import { captionOf } from '../../model/model';
import { namedTreesOf } from '../../model/trees';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import type { Headings } from '../partMargins';
import { truncateText } from '../text';
import { LABEL_SIZE } from '../geometry';
import type { TableRow } from './tables';

const HEADING = 'Single-fault check';
const NOT_CHECKED = 'Not checked';
/** The verdicts of more goals are counted at the head of a sheet, and each stands over its own goal. */
const MOST_GOALS = 3;
const CAPTION_WIDTH = 400;

/** "Violated", of "Violated: 2 single faults reach the goal". */
function titleOf(verdict = NOT_CHECKED): string {
  return verdict.split(':')[0]!;
}

function verdictRows(model: Model, goals: readonly string[], { verdicts }: Findings): TableRow[] {
  if (!goals.some((goal) => verdicts?.has(goal)))
    return [{ heading: HEADING, text: NOT_CHECKED, bold: true }];
  if (goals.length <= MOST_GOALS)
    return goals.map((goal, i) => ({
      heading: i === 0 ? HEADING : '',
      text: `${truncateText(captionOf(model, goal), CAPTION_WIDTH, LABEL_SIZE)}: ${verdicts?.get(goal) ?? NOT_CHECKED}`,
      bold: true,
    }));
  const counts = new Map<string, number>();
  for (const title of goals.map((goal) => titleOf(verdicts?.get(goal))))
    counts.set(title, (counts.get(title) ?? 0) + 1);
  const text = [...counts].map(([title, count]) => `${title}: ${counted(count, 'goal')}.`).join(' ');
  return [{ heading: HEADING, text, bold: true }];
}

/** The rows under the title block. */
export function headRows(model: Model, shown: readonly string[], findings: Findings): TableRow[] {
  const { listed = [], caveats } = findings;
  // A branch also answers for the goals that it helps to violate.
  const goals = [...new Set([...shown, ...listed.map(({ top }) => top)])];
  const cautious = caveatsOf(model).length > 0 || goals.some((goal) => caveats?.get(goal)?.length);
  return [
    ...verdictRows(model, goals, findings),
    ...(cautious
      ? [{ heading: 'Caution', text: 'Read the cautions among the findings before relying on this sheet.' }]
      : []),
  ];
}

/** Over the top of a named tree stands its name, and over one of many goals its verdict. */
export function headingsOf(model: Model, goals: readonly string[], { verdicts }: Findings): Headings {
  const headings = new Map([...namedTreesOf(model).values()].map(({ top, name }) => [top, [`Tree ${name}`]]));
  if (goals.length > MOST_GOALS && goals.some((goal) => verdicts?.has(goal)))
    for (const goal of goals)
      headings.set(goal, [...(headings.get(goal) ?? []), titleOf(verdicts?.get(goal))]);
  return headings;
}
