import { useState, type ReactNode } from 'react';
import type { Use } from '../../model/edits/basics';
import { duplicateBranch, sharedWithin } from '../../model/edits/copy';
import { branchOf } from '../../model/graph';
import { captionOf, eventNamed } from '../../model/model';
import { useModel } from '../../store/document';
import { Checkbox, Dialog, EventCaption, TextField, VirtualList } from '../kit';
import { addBranches } from './actions';

export function DuplicateDialog({ use }: { readonly use: Use }): ReactNode {
  const model = useModel();
  const [suffix, setSuffix] = useState('_B');
  const [error, setError] = useState<string>();
  const [shared, setShared] = useState<ReadonlySet<string>>(() => sharedWithin(model, use.name));
  const below = branchOf(model, [use.name]).reverse().slice(1);
  // All that is under a shared gate is shared with it.
  const implied = new Set(branchOf(model, shared));
  const toggle = (name: string, on: boolean): void => {
    const branch = new Set(branchOf(model, [name]));
    setShared(new Set(on ? [...shared, ...branch] : [...shared].filter((other) => !branch.has(other))));
  };
  const duplicate = (): boolean => {
    const refusal = addBranches('Duplicate', use.parent, (it) => duplicateBranch(it, use, suffix, implied));
    setError(refusal);
    return refusal === undefined;
  };
  return (
    <Dialog
      title="Duplicate branch"
      description={`A copy of “${captionOf(model, use.name)}” goes beside it, as a redundant train that fails on its own.`}
      submit={{ label: 'Duplicate', run: duplicate }}
    >
      <TextField label="Suffix for names and labels" value={suffix} onChange={setSuffix} error={error} />
      {below.length > 0 && (
        <>
          <p className="field-hint">
            Tick what both trains share, such as a power supply. Events that are used elsewhere are ticked
            already.
          </p>
          <VirtualList className="dialog-list" items={below} role="group" aria-label="Shared events">
            {(name) => (
              <Checkbox
                checked={implied.has(name)}
                disabled={implied.has(name) && !shared.has(name)}
                onChange={(on) => toggle(name, on)}
                label={<EventCaption event={eventNamed(model, name)} />}
              />
            )}
          </VirtualList>
        </>
      )}
    </Dialog>
  );
}
