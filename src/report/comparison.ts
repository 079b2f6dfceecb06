import { CHANGE_WORDS, CHANGES, describeDifference } from '../analysis/compare/difference';
import { faultsOf, pairFaults } from '../analysis/compare/pairing';
import { contentHash } from '../formats/faultline/write';
import { caveatsOf } from '../model/caveats';
import { captionIn, captionOf } from '../model/model';
import type { Chapter } from './chapter';
import type { ComparedGoal, ComparisonEvidence } from './evidence';
import { namedValues, markup, paragraphs, table, type Content } from './markup';
import { setInWords } from './numbers';

function describeGoal({ model, top, file }: ComparedGoal): Content {
  if (file === undefined) return `“${captionOf(model, top)}”, in this model`;
  return markup`“${captionOf(model, top)}”, in ${file}<br><code>${contentHash(model)}</code>`;
}

/** Those of the report's own model stand beside its verdicts already. */
export function comparedCaveats({ original, revised }: ComparisonEvidence): string[] {
  const caveats = [original, revised].flatMap(({ model, file }) =>
    file === undefined ? [] : caveatsOf(model).map((caveat) => `In the compared file ${file}: ${caveat}`),
  );
  return [...new Set(caveats)];
}

function comparisonContent(comparison: ComparisonEvidence): Content {
  const { original, revised, pairs, difference } = comparison;
  const { paired, onlyOriginal, onlyNew } = pairFaults(faultsOf(original), faultsOf(revised), pairs);
  const renamed = [...paired].filter(([from, to]) => from !== to);
  const lists = CHANGES.filter((change) => difference[change].count > 0n).map((change) => {
    const { count, sets } = difference[change];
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
  });
  return [
    paragraphs([describeDifference(difference)], 'lead'),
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
    lists,
    renamed.length > 0 && [
      markup`<h3>Faults paired under different names</h3>`,
      table(['Original', 'New'], renamed),
    ],
  ];
}

export const comparisonChapter: Chapter = {
  title: 'Comparison',
  content: ({ comparison }) => comparison && comparisonContent(comparison),
  summary: ({ comparison }) => ['Comparison', comparison && describeDifference(comparison.difference)],
};
