// The part of the comparison that says what changed: the probabilities and verdicts, the lists and the marked trees.
import { judgementNotes, probabilityRatio, probabilityText, ratioText } from '../analysis/compare/standing';
import { quantityNotes } from '../analysis/numbers/wording';
import { changeScope } from '../diagram/changeScope';
import type { Figure } from '../diagram/svg';
import { renderChanges } from '../diagram/svg/changeFigure';
import { captionOf } from '../model/model';
import type { ModelChange, Revision, SideName } from '../model/revision/types';
import {
  changeTitle,
  changeValues,
  LIST_TITLES,
  SIDE_TITLES,
  touchedCaption,
  touchesOthers,
  touchTitle,
} from '../model/revision/wording';
import { SIDES } from '../model/types';
import type { AssessedComparison } from './evidence';
import { figure, markup, paragraphs, table, type Content } from './markup';
import { verdictOf } from './overview';
import { TEXT_WIDTH } from './page';

const MOST_LISTED = 1000;

/** In CSS pixels, what fits on a page above a legend. */
const ROOM = { width: TEXT_WIDTH, height: 740 };

/** A tree that must shrink further to fit cannot be read in print. */
const SMALLEST_SCALE = 0.5;

export function standingsContent(comparison: AssessedComparison): Content {
  const { standings } = comparison;
  const ratio = probabilityRatio(standings);
  const rows = SIDES.map((side) => {
    const { model } = comparison[side];
    const { quantities, judgement } = standings[side];
    const small = (notes: readonly string[]): Content =>
      notes.map((note) => markup`<br><small>${note}</small>`);
    const compared = side === 'revised' && ratio !== undefined ? [ratioText(ratio)] : [];
    return [
      SIDE_TITLES[side],
      [verdictOf(judgement.check, judgement.open), small(judgementNotes(model, judgement))],
      [probabilityText(quantities), small([...compared, ...quantityNotes(model, quantities)])],
    ];
  });
  return table(['Tree', 'Verdict', 'Probability'], rows);
}

function changesContent(title: string, changes: readonly ModelChange[]): Content {
  const rows = changes.slice(0, MOST_LISTED).map((change) => {
    const values = changeValues(change);
    return [
      change.caption,
      changeTitle(change),
      ...SIDES.map((side) => markup`<span class="prose">${values[side]}</span>`),
    ];
  });
  return (
    rows.length > 0 && [
      markup`<h3>${title}: ${changes.length.toLocaleString('en-US')}</h3>`,
      rows.length < changes.length && paragraphs([`The first ${rows.length} are listed.`], 'opening'),
      markup`<div class="changes">${table(['Item', 'Change', 'Original', 'New'], rows)}</div>`,
    ]
  );
}

const scaleOf = ({ width, height }: Figure): number => Math.min(1, ROOM.width / width, ROOM.height / height);

/** The whole tree if it fits, or else the way to each change. */
function markedTree(comparison: AssessedComparison, side: SideName, { inside }: Revision): Content {
  const { model, top } = comparison[side];
  const title = `${SIDE_TITLES[side]}: “${captionOf(model, top)}”`;
  for (const narrow of [false, true]) {
    const options = changeScope(comparison[side], side, inside, { narrow });
    if (options.changes.size === 0) return undefined;
    const { tree: drawn, legend } = renderChanges(model, options, ROOM.width);
    if (scaleOf(drawn) < SMALLEST_SCALE) continue;
    const caption = `${title}, with its changes marked`;
    const width = Math.floor(drawn.width * scaleOf(drawn));
    return markup`<div class="marked" style="--width: ${width}px">${figure(drawn, caption)}${figure(legend)}</div>`;
  }
  return paragraphs([`${title} is too large to draw here with its changes.`]);
}

export function revisionContent(comparison: AssessedComparison, revision: Revision): Content {
  const { inside, outside, wording, touched } = revision;
  const models = { original: comparison.original.model, revised: comparison.revised.model };
  return [
    changesContent(LIST_TITLES.inside, inside),
    revision.sameGoal && SIDES.map((side) => markedTree(comparison, side, revision)),
    changesContent(LIST_TITLES.outside, outside),
    touchesOthers(revision) && [
      markup`<h3>${LIST_TITLES.touched}: ${touched.length}</h3>`,
      table(
        ['Goal', 'Change'],
        touched.map((goal) => [touchedCaption(goal, models), touchTitle(goal)]),
      ),
    ],
    changesContent(LIST_TITLES.wording, wording),
  ];
}
