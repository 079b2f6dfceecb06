import { Activity, Blocks, GitCompareArrows, Network, ShieldHalf, type LucideIcon } from 'lucide-react';
import type { Mode } from '../../store/view';

export const MODES: readonly { readonly mode: Mode; readonly title: string; readonly icon: LucideIcon }[] = [
  { mode: 'tree', title: 'Tree', icon: Network },
  { mode: 'measures', title: 'Measures', icon: ShieldHalf },
  { mode: 'design', title: 'Design', icon: Blocks },
  { mode: 'behaviour', title: 'Behaviour', icon: Activity },
  { mode: 'compare', title: 'Compare', icon: GitCompareArrows },
];
