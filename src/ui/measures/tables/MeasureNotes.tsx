import type { ReactNode } from 'react';
import { wrapFailure } from '../../../model/edits/measureGates';
import { quotedMeasure } from '../../../model/measures/words';
import type { Measure, Model } from '../../../model/types';
import { edit, useDocument } from '../../../store/document';
import { Button } from '../../kit';
import { showMeasures } from '../focus';
import { Note } from './Note';
import { useProblems } from './places';

/** It is allowed, but a conflict between the two has no state, and "Inconsistent" alone does not lead here. */
function sharingText(model: Model, { name, fails }: Measure): string | undefined {
  const first = fails === undefined ? undefined : model.measures?.find((it) => it.fails === fails);
  if (!first || first.name === name) return undefined;
  return `${quotedMeasure(model, first)} has the same failure, so both fail when either is overruled. If they conflict, give each a gate of its own.`;
}

export function MeasureNotes({ measure }: { readonly measure: Measure }): ReactNode {
  const { name } = measure;
  // An empty cell shows for itself, and a demand has its mistake under it.
  const filled = (['fails', 'when', 'over'] as const).filter((field) => measure[field]);
  const problems = useProblems([...filled, undefined].map((field) => ({ measure: name, field })));
  const sharing = useDocument(({ model }) => sharingText(model, measure));
  const wrap = (): void => {
    if (edit('Put an OR gate round a failure', (model) => wrapFailure(model, name)))
      showMeasures({ measure: name, field: 'demands' });
  };
  const notes = problems.map(({ severity, message, place }) => (
    <Note key={message} columns={7} {...{ severity, message }}>
      {place && 'field' in place && place.field === 'fails' && (
        <Button
          title="Being overruled is one more way to fail. The gate takes its place at every use."
          onClick={wrap}
        >
          Put an OR gate round it
        </Button>
      )}
    </Note>
  ));
  return (
    <>
      {notes}
      {sharing && <Note columns={7} severity="warning" message={sharing} />}
    </>
  );
}
