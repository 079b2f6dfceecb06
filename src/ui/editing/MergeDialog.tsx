import { useState, type ReactNode } from 'react';
import { mergeEvents } from '../../model/edits/rename';
import { tryEdit, useModel } from '../../store/document';
import { revealEvent, selectedNames } from '../../store/view';
import { Banner, Dialog, EventPicker } from '../kit';

export function MergeDialog(): ReactNode {
  const model = useModel();
  const [kept, setKept] = useState(selectedNames().length > 1 ? selectedNames()[0] : undefined);
  const [duplicate, setDuplicate] = useState(selectedNames().at(-1));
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
        onChange={setKept}
      />
      <EventPicker
        label="In the place of"
        hint="It goes, with whatever only it uses."
        model={model}
        value={duplicate}
        onChange={setDuplicate}
      />
      {error && <Banner tone="error">{error}</Banner>}
    </Dialog>
  );
}
