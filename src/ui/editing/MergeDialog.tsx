import { useState, type ReactNode } from 'react';
import { sameList } from '../../model/changes';
import { mergeEvents } from '../../model/edits/rename';
import { hasEvents } from '../../model/model';
import { tryEdit, useModel } from '../../store/document';
import { revealEvent, selectedNames } from '../../store/view';
import { Banner, Dialog, EventPicker, useForm } from '../kit';

export function MergeDialog(): ReactNode {
  const model = useModel();
  const selected = selectedNames();
  const form = useForm(
    ['merge'],
    { selected, kept: selected.length > 1 ? selected[0] : undefined, duplicate: selected.at(-1) },
    // Events that have been selected for this since then come first.
    (it) =>
      hasEvents(model, [it.kept, it.duplicate]) && (selected.length < 2 || sameList(it.selected, selected)),
  );
  const { kept, duplicate } = form.values;
  const [error, setError] = useState<string>();
  const merge = (): boolean => {
    if (kept === undefined || duplicate === undefined) return false;
    const refusal = tryEdit('Merge', (it) => mergeEvents(it, kept, duplicate));
    setError(refusal);
    if (refusal === undefined) revealEvent(kept);
    return refusal === undefined;
  };
  return (
    <Dialog
      help="restructuring"
      form={form}
      title="Merge events"
      description="Two boxes stand for one and the same event. It will be drawn at the uses of both."
      submit={{
        label: 'Merge',
        disabled: kept === undefined || duplicate === undefined || kept === duplicate,
        run: merge,
      }}
    >
      <EventPicker
        label="Keep"
        hint="Its name, probability and inputs stay."
        model={model}
        value={kept}
        onChange={form.setter('kept')}
      />
      <EventPicker
        label="In the place of"
        hint="It goes, with whatever only it uses."
        model={model}
        value={duplicate}
        onChange={form.setter('duplicate')}
      />
      {error && <Banner tone="error">{error}</Banner>}
    </Dialog>
  );
}
