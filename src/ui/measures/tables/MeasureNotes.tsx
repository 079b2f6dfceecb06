import type { ReactNode } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { wrapFailure } from '../../../model/edits/measureGates';
import type { Problem } from '../../../model/problems';
import type { Measure, Model } from '../../../model/types';
import { edit, useDocument } from '../../../store/document';
import { Button } from '../../kit';
import { showMeasures } from '../focus';
import { Note } from './Note';
import { problemsAt } from './places';

type Field = 'fails' | 'when' | 'over' | undefined;

/** Each is a plain value, so that a row is drawn again only when its own problems change. */
function notesOf(model: Model, measure: Measure): string[] {
  // An empty cell shows for itself, and a demand has its mistake under it.
  const fields: Field[] = [...(['fails', 'when', 'over'] as const).filter((it) => measure[it]), undefined];
  return fields.flatMap((field) =>
    problemsAt(model, { measure: measure.name, field }).map(({ severity, message }) =>
      JSON.stringify({ field, severity, message }),
    ),
  );
}

export function MeasureNotes({ measure }: { readonly measure: Measure }): ReactNode {
  const notes = useDocument(useShallow(({ model }) => notesOf(model, measure)));
  const wrap = (): void => {
    if (edit('Put an OR gate round a failure', (model) => wrapFailure(model, measure.name)))
      showMeasures({ measure: measure.name, field: 'demands' });
  };
  return notes.map((note) => {
    const { field, ...problem } = JSON.parse(note) as Pick<Problem, 'severity' | 'message'> & {
      field: Field;
    };
    return (
      <Note key={note} columns={6} {...problem}>
        {field === 'fails' && (
          <Button
            title="Being overruled is one more way to fail. The gate takes its place at every use."
            onClick={wrap}
          >
            Put an OR gate round it
          </Button>
        )}
      </Note>
    );
  });
}
