import { type ReactNode } from 'react';
import { notify } from '../../store/notices';
import { takeSnapshot } from '../../store/storage/actions';
import { Dialog, TextField, useForm } from '../kit';
import { describeError } from './wording';

export function SnapshotDialog(): ReactNode {
  const form = useForm(['snapshot'], { name: '' });
  const { name } = form.values;
  const run = async (): Promise<boolean> => {
    try {
      await takeSnapshot(name.trim());
      notify('success', 'The snapshot is saved.');
      return true;
    } catch (error) {
      notify('error', `No snapshot was taken. ${describeError(error)}`);
      return false;
    }
  };
  return (
    <Dialog
      help="snapshots"
      form={form}
      title="Take a snapshot"
      description="It keeps the model as it is now, in this browser, until you delete it."
      submit={{ label: 'Take snapshot', run }}
    >
      <TextField
        label="Name"
        placeholder="Before the design review"
        value={name}
        onChange={form.setter('name')}
      />
    </Dialog>
  );
}
