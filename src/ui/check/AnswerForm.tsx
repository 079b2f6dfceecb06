import { useState, type ReactNode } from 'react';
import { keyOf } from '../../analysis/doubts/results';
import type { Doubt } from '../../analysis/doubts/types';
import { answerTo, lapsedAnswerTo } from '../../model/answers';
import { answerDoubt } from '../../model/edits/answers';
import { edit, useModel } from '../../store/document';
import { Button, TextField } from '../kit';
import { OFFERS } from './doubtOffers';

/** The ways to close a doubt: mend the model, or give a reason. */
export function AnswerForm({ doubt }: { readonly doubt: Doubt }): ReactNode {
  const model = useModel();
  const lapsed = lapsedAnswerTo(model, doubt);
  const stored = answerTo(model, doubt) ?? lapsed;
  // Spaces alone are no reason, and are not stored.
  const [blank, setBlank] = useState('');
  const answer = (reason: string): void => {
    setBlank(reason.trim() === '' ? reason : '');
    if (stored || reason.trim() !== '')
      edit('Answer a doubt', (it) => answerDoubt(it, doubt, reason), `answer ${keyOf(doubt)}`);
  };
  return (
    <section className="check-review" aria-label="Closing the doubt">
      <div className="actions">
        {OFFERS[doubt.kind](doubt).map(({ label, run }) => (
          <Button key={label} onClick={run}>
            {label}
          </Button>
        ))}
        {lapsed && <Button onClick={() => answer(lapsed.reason)}>The answer still holds</Button>}
      </div>
      <TextField
        label="Answer"
        multiline
        placeholder="Why the model is right as it is"
        value={stored?.reason ?? blank}
        error={lapsed && 'It has lapsed, because these events have changed.'}
        hint="The diagram and the report print it with the doubt."
        onChange={answer}
      />
    </section>
  );
}
