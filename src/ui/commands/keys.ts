import { useView } from '../../store/view';
import { isDialogOpen } from '../kit/Dialog';
import { allCommands, isEnabled, runCommand, type Command } from './registry';

const MAC = /Mac|iPhone|iPad/.test(navigator.platform);

const SHOWN: Record<string, string> = {
  ...(MAC ? { Mod: '⌘', Alt: '⌥', Shift: '⇧' } : { Mod: 'Ctrl' }),
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
  Delete: 'Del',
};

function partsOf(keys: string): string[] {
  return keys.split(/\+(?!$)/);
}

export function keyCaps(keys: string): string[] {
  return partsOf(keys).map((part) => SHOWN[part] ?? part);
}

/** Option, and layouts for other scripts, change the character, so the key's place stands in for it. */
function keyOf({ key, code, altKey }: KeyboardEvent): string {
  if (key === ' ') return 'Space';
  const place = /^(?:Key|Digit)(.)$/.exec(code)?.[1];
  return place && /^[^ -~]$/.test(key) && (altKey || /\P{Script=Latin}/u.test(key)) ? place : key;
}

function matches(keys: string, event: KeyboardEvent): boolean {
  const parts = partsOf(keys);
  const key = parts.pop() ?? '';
  // Which signs need Shift or AltGr depends on the layout.
  const sign = /^[^a-z]$/i.test(key);
  const altGraph = sign && event.getModifierState('AltGraph');
  return (
    key.toLowerCase() === keyOf(event).toLowerCase() &&
    parts.includes('Mod') === (MAC ? event.metaKey : event.ctrlKey && !altGraph) &&
    parts.includes('Alt') === (event.altKey && !altGraph) &&
    (parts.includes('Shift') ? event.shiftKey : sign || !event.shiftKey)
  );
}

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

export function startKeys(): void {
  window.addEventListener('keydown', (event) => {
    // A form filled in by the browser sends events with no key.
    if (!event.key || event.defaultPrevented || event.isComposing || isDialogOpen()) return;
    if (event.target instanceof Element && event.target.closest('.popup')) return;
    const command = allCommands().find(
      (it) => it.keys?.some((keys) => matches(keys, event)) && applies(it, event.target) && isEnabled(it),
    );
    if (!command) return;
    event.preventDefault();
    // A value that is typed but not yet entered belongs in what is saved or checked.
    if (event.target instanceof HTMLInputElement && event.target.matches('.input')) {
      event.target.blur();
      event.target.focus();
    }
    runCommand(command.id);
  });
}
