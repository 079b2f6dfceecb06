import type { ReactNode } from 'react';
import { measureNumber, rivalsOf } from '../../model/drawn';
import { rivalsIn, type FinishedMeasure, type Overruling } from '../../model/measures/overrulings';
import { outrankedBy } from '../../model/measures/ranking';
import { clashText, quotedMeasure } from '../../model/measures/words';
import { captionOf } from '../../model/model';
import type { Model } from '../../model/types';
import { counted, spellList } from '../../model/words';
import { revealEvent } from '../../store/view';
import { Button, Section, Tag } from '../kit';
import { showMeasures } from '../measures/focus';

const MOST_LISTED = 8;

function whoWins(model: Model, measure: FinishedMeasure, rivals: readonly FinishedMeasure[]): string {
  if (rivals.length === 0) return 'Its demand can never be met.';
  const listed = spellList(
    rivals.map((rival) => quotedMeasure(model, rival)),
    MOST_LISTED,
  );
  const above = rivals.filter(({ name }) => outrankedBy(model, name).has(measure.name));
  if (rivals.length === 1)
    return above.length > 0
      ? `When ${listed} acts, which outranks it.`
      : `When ${listed} acts. No priority says which wins.`;
  const ranking = above.length === rivals.length ? 'They outrank it.' : 'It outranks none of them.';
  return `When ${listed} act together. ${ranking}`;
}

function EventLink({
  model,
  badge,
  name,
}: {
  readonly model: Model;
  readonly badge: string;
  readonly name: string;
}): ReactNode {
  return (
    <button type="button" className="list-row" onClick={() => revealEvent(name)}>
      <Tag tone="conflict">{badge}</Tag>
      <span className="grow role-text">{captionOf(model, name)}</span>
    </button>
  );
}

/** Explains a box that cannot be edited, and leads to what can. */
export function OverrulingInspector({
  model,
  overruling,
}: {
  readonly model: Model;
  readonly overruling: Overruling;
}): ReactNode {
  const { measure, conflicts } = overruling;
  const unlisted = conflicts.length - MOST_LISTED;
  return (
    <>
      <Section title="Overruled measure">
        <p className="role-text">
          {quotedMeasure(model, measure)} fails with no fault of its own if it is called and loses a conflict.
          This box follows from the demands and priorities, and goes when they agree or the measure wins.
        </p>
        <div className="actions">
          <Button onClick={() => showMeasures({ measure: measure.name })}>Show in the Measures view</Button>
        </div>
      </Section>
      <Section title="When it can lose">
        {conflicts.slice(0, MOST_LISTED).map((conflict, i) => (
          <div key={i} className="role-text">
            <p>{whoWins(model, measure, rivalsIn(conflict, measure))}</p>
            <p className="muted">{clashText(model, conflict)}</p>
          </div>
        ))}
        {unlisted > 0 && <p className="field-hint">And in {counted(unlisted, 'more conflict')}.</p>}
      </Section>
      <Section title="Calls and failures">
        {[measure, ...rivalsOf(overruling).slice(0, MOST_LISTED)].map((it) => (
          <div key={it.name} className="measure-links">
            <EventLink model={model} badge={`→M${measureNumber(model, it)}`} name={it.when} />
            <EventLink model={model} badge={`M${measureNumber(model, it)}`} name={it.fails} />
          </div>
        ))}
      </Section>
    </>
  );
}
