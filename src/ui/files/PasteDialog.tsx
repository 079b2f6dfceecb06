import { type ReactNode } from 'react';
import { Dialog, useForm } from '../kit';
import { openFiles } from './open';

const EXAMPLE = `name,type,inputs,probability
no_flow,and,pump_a; pump_b,
pump_a,basic,,0.01
pump_b,basic,,0.02`;

export function PasteDialog(): ReactNode {
  const form = useForm(['table'], { text: '' });
  const { text } = form.values;
  const run = (): Promise<boolean> => openFiles([new File([text], 'Pasted table')]);
  return (
    <Dialog
      help="tables"
      form={form}
      title="Paste a table"
      description="One row for each event. A table with inputs or parents opens as a new tree. Any other, such as an FMEA, updates events or adds them."
      width={620}
      submit={{ label: 'Import', disabled: text.trim() === '', run }}
    >
      <textarea
        className="input mono file-paste"
        aria-label="Table"

        wrap="off"
        spellCheck={false}
        placeholder={EXAMPLE}
        value={text}
        onChange={(event) => form.set({ text: event.target.value })}
      />
    </Dialog>
  );
}
