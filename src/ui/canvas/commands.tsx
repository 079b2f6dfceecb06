import { FileImage, Image } from 'lucide-react';
import { currentModel } from '../../store/document';
import type { Command } from '../commands/registry';
import { openDialog } from '../kit';
import { drawCommands } from './drawCommands';
import { viewCommands } from './viewCommands';

const exportCommands = (['svg', 'png'] as const).map((format): Command => ({
  id: `export-${format}`,
  title: `Export ${format.toUpperCase()}…`,
  group: 'Export',
  icon: format === 'svg' ? FileImage : Image,
  keys: format === 'svg' ? ['Mod+E'] : [],
  enabled: () => currentModel().events.size > 0,
  run: async () => {
    const { ExportDialog } = await import('./ExportDialog');
    openDialog(<ExportDialog format={format} />);
  },
}));

export const canvasCommands: readonly Command[] = [...drawCommands, ...viewCommands, ...exportCommands];
