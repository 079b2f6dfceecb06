import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import { isSettled } from '../../analysis/check/results';
import { provenanceText, verdictText, verdictTitle } from '../../analysis/check/wording';
import { judgementNotes, probabilityText, ratioText, type Judgement } from '../../analysis/compare/standing';
import { isBeyondDoubt } from '../../analysis/doubts/results';
import { quantityNotes } from '../../analysis/numbers/wording';
import type { SideName } from '../../model/revision/types';
import type { Model } from '../../model/types';
import { cancelStanding, retryStanding } from '../../store/results/standings';
import { VERDICT_LOOKS } from '../check/VerdictTag';
import { Button, Tag } from '../kit';
import type { StandingStatus } from './useStanding';

function Verdict({ check, open }: Judgement): ReactNode {
  const title = verdictTitle(check, open);
  const doubtful = check.verdict === 'safe' && !isBeyondDoubt(open);
  const unconfirmed = check.confirmation?.status !== 'confirmed' && provenanceText(check);
  return (
    <>
      <Tag {...VERDICT_LOOKS[doubtful ? 'unknown' : check.verdict]}>{title}</Tag>
      <span className="muted">
        {verdictText(check, open).slice(`${title}: `.length)}
        {unconfirmed && `. ${unconfirmed}`}
      </span>
    </>
  );
}

interface StandingBarProps {
  readonly side: SideName;
  readonly model: Model;
  readonly standing: StandingStatus;
  /** Of this tree's probability to the original's. */
  readonly ratio: number | undefined;
}

/** One tree's verdict and probability, with all that qualifies them a click away. */
export function StandingBar({ side, model, standing, ratio }: StandingBarProps): ReactNode {
  const { quantities, judgement, running, failure } = standing;
  const notes = [
    ...(failure === undefined ? [] : [failure]),
    ...(judgement ? judgementNotes(model, judgement) : []),
    ...(quantities ? quantityNotes(model, quantities) : []),
  ];
  const check = judgement?.check;
  const stopped = failure ?? quantities?.stop ?? (check?.blockers.length === 0 && !isSettled(check));
  return (
    <div className="compare-standing">
      <details className="grow">
        <summary>
          <span className="compare-figure">
            {judgement ? (
              <Verdict {...judgement} />
            ) : (
              <Tag icon={Hourglass}>{running ? 'Checking' : 'Unknown'}</Tag>
            )}
          </span>
          <span className="compare-figure">
            <span className="muted">Probability</span>
            <strong>{quantities ? probabilityText(quantities) : running ? '…' : 'unknown'}</strong>
            {ratio !== undefined && <Tag tone={ratio > 1 ? 'warning' : 'neutral'}>{ratioText(ratio)}</Tag>}
          </span>
        </summary>
        <div
          className="warnings muted"
          role="group"
          aria-label="Notes on the verdict and the probability"
          tabIndex={0}
        >
          {notes.map((note, i) => (
            <p key={i}>{note}</p>
          ))}
        </div>
      </details>
      {running && <Button onClick={() => cancelStanding(side)}>Stop</Button>}
      {!running && stopped && <Button onClick={() => retryStanding(side)}>Try again</Button>}
    </div>
  );
}
