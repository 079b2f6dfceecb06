import { FileBadge } from 'lucide-react';
import type { Command } from '../commands/registry';
import { openDialog } from '../kit';

export const controlCommands: readonly Command[] = [
  {
    id: 'document-control',
    title: 'Document control and sign-off…',
    group: 'File',
    section: 3,
    icon: FileBadge,
    run: async () => {
      const { ControlDialog } = await import('./ControlDialog');
      openDialog(<ControlDialog />);
    },
  },
];
