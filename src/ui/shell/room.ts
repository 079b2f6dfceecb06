// Folding the side panels, and placing the results.
import { create } from 'zustand';
import { hasIndex, SMALL_TREE, unusedOf } from '../../model/trees';
import { useCanvas } from '../../store/canvas/state';
import { useDocument } from '../../store/document';
import { usePreferences, type ResultsPlace } from '../../store/preferences';
import { useView, type Panel } from '../../store/view';
import { useWindowSize } from '../kit/windowSize';
import { arrange, type Arrangement, type Circumstances, type Side } from './arrangement';

interface RoomState extends Pick<Circumstances, 'width' | 'showing' | 'largeModel' | 'openedLast'> {
  /** The tab that folded results come back with. */
  readonly lastPanel: Panel;
  /** Another tab than the first has been opened. */
  readonly resultsUsed: boolean;
}

export const useRoomState = create<RoomState>(() => ({
  width: innerWidth,
  showing: false,
  largeModel: false,
  openedLast: 'inspector',
  lastPanel: 'violations',
  resultsUsed: false,
}));

export function stripWidth(target: number): number {
  return Math.max(28, target) + 1;
}

export function currentArrangement(): Arrangement {
  return arrange(usePreferences.getState(), {
    ...useRoomState.getState(),
    strip: stripWidth(useWindowSize.getState().target),
    resultsOpen: useView.getState().panel !== null,
  });
}

export function useArrangement(): Arrangement {
  const strip = useWindowSize(({ target }) => stripWidth(target));
  const resultsOpen = useView(({ panel }) => panel !== null);
  return arrange(usePreferences(), { ...useRoomState(), strip, resultsOpen });
}

function showDiagram(): void {
  if (currentArrangement().place === 'full') useRoomState.setState({ showing: true });
}

export function isOpen(side: Side): boolean {
  return currentArrangement()[side] > 0;
}

export function setOpen(side: Side, open: boolean): void {
  if (open) {
    showDiagram();
    useRoomState.setState({ openedLast: side });
  }
  usePreferences.setState(side === 'sidebar' ? { sidebarFolded: !open } : { inspectorFolded: !open });
}

export function toggleResults(): void {
  useView.setState(({ panel }) => ({ panel: panel ? null : useRoomState.getState().lastPanel }));
}

export function placeResults(resultsPlace: ResultsPlace): void {
  useView.setState(({ panel }) => ({ mode: 'tree', panel: panel ?? useRoomState.getState().lastPanel }));
  useRoomState.setState({ showing: false });
  usePreferences.setState({ resultsPlace });
}

useDocument.subscribe(({ model, origin }, previous) => {
  if (origin === previous.origin) return;
  // This is settled on opening, so that no panel springs open in the middle of an edit.
  const largeModel = model.events.size > SMALL_TREE || hasIndex(model) || unusedOf(model).size > 0;
  useRoomState.setState(previous.origin.kind === 'start' ? { largeModel, showing: false } : { largeModel });
});

useView.subscribe(({ panel, picker }, previous) => {
  if (panel !== previous.panel)
    useRoomState.setState({ showing: false, lastPanel: panel ?? previous.panel ?? 'violations' });
  if (panel !== previous.panel && panel && panel !== 'violations')
    useRoomState.setState({ resultsUsed: true });
  if (picker && !previous.picker) showDiagram();
});

// Whatever wants to be seen asks the camera for it. The events table does so at every step, and needs no diagram.
useCanvas.subscribe(({ cameraRequest, draft }, previous) => {
  const asked = cameraRequest !== null && cameraRequest !== previous.cameraRequest;
  const inTable = useView.getState().panel === 'events' && document.activeElement?.closest('.bottom-content');
  if ((asked && !inTable) || (draft && !previous.draft)) showDiagram();
});
