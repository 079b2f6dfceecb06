import { Copy, FileImage, Files, Image } from 'lucide-react';
import type { Paper } from '../../diagram/paper';
import { currentModel } from '../../store/document';
import { focusedGate, useView } from '../../store/view';
import type { Command } from '../commands/registry';
import { openDialog } from '../kit';
import { drawCommands } from './drawCommands';
import { showOverruledMeasure } from './overrulings';
import { viewCommands } from './viewCommands';

const hasEvents = (): boolean => currentModel().events.size > 0;

async function openExport(format: 'svg' | 'png', paper?: Paper): Promise<void> {
  const { ExportDialog } = await import('./ExportDialog');
  openDialog(<ExportDialog format={format} paper={paper} />);
}

const exportCommands = (['svg', 'png'] as const).map((format): Command => ({
  id: `export-${format}`,
  title: `Export ${format.toUpperCase()}…`,
  group: 'Export',
  icon: format === 'svg' ? FileImage : Image,
  keys: format === 'svg' ? ['Mod+E'] : [],
  enabled: hasEvents,
  run: () => openExport(format),
}));

const documentCommands: readonly Command[] = [
  {
    id: 'export-sheets',
    title: 'Export sheets…',
    group: 'Export',
    icon: Files,
    enabled: hasEvents,
    run: () => openExport('svg', 'a4'),
  },
  {
    id: 'copy-picture',
    title: 'Copy the diagram as a picture',
    group: 'Export',
    icon: Copy,
    enabled: () => hasEvents() && useView.getState().mode === 'tree',
    run: async () => (await import('./exportImage')).copyDiagram(),
  },
  {
    id: 'copy-branch-picture',
    title: 'Copy the branch as a picture',
    group: 'Export',
    icon: Copy,
    enabled: () => focusedGate() !== undefined && useView.getState().mode === 'tree',
    run: async () => (await import('./exportImage')).copyDiagram('branch'),
  },
];

export const canvasCommands: readonly Command[] = [
  ...drawCommands,
  ...viewCommands,
  showOverruledMeasure,
  ...exportCommands,
  ...documentCommands,
];
