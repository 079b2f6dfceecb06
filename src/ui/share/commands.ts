import { Link } from 'lucide-react';
import type { Command } from '../commands/registry';

export const shareCommands: readonly Command[] = [
  {
    id: 'share-link',
    title: 'Share by link…',
    group: 'File',
    section: 2,
    icon: Link,
    run: async () => (await import('./ShareDialog')).showLink(),
  },
];
