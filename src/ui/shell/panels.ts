import { lazy, type ComponentType } from 'react';
import type { Panel } from '../../store/view';
import { ViolationsPanel } from '../check/ViolationsPanel';
import { WhatIfPanel } from '../check/WhatIfPanel';
import type { Topic } from '../manual/topics';
import { ProblemCount, ProblemsPanel } from './ProblemsPanel';

/** A tab of the results. Its "Show …" command and its key follow from this. */
interface PanelDescriptor<Id> {
  readonly id: Id;
  readonly title: string;
  /** Where its help link leads. */
  readonly help: Topic;
  readonly Content: ComponentType;
  /** Shown in the tab, after the title. */
  readonly Badge?: ComponentType;
}

/** For a panel that the first paint does not need. */
function onDemand(load: () => Promise<ComponentType>): ComponentType {
  return lazy(async () => ({ default: await load() }));
}

const DESCRIPTORS = [
  { id: 'violations', title: 'Violations', help: 'violations', Content: ViolationsPanel },
  {
    id: 'cut-sets',
    title: 'Cut sets',
    help: 'cutSets',
    Content: onDemand(async () => (await import('../numbers/CutSetsPanel')).CutSetsPanel),
  },
  {
    id: 'importance',
    title: 'Importance',
    help: 'importance',
    Content: onDemand(async () => (await import('../numbers/ImportancePanel')).ImportancePanel),
  },
  { id: 'what-if', title: 'What if', help: 'whatIf', Content: WhatIfPanel },
  {
    id: 'events',
    title: 'Events',
    help: 'events',
    Content: onDemand(async () => (await import('../events/EventsPanel')).EventsPanel),
  },
  { id: 'problems', title: 'Problems', help: 'problems', Content: ProblemsPanel, Badge: ProblemCount },
] as const satisfies readonly PanelDescriptor<string>[];

declare module '../../store/view' {
  interface PanelIds extends Record<(typeof DESCRIPTORS)[number]['id'], true> {}
}

/** In the order of their tabs. */
export const PANELS: readonly PanelDescriptor<Panel>[] = DESCRIPTORS;
