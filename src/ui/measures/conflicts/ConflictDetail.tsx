import type { ReactNode } from 'react';
import { conflictsOf, foundIn } from '../../../model/measures/found';
import { measureCaption, overrulingsOf } from '../../../model/measures/overrulings';
import { conflictTitle, outcomeText } from '../../../model/measures/standing';
import { formulaText } from '../../../model/measures/words';
import { captionOf } from '../../../model/model';
import type { Model } from '../../../model/types';
import { revealEvent } from '../../../store/view';
import { showMeasures } from '../focus';
import { ClashPicture } from './ClashPicture';
import { Priorities } from './Priorities';
import { standingIn, StandingMark, STANDINGS } from './StandingMark';

function Link(props: {
  readonly title: string;
  readonly onClick: () => void;
  readonly children: ReactNode;
}): ReactNode {
  return <button type="button" className="conflict-link" {...props} />;
}

/** Why a conflict is one, and what comes of it. `at` is its place among the model's conflicts. */
export function ConflictDetail({ model, at }: { readonly model: Model; readonly at: number }): ReactNode {
  const conflict = conflictsOf(model)[at]!;
  const { measures } = conflict;
  const overrulings = [...overrulingsOf(model).values()];
  const isInTree = measures.every(({ fails, when }) => fails !== undefined && when !== undefined);
  return (
    <div className="conflict-detail" role="group" aria-label="Why it is a conflict">
      <h3>
        {at + 1}. {conflictTitle(model, conflict)}
      </h3>
      <ClashPicture model={model} at={at} />
      {foundIn(model)!.conflicts[at]!.laws.map((law) => (
        <p key={law}>
          <Link title="Edit the law" onClick={() => showMeasures({ law })}>
            Law {law + 1}
          </Link>
          : <code>{formulaText(model, model.laws![law]!)}</code>
        </p>
      ))}
      <p>{outcomeText(model, conflict)}</p>
      {measures.length > 1 && <Priorities model={model} conflict={conflict} />}
      <ul className="conflict-members">
        {measures.map((measure, member) => {
          const { name, when, fails } = measure;
          const standing = standingIn(model, conflict, member);
          const overruling = overrulings.find(
            (it) => it.measure === measure && it.conflicts.includes(conflict),
          );
          const box = overruling?.event.name ?? fails;
          return (
            <li key={name}>
              <span role="img" aria-label={STANDINGS[standing].text} title={STANDINGS[standing].text}>
                <StandingMark standing={standing} />
              </span>
              <span className="grow">
                <Link
                  title="Edit its demand"
                  onClick={() => showMeasures({ measure: name, field: 'demands' })}
                >
                  {measureCaption(model, measure)}
                </Link>{' '}
                {when === undefined
                  ? 'has nothing that calls it'
                  : `is called by “${captionOf(model, when)}”`}
              </span>
              {box !== undefined && (
                <Link
                  title={`Show ${overruling ? 'the overruling' : 'the failure'} of ${measureCaption(model, measure)} in the tree`}
                  onClick={() => revealEvent(box)}
                >
                  Show in the tree
                </Link>
              )}
            </li>
          );
        })}
      </ul>
      {!isInTree && (
        <p className="muted">
          The tree shows this conflict once each of its measures has a call and a failure.
        </p>
      )}
    </div>
  );
}
