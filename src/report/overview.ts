import { DEFAULT_CHAINS_PER_FAULT, DEFAULT_LATENT_SETS } from '../analysis/check/check';
import { numberViolations } from '../analysis/check/numbering';
import { isFinding } from '../analysis/check/results';
import type { GoalCheck } from '../analysis/check/types';
import { summaryText, verdictText } from '../analysis/check/wording';
import { about, isBeyondDoubt, stillOpen } from '../analysis/doubts/results';
import type { DoubtSearch } from '../analysis/doubts/types';
import { totalsWithLatentText } from '../analysis/latent/wording';
import { isTruncated } from '../analysis/numbers/basics';
import { totalFormat } from '../analysis/numbers/figures';
import type { Quantities, Summary } from '../analysis/numbers/types';
import { boundsText } from '../analysis/numbers/wording';
import { contentHash } from '../formats/faultline/write';
import type { Tone } from '../formats/workbook/writeTypes';
import { caveatsOf } from '../model/caveats';
import { mayConflict } from '../model/graph';
import { captionOf } from '../model/model';
import type { NumberFormat } from '../model/numberColumns';
import type { Model } from '../model/types';
import { TOOL_VERSION } from '../model/version';
import { counted } from '../model/words';
import { withPointer, type Chapter } from './chapter';
import { comparedCaveats } from './comparedCaveats';
import { signOffTable } from './control';
import type { Evidence } from './evidence';
import { hasLatentFaults } from './latent';
import { namedValues, markup, paragraphs, table, type Content } from './markup';
import { REPORT_STEPS } from './settings';
import { violationTable } from './violationTable';

export function titleBlock({ model, date }: Evidence): Content {
  return [
    markup`<p class="kind">Fault tree analysis report</p><h1>${model.title || 'Untitled'}</h1>\n`,
    paragraphs([model.description], 'prose'),
    namedValues([
      ['Document number', model.documentNumber],
      ['Revision', model.revision ?? 'None given'],
      [
        'Content hash',
        markup`<code>${contentHash(model)}</code><br><small>SHA-256 of the model's .faultline file</small>`,
      ],
      ['Tool', `Faultline ${TOOL_VERSION}`],
      ['Date', markup`<time>${date}</time>`],
    ]),
    signOffTable(model),
  ];
}

export function toneOf(goals: readonly GoalCheck[], open: DoubtSearch): Tone {
  const safe = goals.length > 0 && isBeyondDoubt(open) && goals.every(({ verdict }) => verdict === 'safe');
  if (safe) return 'safe';
  return goals.some(({ verdict }) => isFinding(verdict)) ? 'finding' : 'open';
}

/** A sign goes with the colour, so that it reads in black and white. */
const SIGNS: Record<Tone, string> = { safe: '✓', finding: '✗', open: '?' };

function marked(goals: readonly GoalCheck[], open: DoubtSearch, text: string): Content {
  const tone = toneOf(goals, open);
  return markup`<strong class="${tone}">${SIGNS[tone]} ${text}</strong>`;
}

export function verdictOf(check: GoalCheck, open: DoubtSearch): Content {
  return marked([check], about(check.top, open), verdictText(check, open));
}

function countCell({ cutSets: { complete, count, truncation } }: Summary): Content {
  return complete
    ? [count.toLocaleString('en-US'), isTruncated(truncation) && markup`<br><small>truncated</small>`]
    : 'Unfinished';
}

/** What stands in place of a probability that was not found. */
export function probabilityInWords({ bounds, missing }: Quantities): string {
  if (missing.length > 0) return 'Data missing';
  return bounds ? boundsText(bounds) : 'Unfinished';
}

function probabilityCell({ quantities }: Summary, format: NumberFormat): Content {
  const { probability, worstCase } = quantities;
  if (probability === undefined) return probabilityInWords(quantities);
  return [format(probability), worstCase && markup`<br><small>worst case</small>`];
}

/** The first page is to name what was found, and a plant's list would fill many. */
const MOST_NAMED = 15;

function firstViolations(model: Model, checks: readonly GoalCheck[]): Content {
  const all = [...numberViolations(model, checks).values()];
  const more = all.length - MOST_NAMED;
  return [
    violationTable(model, all.slice(0, MOST_NAMED), checks.length > 1),
    more > 0 && paragraphs([`And ${counted(more, 'more violation')}, under “Single-fault check”.`]),
  ];
}

function verdictContent(evidence: Evidence, chapters: readonly Chapter[]): Content {
  const { model, goals, doubts, comparison } = evidence;
  const open = stillOpen(model, doubts);
  const checks = goals.map(({ check }) => check);
  const totals = mayConflict(model) ? totalsWithLatentText(checks) : undefined;
  const format = totalFormat(goals.flatMap(({ numbers }) => numbers?.quantities ?? []));
  const rows = goals.map(({ check, numbers }) => [
    captionOf(model, check.top),
    verdictOf(check, open),
    numbers && countCell(numbers),
    numbers && probabilityCell(numbers, format),
  ]);
  return [
    markup`<p class="lead">${marked(checks, open, `${summaryText(checks, open)}.`)} ${totals && `${totals}.`}</p>`,
    rows.length > 0 &&
      table(
        [
          'Goal',
          'Verdict',
          { title: 'Minimal cut sets', numeric: true },
          { title: 'Probability', numeric: true },
        ],
        rows,
      ),
    firstViolations(model, checks),
    paragraphs(
      [
        ...caveatsOf(model),
        ...(comparison ? comparedCaveats(comparison) : []),
        ...chapters.map((chapter) => {
          const caveat = chapter.caveat?.(evidence);
          return caveat && withPointer(caveat, chapter);
        }),
      ],
      'caveat',
    ),
    namedValues(chapters.flatMap(({ summary }) => (summary ? [summary(evidence)] : []))),
  ];
}

export const verdictChapter: Chapter = { title: 'Verdicts', content: verdictContent };

export const settingsChapter: Chapter = {
  title: 'Method and settings',
  content({ model, settings: { truncation, listed } }) {
    const latent = hasLatentFaults(model);
    return [
      namedValues([
        ['Mission time', counted(model.missionTime, 'hour')],
        ['Highest cut set order', truncation.maxOrder ?? 'No limit'],
        ['Probability cut-off', truncation.cutOff ?? 'None'],
        ['Listed for each goal', `Up to ${counted(listed, 'cut set')}, and as many rows of importance`],
        ['Chains for each fault', `Up to ${DEFAULT_CHAINS_PER_FAULT}`],
        ['Latent sets for each goal', latent && `Up to ${DEFAULT_LATENT_SETS.toLocaleString('en-US')}`],
        [
          'Work budget',
          `${counted(REPORT_STEPS, 'step')} of the decision diagrams, for each stage of each goal`,
        ],
      ]),
      paragraphs([
        'A goal is single-fault safe when no state with at most one fault makes it true, and every such set of faults has a state. Where safety measures conflict, every state counts, whichever measure wins. The SMT solver Z3 proves each verdict.',
        latent
          ? 'Latent faults are not counted towards that one fault: a safe goal also has no latent set, and every set with at most one fault that would be noticed has a state.'
          : undefined,
        'Cut sets and probabilities come from binary decision diagrams, which share only the model with Z3. Faults are independent, but for the common cause groups. Each verdict and each list of cut sets says what the other engine confirmed. No second engine confirms a probability or an importance measure.',
      ]),
    ];
  },
};
