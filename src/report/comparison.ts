import { CHANGE_WORDS, CHANGES, type Change } from '../analysis/compare/difference';
import { headlineOf } from '../analysis/compare/headline';
import { faultsOf, pairFaults } from '../analysis/compare/pairing';
import { contentHash } from '../formats/faultline/write';
import { memoize } from '../model/memo';
import { captionIn, captionOf } from '../model/model';
import { revisionOf } from '../model/revision';
import { revisionContent, standingsContent } from './changes';
import type { Chapter } from './chapter';
import { comparedCaveats } from './comparedCaveats';
import type { AssessedComparison, ComparedGoal, ComparisonEvidence } from './evidence';
import { namedValues, markup, paragraphs, table, type Content } from './markup';
import { setInWords } from './numbers';

function describeGoal({ model, top, file }: ComparedGoal): Content {
  if (file === undefined) return `“${captionOf(model, top)}”, in this model`;
  return markup`“${captionOf(model, top)}”, in ${file}<br><code>${contentHash(model)}</code>`;
}

const revisionIn = memoize(({ original, revised, pairs }: ComparisonEvidence) =>
  revisionOf(original, revised, pairs),
);

function headline(comparison: AssessedComparison): Content {
  const { lead, details } = headlineOf({ ...comparison, revision: revisionIn(comparison) });
  return markup`<strong>${lead}</strong> ${details.join(' ')}`;
}

function comparisonContent(comparison: AssessedComparison): Content {
  const { original, revised, pairs, difference } = comparison;
  const { paired, onlyOriginal, onlyNew } = pairFaults(faultsOf(original), faultsOf(revised), pairs);
  const renamed = [...paired].filter(([from, to]) => from !== to);
  const setsOf = (change: Change): Content => {
    const { count, sets } = difference[change];
    if (count === 0n) return undefined;
    const { model } = change === 'removed' ? original : revised;
    const { title, meaning } = CHANGE_WORDS[change];
    return [
      markup`<h3>${title}: ${count.toLocaleString('en-US')}</h3>`,
      paragraphs(
        [sets.length < count ? `${meaning} The ${sets.length} smallest are listed.` : meaning],
        'opening',
      ),
      table(
        ['Minimal cut set', { title: 'Order', numeric: true }],
        sets.map((set) => [setInWords(model, set), set.length]),
      ),
    ];
  };
  return [
    markup`<p class="lead">${headline(comparison)}</p>`,
    paragraphs(comparedCaveats(comparison), 'caveat'),
    namedValues([
      ['Original', describeGoal(original)],
      ['New', describeGoal(revised)],
      [
        'Faults only in the original',
        onlyOriginal.map((fault) => captionIn(original.model.events, fault)).join('; ') || 'None',
      ],
      [
        'Faults only in the new tree',
        onlyNew.map((fault) => captionIn(revised.model.events, fault)).join('; ') || 'None',
      ],
    ]),
    standingsContent(comparison),
    revisionContent(comparison, revisionIn(comparison)),
    CHANGES.map(setsOf),
    renamed.length > 0 && [
      markup`<h3>Faults paired under different names</h3>`,
      table(['Original', 'New'], renamed),
    ],
  ];
}

export const comparisonChapter: Chapter = {
  title: 'Comparison',
  content: ({ comparison }) => comparison && comparisonContent(comparison),
  summary: ({ comparison }) => ['Comparison', comparison && headline(comparison)],
};
