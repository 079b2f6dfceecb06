import {
  ArrowLeft,
  ChevronsDownUp,
  ChevronsUpDown,
  FileSymlink,
  Maximize,
  ZoomIn,
  ZoomOut,
} from 'lucide-react';
import { counted } from '../../model/words';
import { useCamera, zoomTo } from '../../store/canvas/camera';
import { fitDiagram } from '../../store/canvas/cameraRequests';
import { focusedOccurrence } from '../../store/canvas/diagram';
import {
  extendSelection,
  focusTop,
  foldToDepth,
  moveFocus,
  toggleFold,
  unfoldBranch,
} from '../../store/canvas/moves';
import { goBack, openPage } from '../../store/canvas/pages';
import { guidingHighlight, isIsolated, useCanvas } from '../../store/canvas/state';
import { focusedBox, focusedGate, focusedUse, select, setHighlight, useView } from '../../store/view';
import type { Command } from '../commands/registry';
import { focusDiagram } from './frame';

const ZOOM_STEP = 1.25;

const onTree = (): boolean => useView.getState().mode === 'tree';
const canFold = (): boolean => onTree() && !isIsolated();

const onBranch = (): boolean => canFold() && focusedGate() !== undefined && focusedOccurrence() !== undefined;

const VIEW = { group: 'View', scope: 'diagram', enabled: onTree } as const;
const KEY = { group: 'Navigate', scope: 'diagram', hidden: 'menu-and-palette' } as const;

export const DEPTH_COMMANDS: readonly Command[] = [
  ...[1, 2, 3, 4, 5, 6].map((levels): Command => ({
    ...VIEW,
    id: `depth-${levels}`,
    title: `Fold to ${counted(levels, 'level')}`,
    hidden: 'menu',
    keys: [`Alt+Shift+${levels}`, String(levels)],
    enabled: canFold,
    run: () => foldToDepth(levels),
  })),
  {
    ...VIEW,
    id: 'unfold-all',
    title: 'Unfold all',
    section: 1,
    keys: ['Alt+Shift+0', '0'],
    enabled: canFold,
    run: () => foldToDepth(Infinity),
  },
];

const ARROWS = [
  ['up', 'ArrowUp', 'Go to the gate above'],
  ['down', 'ArrowDown', 'Go to the first input'],
  ['left', 'ArrowLeft', 'Go left'],
  ['right', 'ArrowRight', 'Go right'],
] as const;

/** Opens the context menu at the focused node, not in the middle of the frame. */
function openMenu(): void {
  const id = document.querySelector('[data-diagram]')?.getAttribute('aria-activedescendant');
  const target = (id && document.getElementById(id)) || document.querySelector('.canvas-flow');
  const { x = 0, y = 0, width = 0 } = target?.getBoundingClientRect() ?? {};
  target?.dispatchEvent(
    new MouseEvent('contextmenu', {
      bubbles: true,
      cancelable: true,
      clientX: x + width / 2,
      clientY: y + 24,
    }),
  );
}

export const viewCommands: readonly Command[] = [
  ...ARROWS.map(([direction, key, title]): Command => ({
    ...KEY,
    id: `go-${direction}`,
    title,
    keys: [key],
    run: () => {
      focusDiagram();
      moveFocus(direction);
    },
  })),
  ...(['left', 'right'] as const).map((direction): Command => ({
    ...KEY,
    id: `select-${direction}`,
    title: `Extend the selection ${direction}`,
    keys: [direction === 'left' ? 'Shift+ArrowLeft' : 'Shift+ArrowRight'],
    run: () => extendSelection(direction),
  })),
  { ...KEY, id: 'go-top', title: 'Go to the top', keys: ['Home'], run: focusTop },
  { ...KEY, id: 'context-menu', title: 'Context menu', keys: ['Shift+F10', 'ContextMenu'], run: openMenu },
  {
    ...KEY,
    id: 'clear',
    title: 'Clear the highlight, then the selection',
    keys: ['Escape'],
    run: () => (guidingHighlight() ? setHighlight(null) : select([])),
  },
  {
    group: 'Navigate',
    id: 'focus-diagram',
    title: 'Focus the diagram',
    keys: ['Alt+0'],
    scope: 'everywhere',
    enabled: onTree,
    run: () => {
      focusDiagram();
      if (!focusedBox()) focusTop();
    },
  },
  {
    ...VIEW,
    id: 'zoom-in',
    title: 'Zoom in',
    icon: ZoomIn,
    keys: ['Alt++', 'Alt+=', '+', '='],
    run: () => zoomTo(useCamera.getState().zoom * ZOOM_STEP),
  },
  {
    ...VIEW,
    id: 'zoom-out',
    title: 'Zoom out',
    icon: ZoomOut,
    keys: ['Alt+-', '-'],
    run: () => zoomTo(useCamera.getState().zoom / ZOOM_STEP),
  },
  { ...VIEW, id: 'zoom-reset', title: 'Zoom to 100%', run: () => zoomTo(1) },
  { ...VIEW, id: 'zoom-fit', title: 'Zoom to fit', icon: Maximize, keys: ['Alt+W', 'F'], run: fitDiagram },
  {
    ...VIEW,
    id: 'fold',
    title: 'Fold or unfold',
    icon: ChevronsDownUp,
    section: 1,
    keys: ['Space'],
    enabled: onBranch,
    run: () => toggleFold(focusedOccurrence()!),
  },
  {
    ...VIEW,
    id: 'unfold-branch',
    title: 'Unfold the whole branch',
    icon: ChevronsUpDown,
    section: 1,
    keys: ['Shift+Space'],
    enabled: onBranch,
    run: () => unfoldBranch(focusedOccurrence()!),
  },
  ...DEPTH_COMMANDS,
  {
    ...VIEW,
    id: 'open-page',
    title: 'Open as a page',
    icon: FileSymlink,
    section: 2,
    keys: ['Alt+P'],
    enabled: () => focusedGate() !== undefined,
    run: () => openPage(focusedGate()),
  },
  {
    ...VIEW,
    id: 'back',
    title: 'Back',
    icon: ArrowLeft,
    section: 2,
    keys: ['Alt+ArrowLeft'],
    enabled: () => onTree() && useCanvas.getState().trail.length > 0,
    run: goBack,
  },
  {
    ...VIEW,
    id: 'minimap',
    title: 'Minimap',
    section: 3,
    keys: ['Alt+M', 'M'],
    checked: () => useCanvas.getState().minimap,
    run: () => useCanvas.setState(({ minimap }) => ({ minimap: !minimap })),
  },
  // Last, so that Space still folds a gate.
  {
    ...KEY,
    id: 'pick',
    title: 'In What if, fail or mend the event',
    keys: ['Enter', 'Space'],
    enabled: () => useView.getState().picker !== null && focusedUse() !== undefined,
    run: () => useView.getState().picker?.(focusedUse()!.name),
  },
];
