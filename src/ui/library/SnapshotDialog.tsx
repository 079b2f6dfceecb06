import { useState, type ReactNode } from 'react';
import { takeSnapshot } from '../../store/library/actions';
import { notify } from '../../store/notices';
import { Dialog, TextField } from '../kit';
import { describeError } from './wording';

export function SnapshotDialog(): ReactNode {
  const [name, setName] = useState('');
  const run = (): void => {
    takeSnapshot(name.trim()).then(
      () => notify('success', 'The snapshot is saved.'),
      (error: unknown) => notify('error', `No snapshot was taken. ${describeError(error)}`),
    );
  };
  return (
    <Dialog
      title="Take a snapshot"
      description="It keeps the model as it is now, in this browser, until you delete it."
      submit={{ label: 'Take snapshot', run }}
    >
      <TextField label="Name" placeholder="Before the design review" value={name} onChange={setName} />
    </Dialog>
  );
}
