import { GitFork, ListChecks, Play } from 'lucide-react';
import { currentModel } from '../../store/document';
import { showMode } from '../../store/view';
import type { Command } from '../commands/registry';

const shared = {
  group: 'Analyse',
  section: 7,
  enabled: () => Boolean(currentModel().behaviour?.source.trim()),
} as const;

export const behaviourCommands: readonly Command[] = [
  {
    ...shared,
    id: 'find-critical-sets',
    title: 'Find critical sets from the behaviour',
    icon: Play,
    async run() {
      showMode('behaviour');
      await (await import('../../store/results/behaviour')).findSets();
    },
  },
  {
    ...shared,
    id: 'check-my-tree',
    title: 'Check my tree against the behaviour',
    icon: ListChecks,
    async run() {
      showMode('behaviour');
      await (await import('../../store/results/behaviour')).checkDrawnTree();
    },
  },
  {
    ...shared,
    id: 'generate-tree',
    title: 'Generate a tree from the behaviour',
    icon: GitFork,
    async run() {
      showMode('behaviour');
      await (await import('./actions')).generateFromSets();
    },
  },
];
