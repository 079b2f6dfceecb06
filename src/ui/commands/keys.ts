import { useView } from '../../store/view';
import { refuseOverruling } from '../canvas/overrulings';
import { typeOverLabel } from '../canvas/typing';
import { isDialogOpen } from '../kit/dialogs';
import { isTyping, matches } from './keystrokes';
import { allCommands, isEnabled, runCommand, type Command } from './registry';

export const MAC = /Mac|iPhone|iPad/.test(navigator.platform);

function isInText(target: EventTarget | null): boolean {
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches('textarea, select, input:not([type=checkbox], [type=radio])'))
  );
}

/** The diagram marks its focusable frame with `data-diagram`. A button inside it keeps its own keys. */
export function isOnDiagram(target: EventTarget | null): boolean {
  if (
    useView.getState().mode !== 'tree' ||
    isDialogOpen() ||
    isInText(target) ||
    !(target instanceof Element)
  )
    return false;
  return target === document.body || (target.closest('[data-diagram]') !== null && !target.matches('button'));
}

function applies({ scope = 'outside-text' }: Command, target: EventTarget | null): boolean {
  if (scope === 'diagram') return isOnDiagram(target);
  return scope === 'everywhere' || (scope === 'outside-text' && !isInText(target));
}

function editsSelection({ scope, group }: Command): boolean {
  return scope === 'diagram' && (group === 'Draw' || group === 'Edit');
}

/** As in a spreadsheet, Backspace begins a label afresh. */
function isForLabel(event: KeyboardEvent): boolean {
  if (matches('Backspace', event, MAC)) return isOnDiagram(event.target);
  return isTyping(event, MAC) && !isInText(event.target);
}

/**
 * A closed list keeps the focus after a choice, and would change its value at every letter or arrow. Here arrows
 * open it, and letters begin the label. Tells whether the key is dealt with.
 */
function guardList(list: HTMLSelectElement, event: KeyboardEvent): boolean {
  if (isTyping(event, MAC)) {
    if (!typeOverLabel() || document.activeElement === list) event.preventDefault();
    return true;
  }
  if (!/^(?:Arrow|Page|Home|End)/.test(event.key)) return false;
  event.preventDefault();
  // Safari lacks this, and opens its lists with Space.
  list.showPicker?.();
  return true;
}

export function startKeys(): void {
  window.addEventListener('keydown', (event) => {
    // A form filled in by the browser sends events with no key.
    if (!event.key || event.defaultPrevented || event.isComposing || isDialogOpen()) return;
    if (event.target instanceof Element && event.target.closest('.popup')) return;
    if (
      event.target instanceof HTMLSelectElement &&
      event.target.closest('.inspector') &&
      guardList(event.target, event)
    )
      return;
    if (isForLabel(event) && typeOverLabel()) return;
    const bound = allCommands().filter(
      (it) => it.keys?.some((keys) => matches(keys, event, MAC)) && applies(it, event.target),
    );
    const command = bound.find(isEnabled);
    if (!command) {
      if (bound.some(editsSelection) && refuseOverruling()) event.preventDefault();
      return;
    }
    event.preventDefault();
    if (event.repeat && command.once) return;
    // A value that is typed but not yet entered belongs in what is saved or checked.
    if (event.target instanceof HTMLInputElement && event.target.matches('.input')) {
      event.target.blur();
      event.target.focus();
    }
    runCommand(command.id);
  });
}
