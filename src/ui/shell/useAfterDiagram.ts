import { useMemo, useSyncExternalStore } from 'react';
import type { Use } from '../../model/edits/basics';
import type { Model } from '../../model/types';
import { useModel } from '../../store/document';
import { useView } from '../../store/view';
import { useAfterPaint } from './useAfterPaint';

export interface SelectionInModel {
  readonly model: Model;
  readonly selection: readonly Use[];
}

/** The pointer has moved over a side panel, and no key has been pressed since. */
let pointing = false;

const SIGNS = ['focusin', 'focusout', 'pointerover', 'pointermove', 'keydown'];

function onAttention(listener: () => void): () => void {
  const hear = ({ type, target }: Event): void => {
    if (!type.startsWith('focus'))
      pointing = type !== 'keydown' && target instanceof Element && target.closest('.side') !== null;
    listener();
  };
  for (const type of SIGNS) document.addEventListener(type, hear);
  return () => SIGNS.forEach((type) => document.removeEventListener(type, hear));
}

/**
 * A value for a side panel to show. While the user is at the diagram, it follows a frame later, so that the
 * diagram is painted first. It catches up before the panel can be clicked, so a panel never acts on an old one.
 */
export function useAfterDiagram<T extends object>(now: T): T {
  const later = useAfterPaint(now);
  const drawing = useSyncExternalStore(
    onAttention,
    () => !pointing && Boolean(document.activeElement?.closest('.canvas')),
  );
  return drawing ? later : now;
}

export function useSelectionInModel(): SelectionInModel {
  const model = useModel();
  const selection = useView((view) => view.selection);
  return useMemo(() => ({ model, selection }), [model, selection]);
}
