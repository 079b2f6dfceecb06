import { explainDoubt } from '../analysis/doubts/explain';
import { stillOpen } from '../analysis/doubts/results';
import type { Doubt } from '../analysis/doubts/types';
import { doubtText, DOUBT_TITLES, UNFINISHED_SEARCH } from '../analysis/doubts/wording';
import { answerTo, lapsedAnswerTo } from '../model/answers';
import type { Model } from '../model/types';
import { counted } from '../model/words';
import { withPointer, type Chapter } from './chapter';
import type { Evidence } from './evidence';
import { markup, paragraphs, table, type Content } from './markup';

const note = (text: string): Content => markup`<small class="note">${text}</small>`;

function described(model: Model, doubt: Doubt): Content {
  const lapsed = lapsedAnswerTo(model, doubt);
  return [
    markup`<strong>${DOUBT_TITLES[doubt.kind]}</strong> ${doubtText(model, doubt)}`,
    doubt.events.length > 0 && note(`Events: ${doubt.events.join(', ')}`),
    lapsed && note(`An answer has lapsed, as these events changed: ${lapsed.reason}`),
  ];
}

function doubtsContent({ model, doubts: search }: Evidence): Content {
  const open = stillOpen(model, search).doubts.map((doubt, i) => [
    i + 1,
    described(model, doubt),
    doubt.witness && explainDoubt(model, doubt)?.sentence,
  ]);
  const answered = search.doubts
    .flatMap((doubt) => {
      const answer = answerTo(model, doubt);
      return answer ? [[described(model, doubt), markup`<span class="prose">${answer.reason}</span>`]] : [];
    })
    .map((cells, i) => [i + 1, ...cells]);
  return [
    paragraphs(
      [
        'A proof is about the tree as drawn. A doubt is a fact about the model that may be a slip in the drawing, and that would matter to a verdict.',
        search.complete && open.length === 0 ? 'No doubt is open.' : undefined,
      ],
      'opening',
    ),
    paragraphs([search.complete ? undefined : UNFINISHED_SEARCH], 'caveat'),
    open.length > 0 && [
      markup`<h3>Open doubts</h3>`,
      table(['No.', 'Doubt', 'The violation that would follow'], open),
    ],
    answered.length > 0 && [
      markup`<h3>Answered doubts</h3>`,
      paragraphs(['The engineer has answered these doubts. The verdicts rest on the answers.'], 'opening'),
      table(['No.', 'Doubt', 'Answer'], answered),
    ],
  ];
}

export const doubtsChapter: Chapter = {
  title: 'Doubts and answers',
  content: doubtsContent,
  caveat({ model, doubts }) {
    const open = stillOpen(model, doubts).doubts.length;
    return open > 0 ? `${counted(open, 'doubt is', 'doubts are')} open` : undefined;
  },
  summary({ model, doubts }) {
    const answered = doubts.doubts.length - stillOpen(model, doubts).doubts.length;
    return ['Answers', answered > 0 && withPointer(counted(answered, 'answered doubt'), doubtsChapter)];
  },
};
