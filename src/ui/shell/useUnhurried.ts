import { useMemo, useSyncExternalStore } from 'react';
import type { Use } from '../../model/edits/basics';
import type { Model } from '../../model/types';
import { useModel } from '../../store/document';
import { useView } from '../../store/view';
import { useAfterPaint } from './useAfterPaint';

export interface Subject {
  readonly model: Model;
  readonly selection: readonly Use[];
}

function onFocusChange(listener: () => void): () => void {
  document.addEventListener('focusin', listener);
  document.addEventListener('focusout', listener);
  return () => {
    document.removeEventListener('focusin', listener);
    document.removeEventListener('focusout', listener);
  };
}

/**
 * What a side panel shows. While the focus is on the diagram, this follows a frame later, so that the
 * diagram is painted first. Using a panel takes the focus, so a panel never acts on an old value.
 */
export function useUnhurried(): Subject {
  const model = useModel();
  const selection = useView((view) => view.selection);
  const now = useMemo(() => ({ model, selection }), [model, selection]);
  const later = useAfterPaint(now);
  const drawing = useSyncExternalStore(onFocusChange, () =>
    Boolean(document.activeElement?.closest('.canvas')),
  );
  return drawing ? later : now;
}
