import { Archive, ListTree, Tag } from 'lucide-react';
import { hasIndex, isPlant, unusedOf } from '../../model/trees';
import { focusedOccurrence } from '../../store/canvas/diagram';
import { putAway } from '../../store/canvas/edits';
import { openPage } from '../../store/canvas/pages';
import { canDraw, useCanvas } from '../../store/canvas/state';
import { currentModel } from '../../store/document';
import { focusedGate, focusedUse, useView } from '../../store/view';
import type { Command } from '../commands/registry';
import { openDialog } from '../kit';
import { bringUpList, useLists } from './lists';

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
    run: () => {
      putAway(focusedUse()!.name);
      bringUpList('unused');
    },
  },
  {
    id: 'find-tree',
    title: 'Find a tree',
    group: 'View',
    section: 2,
    keys: ['Alt+T'],
    icon: ListTree,
    enabled: () => useView.getState().mode === 'tree' && hasIndex(currentModel()),
    run: () => {
      bringUpList('trees');
      useLists.setState({ searching: true });
    },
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
