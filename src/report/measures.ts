import { clashChart } from '../diagram/charts';
import { measureNumber } from '../model/drawn';
import { conflictsOf, type MeasureConflict } from '../model/measures/found';
import { measureCaption } from '../model/measures/overrulings';
import { measuresOf } from '../model/measures/ranking';
import { conflictCountText, conflictTitle, gapsInConflicts, outcomeText } from '../model/measures/standing';
import { clashText, quotedMeasure } from '../model/measures/words';
import { captionOf } from '../model/model';
import type { Control, Measure, Model } from '../model/types';
import { counted } from '../model/words';
import type { Chapter } from './chapter';
import type { Evidence } from './evidence';
import { figure, markup, paragraphs, table, type Content } from './markup';
import { withNote } from './model';
import { MOST_PICTURED } from './settings';

const MOST_LISTED = 200;
const PICTURE_WIDTH = 560;

export const CONFLICT_MEANING =
  'A conflict is a set of measures whose demands cannot all hold under the laws, with no member to spare. A measure is overruled when it is called, all the others of a conflict are called and work, and it outranks none of them. That is one more input of its failure, and no fault.';

const NO_CONFLICT = 'There is none: all demands can be met at once.';

export function noConflictText(model: Model): string | undefined {
  return conflictsOf(model).length === 0 && gapsInConflicts(model).length === 0 ? NO_CONFLICT : undefined;
}

export function valuesText({ type, values = [], min, max }: Control): string {
  if (type === 'boolean') return 'True or false';
  if (type === 'choice') return `One of: ${values.join(', ')}`;
  const kind = type === 'integer' ? 'whole number' : 'number';
  if (min !== undefined && max !== undefined) return `A ${kind} from ${min} to ${max}`;
  if (min === undefined && max === undefined) return `Any ${kind}`;
  return `A ${kind} of ${min === undefined ? `at most ${max}` : `at least ${min}`}`;
}

export function eventText(model: Model, name: string | undefined): string {
  return name === undefined ? 'Not given' : captionOf(model, name);
}

/** As they are written. Those that follow from them are left out. */
export function outrankedText(model: Model, { over = [] }: Measure): string {
  return over.map((name) => measureCaption(model, measuresOf(model).get(name)!)).join('; ');
}

function callsText(model: Model, { measures }: MeasureConflict): string {
  const calls = measures.map((it) =>
    it.when === undefined
      ? `Nothing calls ${quotedMeasure(model, it)}.`
      : `${quotedMeasure(model, it)} is called by “${captionOf(model, it.when)}”.`,
  );
  return calls.join(' ');
}

const formula = (source: string): Content => markup`<code class="prose">${source}</code>`;

function partsOf(model: Model): Content {
  const { controls = [], laws = [], measures = [] } = model;
  return [
    markup`<h3>Measures</h3>`,
    table(
      ['Badge', 'Measure', 'Called by', 'Its failure', 'Demands', 'Wins over'],
      measures.map((it) => [
        `M${measureNumber(model, it)}`,
        withNote(it, measureCaption(model, it)),
        eventText(model, it.when),
        eventText(model, it.fails),
        formula(it.demands),
        outrankedText(model, it),
      ]),
    ),
    controls.length > 0 && [
      markup`<h3>Controls</h3>`,
      table(
        ['Control', 'Label and note', 'Values', 'Unit'],
        controls.map((it) => [formula(it.name), withNote(it, it.label), valuesText(it), it.unit]),
      ),
    ],
    laws.length > 0 &&
      markup`<h3>Laws</h3><ol class="laws">${laws.map((law) => markup`<li>${formula(law)}</li>`)}</ol>`,
  ];
}

function conflictsPart({ model, clashes = [] }: Evidence): Content {
  const conflicts = conflictsOf(model);
  const explained = conflicts.slice(0, MOST_PICTURED).map((conflict, at) => {
    const pictures = (clashes[at] ?? []).map((clash) =>
      figure(clashChart(model, conflict, clash, PICTURE_WIDTH)),
    );
    return markup`<div class="conflict"><h4>Conflict ${at + 1}: ${conflictTitle(model, conflict)}</h4>
<p>What clashes: <code>${clashText(model, conflict)}</code></p>
${pictures}${paragraphs([`${callsText(model, conflict)} ${outcomeText(model, conflict)}`])}</div>\n`;
  });
  const rows = conflicts
    .slice(MOST_PICTURED, MOST_LISTED)
    .map((conflict, i) => [
      `${MOST_PICTURED + i + 1}. ${conflictTitle(model, conflict)}`,
      formula(clashText(model, conflict)),
      outcomeText(model, conflict),
    ]);
  const more = conflicts.length - MOST_LISTED;
  return [
    markup`<h3>Conflicts</h3>`,
    paragraphs([CONFLICT_MEANING], 'opening'),
    paragraphs(gapsInConflicts(model), 'caveat'),
    paragraphs([noConflictText(model)]),
    explained,
    rows.length > 0 && [
      paragraphs(
        [`Only the first ${MOST_PICTURED} conflicts are drawn. Further ones follow in words.`],
        'opening',
      ),
      table(['Conflict', 'What clashes', 'Who can be overruled'], rows),
    ],
    more > 0 &&
      paragraphs(
        [
          `${counted(more, 'more conflict is', 'more conflicts are')} listed only in the workbook of results.`,
        ],
        'caveat',
      ),
  ];
}

/** As in "10 measures, with 3 conflicts". Undefined for a model that has no measure. */
export function measuresSummary(model: Model): string | undefined {
  const count = model.measures?.length;
  if (!count) return undefined;
  const known = conflictsOf(model).length > 0 || noConflictText(model);
  return `${counted(count, 'measure')}, with ${known ? conflictCountText(model).toLowerCase() : 'conflicts that are not known'}`;
}

export const measuresChapter: Chapter = {
  title: 'Measures and their conflicts',
  content(evidence) {
    const summary = measuresSummary(evidence.model);
    return (
      summary && [
        paragraphs([`The model has ${summary}.`], 'opening'),
        partsOf(evidence.model),
        conflictsPart(evidence),
      ]
    );
  },
  caveat: ({ model }) =>
    model.measures?.length && gapsInConflicts(model).length > 0
      ? 'The list of conflicts may not be whole'
      : undefined,
  summary: ({ model }) => ['Safety measures', measuresSummary(model)],
};
