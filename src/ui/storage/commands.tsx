import { Camera, GitCompareArrows, History } from 'lucide-react';
import { lazy } from 'react';
import type { Command } from '../commands/registry';
import { openDialog } from '../kit';
import { showModels } from './ModelsDialog';
import { SnapshotDialog } from './SnapshotDialog';

const ChangesSinceDialog = lazy(async () => ({
  default: (await import('../compare/RevisionDialog')).ChangesSinceDialog,
}));

export const storageCommands: readonly Command[] = [
  {
    id: 'models',
    title: 'Recent models and snapshots…',
    group: 'File',
    section: 3,
    icon: History,
    keys: ['Alt+R'],
    run: () => showModels(),
  },
  {
    id: 'snapshot',
    title: 'Take a snapshot…',
    group: 'File',
    section: 3,
    icon: Camera,
    run: () => openDialog(<SnapshotDialog />),
  },
  {
    id: 'changes-since',
    title: 'What changed since…',
    group: 'File',
    section: 3,
    icon: GitCompareArrows,
    run: () => openDialog(<ChangesSinceDialog />),
  },
];
