import { Activity, Blocks, GitCompareArrows, Network, type LucideIcon } from 'lucide-react';
import type { Mode, Panel } from '../../store/view';

export const MODES: readonly { readonly mode: Mode; readonly title: string; readonly icon: LucideIcon }[] = [
  { mode: 'tree', title: 'Tree', icon: Network },
  { mode: 'design', title: 'Design', icon: Blocks },
  { mode: 'behaviour', title: 'Behaviour', icon: Activity },
  { mode: 'compare', title: 'Compare', icon: GitCompareArrows },
];

export const PANELS: readonly { readonly panel: Panel; readonly title: string }[] = [
  { panel: 'violations', title: 'Violations' },
  { panel: 'cut-sets', title: 'Cut sets' },
  { panel: 'importance', title: 'Importance' },
  { panel: 'what-if', title: 'What if' },
  { panel: 'events', title: 'Events' },
  { panel: 'problems', title: 'Problems' },
];
