import { fragmentOf, pasteAsCopy, pasteAsSame, type Fragment, type Pasted } from '../../model/edits/copy';
import { pasteOutline } from '../../model/edits/outline';
import { cutUses } from '../../model/edits/remove';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { currentModel } from '../../store/document';
import { notify } from '../../store/notices';
import { selectedNames } from '../../store/view';
import { isOnDiagram } from '../commands/keys';
import { addBranches, hasSelection, pasteTarget, removeSelection } from './actions';
import { readClip, writeClip } from './clip';

/** Stands in where the browser keeps a menu command from the system's clipboard. */
let lastCopied = '';

let pasteAs: 'copy' | 'same' = 'copy';

function takeSelection(cut: boolean): string {
  lastCopied = writeClip({ ...fragmentOf(currentModel(), selectedNames()), cut });
  if (cut) removeSelection('Cut', cutUses);
  return lastCopied;
}

/** One fault drawn as two events would pass for a redundancy, so the user must hear of it. */
function pasteSame(model: Model, fragment: Fragment, parent: string | undefined): Pasted {
  const pasted = pasteAsSame(model, fragment, parent);
  const { length, 0: first } = pasted.doubtful;
  if (length > 0)
    notify(
      'warning',
      `${length > 1 ? `“${first}” and ${counted(length - 1, 'other')} were` : `“${first}” was`} pasted as new, because the label here differs. Merge any that are the same event.`,
    );
  return pasted;
}

/** Pastes copied branches, or else an indented outline. Gives the reason if it is refused. */
export function pasteText(text: string, as: 'copy' | 'same' = 'copy'): string | undefined {
  const parent = pasteTarget();
  return addBranches('Paste', parent, (model) => {
    const clip = readClip(text);
    if (clip) return (as === 'same' || clip.cut ? pasteSame : pasteAsCopy)(model, clip, parent);
    const pasted = pasteOutline(model, text, parent);
    const { length, 0: first } = pasted.reused;
    if (length > 0)
      notify(
        'info',
        `${length > 1 ? `“${first}” and ${counted(length - 1, 'other')} are` : `“${first}” is`} used again, as the same event.`,
      );
    return pasted;
  });
}

function pasteOrWarn(text: string, as: 'copy' | 'same'): void {
  const refusal = pasteText(text, as);
  if (refusal !== undefined) notify('warning', refusal);
}

export async function copyFromMenu(cut: boolean): Promise<void> {
  const text = takeSelection(cut);
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    notify(
      'info',
      'The browser keeps its clipboard from the menu, so this can be pasted in this tab only. The keys work everywhere.',
    );
  }
}

export async function pasteFromMenu(as: 'copy' | 'same'): Promise<void> {
  const read = async (): Promise<string> => navigator.clipboard.readText();
  pasteOrWarn(await read().catch(() => lastCopied), as);
}

/** The keys go through the browser's own clipboard events, which need no permission. */
export function startClipboard(): void {
  const applies = (event: ClipboardEvent): boolean =>
    !event.defaultPrevented && isOnDiagram(document.activeElement);
  for (const type of ['copy', 'cut'] as const) {
    document.addEventListener(type, (event) => {
      if (!applies(event) || !hasSelection() || getSelection()?.isCollapsed === false) return;
      event.preventDefault();
      event.clipboardData?.setData('text/plain', takeSelection(type === 'cut'));
    });
  }
  // A paste event does not tell which keys caused it.
  for (const type of ['keydown', 'keyup'] as const) {
    document.addEventListener(
      type,
      ({ shiftKey, ctrlKey, metaKey }) => (pasteAs = shiftKey && (ctrlKey || metaKey) ? 'same' : 'copy'),
      true,
    );
  }
  document.addEventListener('paste', (event) => {
    if (!applies(event)) return;
    event.preventDefault();
    pasteOrWarn(event.clipboardData?.getData('text/plain') ?? '', pasteAs);
  });
}
