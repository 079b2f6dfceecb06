import { sheetResults } from '../analysis/doubts/sheet';
import { hasStacks, STACKS, type PlacedPart } from '../diagram/pages';
import { isContinuation } from '../diagram/parts';
import { renderReportSheets } from '../diagram/svg';
import { captionOf } from '../model/model';
import { namedTreesOf, unusedOf } from '../model/trees';
import type { Model } from '../model/types';
import { counted } from '../model/words';
import type { Chapter } from './chapter';
import type { Evidence } from './evidence';
import { figure, markup, namedValues, paragraphs, table, type Content } from './markup';
import { SHEET_ROOM } from './page';

const TRANSFERS =
  'A triangle under a box is a transfer: that gate is drawn in full where a triangle at its side has the same number.';

/** The branches that begin on each sheet. */
function index(model: Model, pages: readonly (readonly PlacedPart[])[]): Content {
  const trees = new Map([...namedTreesOf(model).values()].map(({ top, name }) => [top, `Tree ${name}`]));
  const rows = pages.map((parts, i) => [
    i + 1,
    parts
      .map(
        (part) =>
          (trees.get(part.top) ?? captionOf(model, part.top)) + (isContinuation(part) ? ', continued' : ''),
      )
      .join('; '),
  ]);
  return table([{ title: 'Sheet' }, 'Branches'], rows);
}

function probabilitiesOf({ goals, probabilities: ofGates }: Evidence): Map<string, number> {
  const probabilities = new Map(ofGates);
  // A goal gets more work than the gates do.
  for (const { check, numbers } of goals) {
    const probability = numbers?.quantities.probability;
    if (probability !== undefined) probabilities.set(check.top, probability);
  }
  return probabilities;
}

export const treeChapter: Chapter = {
  title: 'The fault tree',
  content(evidence) {
    const { model, date, goals, doubts } = evidence;
    if (model.events.size === 0) return undefined;
    const unused = unusedOf(model).size;
    const checks = goals.map(({ check }) => check);
    // The chains are spelt out in a chapter of their own, and not on the sheets.
    const results = sheetResults(model, checks, doubts, undefined, 0);
    const options = { date, ...results, probabilities: probabilitiesOf(evidence) };
    const { sheets, pages, legend, notes } = renderReportSheets(model, options, SHEET_ROOM);
    const transfers = pages.some((parts) => parts.some(({ used }) => used));
    const key = [
      paragraphs(
        [
          transfers ? TRANSFERS : undefined,
          hasStacks(pages) ? STACKS : undefined,
          unused > 0
            ? `Not drawn: ${counted(unused, 'unused event')}, which no gate has as an input.`
            : undefined,
        ],
        'opening',
      ),
      figure(legend),
      notes.length > 0 && namedValues(notes.map(({ heading, text }) => [heading, text])),
    ];
    const drawn = sheets.map((sheet) => figure(sheet));
    // A page has room for the chapter's heading over a sheet, but not always for the key too.
    const content = pages.length > 1 ? [key, index(model, pages), drawn] : [drawn, key];
    return markup`<div class="sheets">${content}</div>`;
  },
};
