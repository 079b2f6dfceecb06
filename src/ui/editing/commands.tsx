import {
  ArrowUpFromLine,
  ClipboardPaste,
  Copy,
  CopyPlus,
  EyeOff,
  GitFork,
  ListTree,
  Merge,
  Replace,
  Scissors,
  Swords,
  Trash2,
} from 'lucide-react';
import { flushSync } from 'react-dom';
import { hasEvents } from '../../model/model';
import { canDraw } from '../../store/canvas/state';
import { currentModel } from '../../store/document';
import { focusedUse, useView } from '../../store/view';
import { MAC } from '../commands/keys';
import type { Command } from '../commands/registry';
import { AddConflictDialog } from '../conflicts/AddConflictDialog';
import { openDialog } from '../kit';
import type { Side } from '../shell/arrangement';
import { isOpen, setOpen } from '../shell/room';
import { showList } from '../sidebar/lists';
import { canEditSelection, hasSelection, insertAbove, removeSelection, selectAll } from './actions';
import { copyFromMenu, pasteFromMenu } from './clipboard';
import { DuplicateDialog } from './DuplicateDialog';
import { isSelectionLatent, selectedFaults, tagLatent } from './latent';
import { MergeDialog } from './MergeDialog';
import { OutlineDialog } from './OutlineDialog';
import { ReplaceDialog } from './ReplaceDialog';
import './editing.css';

const inTree = (): boolean => useView.getState().mode === 'tree';

const hasTwoEvents = (): boolean => inTree() && currentModel().events.size > 1;

function duplicate(): void {
  const use = focusedUse();
  if (use) openDialog(<DuplicateDialog use={use} />);
}

async function askForCause(): Promise<void> {
  const use = focusedUse();
  const { CauseDialog } = await import('./CauseDialog');
  if (use) openDialog(<CauseDialog name={use.name} />);
}

function focusOn(selector: string, side: Side = 'inspector'): void {
  // A side panel is sure to be up to date only once the diagram has lost the focus.
  flushSync(() => {
    (document.activeElement as HTMLElement | null)?.blur();
    if (!isOpen(side)) setOpen(side, true);
    if (side === 'sidebar') showList('outline');
  });
  document.querySelector<HTMLElement>(selector)?.focus();
}

function switchInspector(): void {
  focusOn(
    document.activeElement?.closest('.inspector')
      ? '[data-diagram]'
      : '.inspector :is(textarea, input, select)',
  );
}

const clipboard = { group: 'Edit', section: 1, scope: 'described' } as const;
const onSelection = { group: 'Edit', section: 2, scope: 'diagram', enabled: canEditSelection } as const;

export const editingCommands: readonly Command[] = [
  {
    ...clipboard,
    id: 'cut',
    title: 'Cut',
    icon: Scissors,
    keys: ['Mod+X'],
    enabled: canEditSelection,
    run: () => copyFromMenu(true),
  },
  {
    ...clipboard,
    id: 'copy',
    title: 'Copy',
    icon: Copy,
    keys: ['Mod+C'],
    enabled: hasSelection,
    run: () => copyFromMenu(false),
  },
  {
    ...clipboard,
    id: 'paste',
    title: 'Paste as a new copy',
    icon: ClipboardPaste,
    keys: ['Mod+V'],
    enabled: canDraw,
    run: () => pasteFromMenu('copy'),
  },
  {
    ...clipboard,
    id: 'paste-same',
    title: 'Paste as the same event',
    keys: ['Mod+Shift+V'],
    enabled: canDraw,
    run: () => pasteFromMenu('same'),
  },
  {
    ...onSelection,
    id: 'duplicate',
    title: 'Duplicate branch…',
    icon: CopyPlus,
    keys: ['Mod+D'],
    run: duplicate,
  },
  {
    ...onSelection,
    id: 'insert-above',
    title: 'Insert a gate above',
    icon: ArrowUpFromLine,
    keys: ['Mod+G'],
    once: true,
    run: insertAbove,
  },
  {
    ...onSelection,
    id: 'merge',
    title: 'Merge events…',
    icon: Merge,
    enabled: hasTwoEvents,
    run: () => openDialog(<MergeDialog />),
  },
  {
    ...onSelection,
    id: 'add-cause',
    title: 'Also caused by…',
    icon: GitFork,
    enabled: () => canEditSelection() && hasTwoEvents() && hasEvents(currentModel(), [focusedUse()?.name]),
    run: askForCause,
  },
  {
    ...onSelection,
    id: 'delete',
    title: 'Delete',
    icon: Trash2,
    keys: MAC ? ['Mod+Backspace', 'Delete'] : ['Delete'],
    once: true,
    run: () => removeSelection('Delete'),
  },
  { ...onSelection, id: 'select-all', title: 'Select all', keys: ['Mod+A'], enabled: inTree, run: selectAll },
  {
    id: 'replace',
    title: 'Find and replace…',
    group: 'Edit',
    section: 8,
    icon: Replace,
    keys: ['Mod+H'],
    run: () => openDialog(<ReplaceDialog />),
  },
  {
    id: 'paste-outline',
    title: 'Add an outline…',
    group: 'Draw',
    section: 9,
    icon: ListTree,
    enabled: inTree,
    run: () => openDialog(<OutlineDialog />),
  },
  {
    id: 'add-conflict',
    title: 'Add conflict…',
    group: 'Draw',
    section: 9,
    icon: Swords,
    enabled: hasTwoEvents,
    run: () => openDialog(<AddConflictDialog />),
  },
  {
    id: 'tag-latent',
    title: 'Latent: nobody would notice it',
    group: 'Draw',
    section: 9,
    icon: EyeOff,
    enabled: () => canEditSelection() && selectedFaults().length > 0,
    checked: isSelectionLatent,
    run: () => tagLatent(selectedFaults(), !isSelectionLatent()),
  },
  {
    id: 'inspect',
    title: 'Go to the inspector, or back',
    group: 'Navigate',
    keys: ['Mod+I'],
    scope: 'everywhere',
    enabled: inTree,
    run: switchInspector,
  },
  {
    id: 'outline',
    title: 'Go to the outline',
    group: 'Navigate',
    keys: ['Alt+L'],
    enabled: inTree,
    run: () => focusOn('.outline', 'sidebar'),
  },
];
