// The event as it will be once the label that is being typed is left. A click on the inspector leaves the
// label, so the inspector must show that event already.
import { create } from 'zustand';
import { readLabel } from '../../model/edits/labelTags';
import { InputError } from '../../model/errors';
import { eventNamed } from '../../model/model';
import type { Model, TreeEvent } from '../../model/types';
import { withDraft } from './diagram';
import { entered, type EnteredLabel } from './draft';
import { useCanvas, type LabelDraft } from './state';

export interface Typing {
  readonly draft: LabelDraft;
  readonly entry: EnteredLabel;
}

export const useTyping = create<{ readonly typing?: Typing | undefined }>(() => ({}));

/** Gives what ends it. */
export function startPreview(draft: LabelDraft, entry: EnteredLabel): () => void {
  useTyping.setState({ typing: { draft, entry } });
  return () => useTyping.setState({ typing: undefined });
}

// It ends with its draft, and not a render later: the event is in the model by then, and would be previewed anew.
useCanvas.subscribe(({ draft }) => {
  const { typing } = useTyping.getState();
  if (typing && typing.draft !== draft) useTyping.setState({ typing: undefined });
});

/** Nothing, if entering the label would be refused. */
export function previewOf(
  base: Model,
  { draft, entry }: Typing,
): { model: Model; event: TreeEvent } | undefined {
  try {
    const { label, ...tags } = readLabel(entry.text, base.events.get(draft.name)?.label);
    // Most keys change the label alone, which is not worth a copy of a large model.
    const labelAlone = entry.reuse === undefined && Object.values(tags).every((tag) => tag === undefined);
    const { next, name } = labelAlone
      ? { next: withDraft(base, draft), name: draft.name }
      : entered(base, draft, entry);
    const event = eventNamed(next, name);
    return { model: next, event: labelAlone ? { ...event, label } : event };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
