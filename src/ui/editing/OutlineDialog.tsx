import { useState, type ReactNode } from 'react';
import { captionOf } from '../../model/model';
import { useModel } from '../../store/document';
import { Dialog, TextField, useForm } from '../kit';
import { pasteTarget } from './actions';
import { pasteText } from './clipboard';

const SAMPLE = `Tank bursts [AND]
  Pressure rises p=0.01
  Relief fails [OR]
    Valve sticks p=1e-3
    Sensors fail [2/3]
      Sensor A
      Sensor B
      Sensor C`;

export function OutlineDialog(): ReactNode {
  const model = useModel();
  const form = useForm(['outline'], { text: '' });
  const { text } = form.values;
  const [error, setError] = useState<string>();
  const target = pasteTarget();
  const add = (): boolean => {
    const refusal = pasteText(text);
    setError(refusal);
    return refusal === undefined;
  };
  return (
    <Dialog
      help="pasteOutline"
      form={form}
      title="Add an outline"
      description={
        target === undefined
          ? 'Each unindented line becomes a goal.'
          : `It goes under “${captionOf(model, target)}”.`
      }
      width={560}
      submit={{ label: 'Add', disabled: text.trim() === '', run: add }}
    >
      <TextField
        className="outline-text"
        label="Indented lines"
        hint="A line with others under it is an OR gate, unless it says otherwise. A repeated line is the same event."
        multiline
        placeholder={SAMPLE}
        value={text}
        onChange={form.setter('text')}
        error={error}
      />
    </Dialog>
  );
}
