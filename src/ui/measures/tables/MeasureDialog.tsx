import { useState, type ReactNode } from 'react';
import { changeMeasure, renameMeasure } from '../../../model/edits/measures';
import type { Measure } from '../../../model/types';
import { tryEdit } from '../../../store/document';
import { Dialog, TextField, useForm } from '../../kit';
import { showMeasures } from '../focus';

/** What the table has no column for. */
export function MeasureDialog({ measure }: { readonly measure: Measure }): ReactNode {
  const form = useForm(['measure', measure.name], { name: measure.name, note: measure.note ?? '' });
  const [refusal, setRefusal] = useState<string>();
  const run = (): boolean => {
    const [name, note] = [form.values.name.trim(), form.values.note || undefined];
    const reason = tryEdit('Change a measure', (model) =>
      renameMeasure(changeMeasure(model, measure.name, { note }), measure.name, name),
    );
    setRefusal(reason);
    if (reason === undefined) showMeasures({ measure: name });
    return reason === undefined;
  };
  return (
    <Dialog title="Name and note" help="measures" form={form} submit={{ label: 'Save', run }}>
      <TextField
        label="Name"
        hint="Files and the command line know the measure by this."
        error={refusal}
        value={form.values.name}
        onChange={form.setter('name')}
      />
      <TextField label="Note" multiline value={form.values.note} onChange={form.setter('note')} />
    </Dialog>
  );
}
