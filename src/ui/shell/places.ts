import { Maximize2, PanelBottom, PanelRight, type LucideIcon } from 'lucide-react';
import type { ResultsPlace } from '../../store/preferences';

export const PLACES: readonly {
  readonly place: ResultsPlace;
  readonly title: string;
  readonly icon: LucideIcon;
}[] = [
  { place: 'below', title: 'Results below the diagram', icon: PanelBottom },
  { place: 'beside', title: 'Results beside the diagram', icon: PanelRight },
  { place: 'full', title: 'Results fill the window', icon: Maximize2 },
];
