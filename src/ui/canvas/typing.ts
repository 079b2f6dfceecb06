import { flushSync } from 'react-dom';
import { beginLabel, cancelDraft } from '../../store/canvas/draft';
import { focusedUse, useView } from '../../store/view';
import { refuseOverruling } from './overrulings';

export function canEditLabel(): boolean {
  const { mode, picker } = useView.getState();
  return mode === 'tree' && !picker && focusedUse() !== undefined;
}

/**
 * Opens the focused event's label while a key is going down, and tells whether there is such an event.
 * The browser then gives that very key to the field, so none is lost and accents compose as usual.
 */
export function typeOverLabel(): boolean {
  if (!canEditLabel()) return refuseOverruling();
  flushSync(() => beginLabel(focusedUse()!));
  // A minimal tree may not show the event.
  if (!document.activeElement?.matches('.label-editor')) cancelDraft();
  return true;
}
