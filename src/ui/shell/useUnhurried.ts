import { useDeferredValue, useMemo } from 'react';
import type { Use } from '../../model/edits/basics';
import type { Model } from '../../model/types';
import { useCanvas } from '../../store/canvas';
import { useModel } from '../../store/document';
import { useView } from '../../store/view';

export interface Subject {
  readonly model: Model;
  readonly selection: readonly Use[];
}

/**
 * What a side panel shows. While a label is typed on the diagram, this follows a frame later, so that
 * the diagram is painted first. Using a panel ends the typing, so a panel never acts on an old value.
 */
export function useUnhurried(): Subject {
  const model = useModel();
  const selection = useView((view) => view.selection);
  const now = useMemo(() => ({ model, selection }), [model, selection]);
  const later = useDeferredValue(now);
  return useCanvas(({ draft }) => draft !== null) ? later : now;
}
