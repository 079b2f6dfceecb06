import { EyeOff, Zap } from 'lucide-react';
import { useDeferredValue, useMemo, type ReactNode } from 'react';
import { numberViolations } from '../../analysis/check/numbering';
import { sentenceOf } from '../../analysis/check/sentence';
import type { Violation } from '../../analysis/check/types';
import { causeText, holderOf, STATUS_TITLES } from '../../analysis/check/wording';
import { reviewOf } from '../../model/edits/settings';
import type { Model } from '../../model/types';
import { useModel } from '../../store/document';
import { listedIn, useCheck } from '../../store/results/check';
import { Caption, Tag } from '../kit';

interface ViolationRowProps {
  /** The revision in which the violation was found. */
  readonly checked: Model;
  readonly top: string;
  readonly violation: Violation;
  readonly news: 'new' | 'gone' | undefined;
}

export function ViolationRow({ checked, top, violation, news }: ViolationRowProps): ReactNode {
  // Long sentences take a while to write, and must not hold up the painting of an edit.
  const current = useDeferredValue(useModel());
  const sentence = useMemo(
    () => sentenceOf(checked, top, violation, current),
    [checked, top, violation, current],
  );
  const number = useCheck(
    (state) => state.model && numberViolations(state.model, listedIn(state)).get(violation)?.number,
  );
  const { fault, latent } = violation;
  const review = latent ? undefined : reviewOf(current, top, fault);
  const cause = causeText(current, violation, checked);
  return (
    <div className="grow violation" data-news={news}>
      <div className="row">
        {number && (
          <span className="violation-number" title={`Violation ${number}`}>
            {number}
          </span>
        )}
        <strong className="ellipsis" title={latent && cause}>
          {fault === null || latent ? (
            cause
          ) : (
            <Caption model={holderOf(current, fault, checked)} name={fault} />
          )}
        </strong>
        {news && <Tag tone={news === 'new' ? 'warning' : 'neutral'}>{news === 'new' ? 'New' : 'Gone'}</Tag>}
        {latent && <Tag icon={EyeOff}>Latent set</Tag>}
        {violation.conflicts.length > 0 && (
          <Tag tone="conflict" icon={Zap}>
            Caused by a conflict
          </Tag>
        )}
        {review && <Tag>{STATUS_TITLES[review.status]}</Tag>}
        {review && <span className="grow muted ellipsis">{review.note}</span>}
      </div>
      <p className="muted violation-sentence">{sentence}</p>
    </div>
  );
}
