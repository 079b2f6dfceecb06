import { Download, Workflow } from 'lucide-react';
import { currentModel } from '../../store/document';
import type { Command } from '../commands/registry';
import { download, fileNameFor } from '../kit';

const hasDesign = (): boolean => Boolean(currentModel().design?.source.trim());

const derive = (which: 'chosen' | 'all' | 'existing') => async (): Promise<void> =>
  (await import('../../store/results/design')).deriveTrees(which);

export const designCommands: readonly Command[] = [
  {
    id: 'derive',
    title: 'Derive tree',
    group: 'Analyse',
    section: 5,
    icon: Workflow,
    enabled: hasDesign,
    run: derive('chosen'),
  },
  {
    id: 'derive-all',
    title: 'Derive all trees',
    group: 'Analyse',
    section: 5,
    enabled: hasDesign,
    run: derive('all'),
  },
  {
    id: 'derive-again',
    title: 'Derive again',
    group: 'Analyse',
    hidden: 'menu',
    enabled: () => Boolean(currentModel().design?.derived.length),
    run: derive('existing'),
  },
  {
    id: 'export-design',
    title: 'Export the design as text',
    group: 'Export',
    section: 2,
    icon: Download,
    enabled: hasDesign,
    run: () =>
      download(fileNameFor(currentModel(), '.interactors'), currentModel().design!.source, 'text/plain'),
  },
];
