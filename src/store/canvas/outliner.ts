import { currentModel } from '../document';
import {
  beginEvent,
  cancelDraft,
  enterDraft,
  isAbandoned,
  slotAfter,
  slotInside,
  slotOutside,
} from './draft';
import { canDraw, type LabelDraft } from './state';

/**
 * After a new event, as in an outliner: Enter goes on to a sibling, Tab to an input, and Shift+Tab up a level.
 * After a change of label they only finish, since in a spreadsheet Tab is pressed for just that.
 */
export function goOn(
  draft: LabelDraft,
  text: string,
  reuse: string | undefined,
  step: 'next' | 'in' | 'out',
): void {
  const { fresh } = draft;
  if (fresh && isAbandoned(draft, text)) {
    const slot =
      step === 'in' ? slotInside(fresh) : fresh.parent === undefined ? undefined : slotOutside(fresh.parent);
    if (step === 'next') cancelDraft();
    else if (slot) {
      cancelDraft();
      beginEvent(slot, 'basic', 'keyboard');
    }
    return;
  }
  const use = enterDraft(draft, { text, reuse, developing: step === 'in' });
  if (!use || !fresh || !canDraw() || (step === 'next' && fresh.begun !== 'keyboard')) return;
  const isNewGate = reuse === undefined && currentModel().events.get(use.name)?.kind === 'gate';
  if (step === 'in' || (step === 'next' && isNewGate)) beginEvent({ parent: use.name }, 'basic', 'keyboard');
  else
    beginEvent(
      step === 'out' && use.parent !== undefined ? slotOutside(use.parent) : slotAfter(use),
      'basic',
      'keyboard',
    );
}
