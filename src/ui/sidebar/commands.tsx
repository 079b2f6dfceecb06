import { Archive, ListTree, Tag } from 'lucide-react';
import { hasIndex, isPlant, unusedOf } from '../../model/trees';
import { focusedOccurrence } from '../../store/canvas/diagram';
import { putAway } from '../../store/canvas/edits';
import { canDraw, openPage, useCanvas } from '../../store/canvas/state';
import { currentModel } from '../../store/document';
import { focusedGate, focusedUse } from '../../store/view';
import type { Command } from '../commands/registry';
import { openDialog } from '../kit';
import { bringUpList } from './lists';

export const treeCommands: readonly Command[] = [
  {
    id: 'name-tree',
    title: 'Name the tree…',
    group: 'Edit',
    section: 2,
    icon: Tag,
    enabled: () => focusedGate() !== undefined,
    run: async () => {
      const top = focusedGate()!;
      const { TreeDialog } = await import('./TreeDialog');
      openDialog(<TreeDialog top={top} />);
    },
  },
  {
    id: 'put-away',
    title: 'Put away among the unused events',
    group: 'Draw',
    section: 3,
    icon: Archive,
    enabled: () => {
      const use = focusedUse();
      return (
        canDraw() &&
        use !== undefined &&
        unusedOf(currentModel()).has(use.name) &&
        focusedOccurrence() !== undefined
      );
    },
    run: () => putAway(focusedUse()!.name),
  },
  {
    id: 'list-trees',
    title: 'List the trees',
    group: 'View',
    section: 2,
    hidden: 'menu',
    icon: ListTree,
    enabled: () => hasIndex(currentModel()),
    run: () => bringUpList('trees'),
  },
  {
    id: 'all-goals',
    title: 'Show all goals side by side',
    group: 'View',
    section: 2,
    enabled: () => isPlant(currentModel()) && useCanvas.getState().page !== undefined,
    run: () => openPage(undefined),
  },
];
