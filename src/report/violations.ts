import { explain } from '../analysis/check/explain';
import { numberViolations, violationsOf, type NumberedViolation } from '../analysis/check/numbering';
import type { GoalCheck } from '../analysis/check/types';
import { checkCaveats, provenanceText, statusText } from '../analysis/check/wording';
import { stillOpen } from '../analysis/doubts/results';
import type { DoubtSearch } from '../analysis/doubts/types';
import { remedyText, violationText } from '../analysis/latent/wording';
import { renderPages } from '../diagram/svg';
import { NO_VIOLATIONS } from '../model/highlight';
import { captionOf } from '../model/model';
import type { Model } from '../model/types';
import { counted } from '../model/words';
import type { Chapter } from './chapter';
import { namedValues, figure, markup, paragraphs, type Content } from './markup';
import { verdictOf } from './overview';
import { FIGURE_ROOM } from './page';
import { violationTable } from './violationTable';

/** Chains can total the square of a model's size. Past this many drawn events, a goal's further violations are a table. */
const MOST_DRAWN_EVENTS = 3000;
/** Latent sets multiply, where single faults only add up. */
const MOST_DRAWN_LATENT_SETS = 20;

function drawnViolations(model: Model, violations: readonly NumberedViolation[]): Content[] {
  const drawn: Content[] = [];
  let events = 0;
  for (const { number, top, violation } of violations) {
    if (events > MOST_DRAWN_EVENTS) break;
    const highlight = explain(model, top, violation);
    events += highlight.lit.size;
    const pages = renderPages(model, {
      ...FIGURE_ROOM,
      height: FIGURE_ROOM.height - 80,
      highlight,
      minimal: true,
      violations: { ...NO_VIOLATIONS, numbers: new Map(highlight.faults.map((name) => [name, [number]])) },
    });
    const [first, ...others] = pages.map((page, i) =>
      figure(page, pages.length > 1 && `Part ${i + 1} of ${pages.length} of this minimal tree`),
    );
    const about = namedValues([
      ['Chain', highlight.sentence],
      ['Conflict', highlight.conflict],
      violation.latent
        ? ['Latent set', remedyText(model, violation)]
        : ['Status', statusText(model, top, violation)],
    ]);
    drawn.push(
      markup`<div class="violation"><div><h4>Violation ${number}: ${violationText(model, violation)}</h4>${about}</div>${first}</div><div class="parts">${others}</div>`,
    );
  }
  return drawn;
}

function goalContent(
  model: Model,
  check: GoalCheck,
  violations: readonly NumberedViolation[],
  open: DoubtSearch,
): Content {
  const drawn = drawnViolations(model, violations.slice(0, check.violations.length + MOST_DRAWN_LATENT_SETS));
  const rest = violations.slice(drawn.length);
  const provenance = provenanceText(check);
  return [
    markup`<h3>${captionOf(model, check.top)}</h3><p class="opening">${verdictOf(check, open)}. ${provenance && `${provenance}.`}</p>`,
    paragraphs(checkCaveats(model, check), 'caveat'),
    drawn,
    rest.length > 0 && [
      paragraphs(
        [
          `For length, the other ${counted(rest.length, 'violation is', 'violations are')} listed without sentence or tree.`,
        ],
        'caveat',
      ),
      violationTable(model, rest),
    ],
  ];
}

export const violationsChapter: Chapter = {
  title: 'Single-fault check',
  content({ model, goals, doubts }) {
    if (goals.length === 0) return undefined;
    const open = stillOpen(model, doubts);
    const checks = goals.map(({ check }) => check);
    const numbered = numberViolations(model, checks);
    return checks.map((check) =>
      goalContent(
        model,
        check,
        violationsOf(check).map((it) => numbered.get(it)!),
        open,
      ),
    );
  },
};
