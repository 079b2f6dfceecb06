import type { CutSet } from '../analysis/bdd/types';
import { eventCaption } from '../analysis/check/wording';
import { isLatentIn, isLatentSet, latentNotes } from '../analysis/latent/cutSets';
import { importanceBars, importanceFormats, totalFormat } from '../analysis/numbers/figures';
import { NEGATIVE_MEANING, negativeReasons, reasonText } from '../analysis/numbers/negative';
import { formatShare, hasShares, shareNotes, shareOf } from '../analysis/numbers/shares';
import type { CutSetResult, Quantities, Summary } from '../analysis/numbers/types';
import { countText, cutSetNotes, MEASURES, quantityNotes } from '../analysis/numbers/wording';
import { importanceChart, orderChart, timeChart } from '../diagram/charts';
import { captionOf } from '../model/model';
import { probabilityColumn } from '../model/numberColumns';
import type { Model } from '../model/types';
import type { Chapter } from './chapter';
import type { Evidence } from './evidence';
import { namedValues, figure, markup, paragraphs, table, type Content } from './markup';
import { TEXT_WIDTH } from './page';

const MOST_BARS = 10;
const MOST_MISSING_NAMED = 50;
const MOST_LATENT_NAMED = 10;

export const UNFINISHED_GOAL = 'This goal is unfinished, and was not analysed.';

const numeric = (title: string): { title: string; numeric: true } => ({ title, numeric: true });

export function setInWords(model: Model, events: readonly string[]): string {
  return events.map((event) => eventCaption(model, event)).join(' ∧ ') || 'No fault is needed';
}

/** A line ends between two events and not inside one, unless one alone is too long. */
function setCell(model: Model, result: CutSetResult, set: CutSet): Content {
  const { events } = set;
  const mark = (event: string): Content => isLatentIn(result, event) && markup` <em>(latent)</em>`;
  if (events.length < 2) return [setInWords(model, events), events.map(mark)];
  return [
    events.map(
      (event, i) =>
        markup`${i > 0 && ' '}<span>${i > 0 && '∧ '}${eventCaption(model, event)}${mark(event)}</span>`,
    ),
    isLatentSet(result, set) && markup` <span><strong class="finding">Latent set</strong></span>`,
  ];
}

function orderCounts({ byOrder }: CutSetResult): Content {
  const cells = byOrder.map(
    ({ order, count }) => markup`<div><dt>Order ${order}</dt><dd>${count.toLocaleString('en-US')}</dd></div>`,
  );
  return markup`<dl class="orders">${cells}</dl>\n`;
}

function cutSetTable(model: Model, result: CutSetResult): Content {
  const { sets } = result;
  const format = probabilityColumn(sets.map(({ probability }) => probability));
  const valued = sets.some(({ probability }) => probability !== undefined);
  const ifKnown = <T>(probability: T, share: T): T[] => [
    ...(valued ? [probability] : []),
    ...(hasShares(result) ? [share] : []),
  ];
  return table(
    [
      numeric('No.'),
      'Minimal cut set',
      numeric('Order'),
      ...ifKnown(numeric('Probability'), numeric('Share')),
    ],
    sets.map((set, i) => [
      i + 1,
      setCell(model, result, set),
      set.events.length,
      ...ifKnown(
        set.probability === undefined ? 'unknown' : format(set.probability),
        formatShare(shareOf(set, result)),
      ),
    ]),
  );
}

function cutSetContent(model: Model, { cutSets, sort, quantities }: Summary): Content {
  const { sets, count, byOrder, probability } = cutSets;
  const total =
    hasShares(cutSets) && sets.length > 0 && `Exact probability: ${totalFormat([quantities])(probability)}.`;
  const listing =
    sets.length < count
      ? `The ${sets.length} ${sort === 'order' ? 'smallest' : 'likeliest'} are listed.`
      : undefined;
  return [
    markup`<p class="opening"><strong>${countText(cutSets)}.</strong> ${[...cutSetNotes(cutSets), listing, total, ...latentNotes(model, cutSets, MOST_LATENT_NAMED)].filter(Boolean).join(' ')}</p>`,
    sets.length < count &&
      byOrder.length > 1 &&
      figure(orderChart(byOrder, { width: TEXT_WIDTH, height: 170 })),
    sets.length < count && orderCounts(cutSets),
    sets.length > 0 && markup`<div class="cut-sets">${cutSetTable(model, cutSets)}</div>`,
  ];
}

function importanceContent(model: Model, { top, importance }: Quantities, listed: number): Content {
  if (importance.length === 0 || listed === 0) return undefined;
  const shown = importance.slice(0, listed);
  const formats = importanceFormats(shown);
  const reasons = negativeReasons(model, { top, importance: shown });
  const bars = importanceBars(model, { top, importance: shown }, 'fussellVesely').slice(0, MOST_BARS);
  const columns = ['Fault', numeric('Probability'), ...MEASURES.map(({ title }) => numeric(title))];
  const rows = shown.map((row) => {
    const reason = reasons.get(row.event);
    return [
      [eventCaption(model, row.event), reason && markup`<small class="note">${reasonText(reason)}</small>`],
      formats.probability(row.probability),
      ...MEASURES.map(({ key }) => formats[key](row[key])),
    ];
  });
  return [
    bars.length > 1 &&
      figure(
        importanceChart(
          `Fussell-Vesely importance${importance.length > bars.length ? `: the top ${bars.length} of ${importance.length}` : ''}`,
          bars,
          {
            width: TEXT_WIDTH,
            height: 36 + 18 * bars.length,
          },
        ),
      ),
    markup`<div class="importance">${table(columns, rows)}</div>`,
    paragraphs([
      rows.length < importance.length
        ? `These are the ${rows.length} of ${importance.length} faults with the highest Fussell-Vesely importance.`
        : undefined,
      reasons.size > 0 ? NEGATIVE_MEANING : undefined,
    ]),
  ];
}

function quantityContent(model: Model, quantities: Quantities, listed: number): Content {
  const { probability, rareEvent, minCutUpperBound, curve } = quantities;
  const figureOf = (value: number | undefined): string | undefined =>
    value === undefined ? undefined : totalFormat([quantities])(value);
  return [
    markup`<div class="totals">${namedValues([
      ['Exact probability', figureOf(probability) ?? 'Withheld'],
      ['Rare-event sum', figureOf(rareEvent)],
      ['Min-cut upper bound', figureOf(minCutUpperBound)],
    ])}</div>`,
    paragraphs(quantityNotes(model, quantities, MOST_MISSING_NAMED), 'caveat'),
    curve && figure(timeChart(curve, { width: TEXT_WIDTH, height: 180 })),
    importanceContent(model, quantities, listed),
  ];
}

function perGoal({ model, goals }: Evidence, content: (numbers: Summary) => Content): Content {
  if (goals.length === 0) return undefined;
  const blocked = paragraphs([UNFINISHED_GOAL], 'caveat');
  return goals.map(({ check, numbers }) => [
    markup`<h3>${captionOf(model, check.top)}</h3>`,
    numbers ? content(numbers) : blocked,
  ]);
}

export const cutSetsChapter: Chapter = {
  title: 'Minimal cut sets',
  content(evidence) {
    const goals = perGoal(evidence, (numbers) => cutSetContent(evidence.model, numbers));
    const notes = evidence.goals.flatMap(({ numbers }) =>
      numbers ? shareNotes(numbers.cutSets, numbers.cutSets.sets) : [],
    );
    return goals && [paragraphs([[...new Set(notes)].join(' ')], 'opening'), goals];
  },
};

export const probabilityChapter: Chapter = {
  title: 'Probability and importance',
  content(evidence) {
    const { model, settings } = evidence;
    const goals = perGoal(evidence, ({ quantities }) => quantityContent(model, quantities, settings.listed));
    const glossary = markup`<p class="opening"><small>${MEASURES.map(({ title, meaning }) => markup`<strong>${title}.</strong> ${meaning}. `)}</small></p>`;
    const ranked = evidence.goals.some(({ numbers }) => numbers?.quantities.importance.length);
    return goals && [ranked && glossary, goals];
  },
};
