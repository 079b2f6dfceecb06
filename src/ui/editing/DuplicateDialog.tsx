import { useState, type ReactNode } from 'react';
import type { Use } from '../../model/edits/basics';
import { duplicateBranch, sharedWithin } from '../../model/edits/copy';
import { branchOf } from '../../model/graph';
import { captionOf, eventNamed, hasEvents } from '../../model/model';
import { currentModel, useModel } from '../../store/document';
import { remarkOnEdit } from '../../store/editNotices';
import { Checkbox, Dialog, EventCaption, TextField, useForm, VirtualList } from '../kit';
import { addBranches } from './actions';
import { measuresText } from './pasteBranches';

export function DuplicateDialog({ use }: { readonly use: Use }): ReactNode {
  const model = useModel();
  const [error, setError] = useState<string>();
  const [usedElsewhere] = useState(() => [...sharedWithin(model, use.name)]);
  const form = useForm(['duplicate', use, usedElsewhere], { suffix: '_B', shared: usedElsewhere }, (kept) =>
    hasEvents(model, kept.shared),
  );
  const { suffix } = form.values;
  const shared = new Set(form.values.shared);
  const below = branchOf(model, [use.name]).reverse().slice(1);
  // All that is under a shared gate is shared with it.
  const implied = new Set(branchOf(model, shared));
  const toggle = (name: string, on: boolean): void => {
    const branch = new Set(branchOf(model, [name]));
    const others = [...shared].filter((other) => !branch.has(other));
    form.set({ shared: on ? [...others, ...branch] : others });
  };
  const duplicate = (): boolean => {
    const refusal = addBranches('Duplicate', use.parent, (it) => duplicateBranch(it, use, suffix, implied));
    setError(refusal);
    const measures = measuresText(model, currentModel());
    if (measures)
      remarkOnEdit(() => ({ text: () => `Duplicated “${captionOf(model, use.name)}”.${measures}` }));
    return refusal === undefined;
  };
  return (
    <Dialog
      help="restructuring"
      form={form}
      title="Duplicate branch"
      description={`A copy of “${captionOf(model, use.name)}” goes beside it, as a redundant train that fails on its own.`}
      submit={{ label: 'Duplicate', run: duplicate }}
    >
      <TextField
        label="Suffix for names and labels"
        value={suffix}
        onChange={form.setter('suffix')}
        error={error}
      />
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
