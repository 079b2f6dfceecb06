import { CircleHelp, MessageSquareText } from 'lucide-react';
import type { ReactNode } from 'react';
import { keyOf } from '../../analysis/doubts/results';
import type { Doubt, DoubtSearch } from '../../analysis/doubts/types';
import { doubtText, DOUBT_TITLES, UNFINISHED_SEARCH } from '../../analysis/doubts/wording';
import { answerTo, lapsedAnswerTo } from '../../model/answers';
import { useModel } from '../../store/document';
import { useCheck } from '../../store/results/check';
import { runCheck } from '../../store/results/checkRun';
import { chooseDoubt, useChosenDoubt } from '../../store/results/chosenDoubt';
import { useDoubts } from '../../store/results/doubts';
import { Banner, Button, Progress, Tag } from '../kit';
import { ChoiceList } from './ChoiceList';
import { useProgress } from './useProgress';

function DoubtRow({ doubt }: { readonly doubt: Doubt }): ReactNode {
  const model = useModel();
  const answer = answerTo(model, doubt);
  return (
    <div className="grow violation">
      <div className="row">
        <strong className="doubt-title">{DOUBT_TITLES[doubt.kind]}</strong>
        {answer ? (
          <Tag icon={MessageSquareText}>Answered</Tag>
        ) : (
          <Tag tone="warning" icon={CircleHelp}>
            {lapsedAnswerTo(model, doubt) ? 'Answer lapsed' : 'Open'}
          </Tag>
        )}
        {answer && <span className="grow muted ellipsis">{answer.reason}</span>}
      </div>
      <p className="muted violation-sentence">{doubtText(model, doubt)}</p>
    </div>
  );
}

/** `children` stand in for the list where there are proved to be no doubts. */
export function DoubtList({
  top,
  search: { doubts, complete },
  children,
}: {
  /** The gate that they are about, unless they are all of the model's. */
  readonly top?: string;
  readonly search: DoubtSearch;
  readonly children: ReactNode;
}): ReactNode {
  const { checking, searching, cancelSearch } = useProgress(top);
  const waiting = useCheck(({ stale }) => stale) || checking;
  const chosen = useChosenDoubt(({ key }) => key);
  if (waiting) return <p className="muted check-note">The doubts follow the check.</p>;
  if (searching) {
    return (
      <div className="check-note after-a-moment">
        <Progress label="Looking for slips in the model…" onCancel={cancelSearch} />
      </div>
    );
  }
  return (
    <>
      {!complete && (
        <Banner tone="warning" actions={<Button onClick={() => runCheck()}>Check again</Button>}>
          {UNFINISHED_SEARCH}
        </Banner>
      )}
      {doubts.length > 0 ? (
        <ChoiceList
          label="Doubts"
          items={doubts}
          chosen={doubts.findIndex((doubt) => keyOf(doubt) === chosen)}
          rowHeight={48}
          onChoose={chooseDoubt}
        >
          {(doubt) => <DoubtRow doubt={doubt} />}
        </ChoiceList>
      ) : (
        complete && <p className="muted check-note">{children}</p>
      )}
    </>
  );
}

export function AllDoubts(): ReactNode {
  const search = useDoubts((state) => state.search);
  return (
    <section className="check-details" aria-label="All doubts">
      <div className="row check-heading">
        <h3>Doubts</h3>
        <span className="grow ellipsis">
          A proof is about the tree as drawn. Mend each of these, or answer it.
        </span>
      </div>
      <DoubtList search={search}>There is no doubt about this model.</DoubtList>
    </section>
  );
}
