// What `compare` prints for people.
import { verdictText } from '../analysis/check/wording';
import { CHANGE_WORDS, describeDifference, type Difference } from '../analysis/compare/difference';
import { changeSentences } from '../analysis/compare/headline';
import { judgementNotes, probabilityText } from '../analysis/compare/standing';
import { quantityNotes } from '../analysis/numbers/wording';
import type { ComparedModels } from '../api/compare/compareModels';
import type { SideName } from '../model/revision/types';
import {
  changeText,
  LIST_TITLES,
  SIDE_TITLES,
  touchedCaption,
  touchesOthers,
  touchTitle,
} from '../model/revision/wording';
import { SIDES } from '../model/types';

function listing(title: string, count: number | bigint, lines: readonly string[]): string[][] {
  const listed = lines.length < count ? ` (${lines.length} listed)` : '';
  return count > 0 ? [[`${title}: ${count}${listed}`, ...lines.map((line) => `  ${line}`)]] : [];
}

function cutSetListings(difference: Difference): string[][] {
  return (['newWays', 'extended', 'removed'] as const).flatMap((change) => {
    const { count, sets } = difference[change];
    return listing(
      CHANGE_WORDS[change].title,
      count,
      sets.map((set) => `{${set.join(', ')}}`),
    );
  });
}

function standingLines({ goals, standings }: ComparedModels, side: SideName): string[] {
  const { model, top } = goals[side];
  const { quantities, judgement } = standings[side];
  return [
    `${SIDE_TITLES[side]}: ${top}`,
    `  Probability: ${probabilityText(quantities)}`,
    ...quantityNotes(model, quantities).map((note) => `    ${note}`),
    `  ${verdictText(judgement.check, judgement.open)}`,
    ...judgementNotes(model, judgement).map((note) => `    ${note}`),
  ];
}

/** Paragraphs of lines. Each list of changes stops at `limit`. */
export function comparisonText(result: ComparedModels, limit: number): string[][] {
  const { goals, compared, revision } = result;
  const difference = 'unfinished' in compared ? undefined : compared;
  const models = { original: goals.original.model, revised: goals.revised.model };
  const changes = (list: 'inside' | 'outside' | 'wording'): string[][] =>
    listing(LIST_TITLES[list], revision[list].length, revision[list].slice(0, limit).map(changeText));
  const touched = touchesOthers(revision) ? revision.touched : [];
  return [
    [
      difference ? describeDifference(difference) : 'The cut sets were not compared.',
      changeSentences(result).join(' '),
    ],
    ...(difference ? cutSetListings(difference) : []),
    ...SIDES.map((side) => standingLines(result, side)),
    ...changes('inside'),
    ...changes('outside'),
    ...listing(
      LIST_TITLES.touched,
      touched.length,
      touched.slice(0, limit).map((goal) => `${touchedCaption(goal, models)}. ${touchTitle(goal)}`),
    ),
    ...changes('wording'),
  ];
}
