import type { ReactNode } from 'react';
import { wrapFailure } from '../../../model/edits/measureGates';
import type { Measure } from '../../../model/types';
import { edit } from '../../../store/document';
import { Button } from '../../kit';
import { showMeasures } from '../focus';
import { Note } from './Note';
import { useProblems } from './places';

export function MeasureNotes({ measure }: { readonly measure: Measure }): ReactNode {
  const { name } = measure;
  // An empty cell shows for itself, and a demand has its mistake under it.
  const filled = (['fails', 'when', 'over'] as const).filter((field) => measure[field]);
  const problems = useProblems([...filled, undefined].map((field) => ({ measure: name, field })));
  const wrap = (): void => {
    if (edit('Put an OR gate round a failure', (model) => wrapFailure(model, name)))
      showMeasures({ measure: name, field: 'demands' });
  };
  return problems.map(({ severity, message, place }) => (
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
}
