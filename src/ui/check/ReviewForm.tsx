import { useState, type ReactNode } from 'react';
import { STATUS_TITLES } from '../../analysis/check/wording';
import { putReview, reviewOf } from '../../model/edits/settings';
import type { Review } from '../../model/types';
import { edit, useModel } from '../../store/document';
import { Segmented, TextField } from '../kit';

const STATUSES = (['open', 'mitigated', 'accepted'] as const).map((value) => ({
  value,
  label: STATUS_TITLES[value],
}));

export function ReviewForm({ goal, fault }: Pick<Review, 'goal' | 'fault'>): ReactNode {
  const { status: stored = 'open', note = '' } = reviewOf(useModel(), goal, fault) ?? {};
  // "Accepted" is stored only with its reason. Until there is one, the violation stays open.
  const [awaitsReason, setAwaitsReason] = useState(false);
  const status = awaitsReason ? 'accepted' : stored;
  const save = (next: Pick<Review, 'status' | 'note'>, merge?: string): void => {
    const unreasoned = next.status === 'accepted' && next.note.trim() === '';
    setAwaitsReason(unreasoned);
    const review = { goal, fault, note: next.note, status: unreasoned ? 'open' : next.status } as const;
    if (review.status !== stored || review.note !== note)
      edit('Review a violation', (model) => putReview(model, review), merge);
  };
  return (
    <section className="check-review" aria-label="Review of the violation">
      <Segmented
        label="Status"
        value={status}
        options={STATUSES}
        onChange={(next) => save({ status: next, note })}
      />
      <TextField
        label={status === 'accepted' ? 'Reason' : 'Note'}
        multiline
        value={note}
        error={awaitsReason ? 'It stays open until you give a reason.' : undefined}
        hint="It never changes the verdict."
        onChange={(text) => save({ status, note: text }, JSON.stringify(['review', goal, fault]))}
      />
    </section>
  );
}
