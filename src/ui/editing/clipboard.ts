import { linkIn } from '../../formats/link/fragment';
import { rateHeader } from '../../formats/table/headers';
import { fragmentOf } from '../../model/edits/copy';
import { describeEvent } from '../../model/edits/events';
import { pasteOutline } from '../../model/edits/outline';
import { cutUses } from '../../model/edits/remove';
import { InputError, messageOf } from '../../model/errors';
import { counted } from '../../model/words';
import { canDraw } from '../../store/canvas/state';
import { currentModel, edit } from '../../store/document';
import { remarkOnEdit } from '../../store/editNotices';
import { notify } from '../../store/notices';
import { focusedUse, selectedNames } from '../../store/view';
import { refuseOverruling } from '../canvas/overrulings';
import { isOnDiagram } from '../commands/keys';
import { followLink } from '../share/start';
import { addBranches, canEditSelection, hasSelection, pasteTarget, removeSelection } from './actions';
import { isClip, readClip, writeClip } from './clip';
import { pasteBranches, type PasteAs } from './pasteBranches';

/** Stands in where the browser keeps a menu command from the system's clipboard. */
let lastCopied = '';

function takeSelection(cut: boolean): string {
  lastCopied = writeClip({ ...fragmentOf(currentModel(), selectedNames()), cut });
  if (cut) {
    removeSelection('Cut', cutUses);
    remarkOnEdit(() => ({
      text: (told) => `${told} What was cut is out of the analysis until you paste it.`,
    }));
  }
  return lastCopied;
}

function pasteLines(text: string): string | undefined {
  const parent = pasteTarget();
  return addBranches('Paste', parent, (model) => {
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

/** An outline's own tags may be set off by a tab. */
const TAGGED = /^[^\t]+(\t+(\[[^\t]+\]|p ?= ?\S+))+$/;

/** As a spreadsheet copies them: a tab between two cells. An outline has tabs only before its text, or after a bullet. */
function isRows(text: string): boolean {
  const lines = text.split(/[\r\n]+/, 50).map((line) => line.trim());
  const bulleted = /^([-*+•◦▪–o·]|\d+(\.\d+)*[.)])\t+[^\t]+$/;
  return (
    lines.some((line) => line.includes('\t') && !bulleted.test(line) && !TAGGED.test(line)) ||
    (lines.length > 1 && rateHeader(lines[0]!.split(/[,;]/)) > 1)
  );
}

function pasteRows(text: string): undefined {
  const graft = { parent: pasteTarget() };
  import('../files/open')
    .then(({ openFiles }) => openFiles([new File([text], 'Pasted rows')], graft))
    .catch((error: unknown) => notify('error', messageOf(error)));
}

/** Pastes copied branches, rows of a table or an indented outline. Gives the reason if it is refused. */
export function pasteText(text: string, as: PasteAs = 'copy'): string | undefined {
  if (!isClip(text)) return isRows(text) ? pasteRows(text) : pasteLines(text);
  try {
    const clip = readClip(text);
    return pasteBranches(clip, pasteTarget(), clip.cut ? 'same' : as);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** One line of text is a label, as in a spreadsheet. Whatever was last copied must not become a cause. */
function pasteLabel(label: string): void {
  const use = focusedUse();
  if (use) edit('Change label', (model) => describeEvent(model, use.name, { label }));
  else if (!refuseOverruling())
    notify('info', 'Select an event to paste this as its label. Several lines are pasted as an outline.');
}

function pasteOrWarn(text: string, as: PasteAs): void {
  const link = linkIn(text);
  if (link) return void followLink(link);
  if (/^.+$/.test(text.trim()) && !isRows(text)) return pasteLabel(text.trim());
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

export async function pasteFromMenu(as: PasteAs): Promise<void> {
  const read = async (): Promise<string> => navigator.clipboard.readText();
  pasteOrWarn(await read().catch(() => lastCopied), as);
}

/** The keys go through the browser's own clipboard events, which need no permission. */
export function startClipboard(): void {
  const applies = (event: ClipboardEvent): boolean =>
    !event.defaultPrevented && isOnDiagram(document.activeElement);
  for (const type of ['copy', 'cut'] as const) {
    document.addEventListener(type, (event) => {
      if (!applies(event) || getSelection()?.isCollapsed === false) return;
      if (refuseOverruling() || !hasSelection()) return;
      event.preventDefault();
      event.clipboardData?.setData('text/plain', takeSelection(type === 'cut' && canEditSelection()));
    });
  }
  // A paste event does not tell what caused it. On Linux the middle button pastes, though here it is pressed to pan.
  let pasteAs: PasteAs | undefined = 'copy';
  for (const type of ['keydown', 'keyup'] as const) {
    document.addEventListener(
      type,
      ({ shiftKey, ctrlKey, metaKey }) => (pasteAs = shiftKey && (ctrlKey || metaKey) ? 'same' : 'copy'),
      true,
    );
  }
  document.addEventListener('pointerup', ({ button }) => (pasteAs = button === 1 ? undefined : 'copy'), true);
  document.addEventListener('paste', (event) => {
    if (!applies(event)) return;
    event.preventDefault();
    if (pasteAs && canDraw()) pasteOrWarn(event.clipboardData?.getData('text/plain') ?? '', pasteAs);
  });
}
