import type { HTMLAttributes, MouseEvent, PointerEvent } from 'react';
import { findOccurrence, type Occurrence } from '../../diagram/occurrences';
import type { Use } from '../../model/edits/basics';
import { toDiagram } from '../../store/canvas/camera';
import { currentDiagram, hold, isBlank, locate, usageOf } from '../../store/canvas/diagram';
import { beginEvent, beginLabel } from '../../store/canvas/draft';
import { slotAt } from '../../store/canvas/edits';
import { sameUse, toggleFold, toggleSelected } from '../../store/canvas/moves';
import { canDraw, useCanvas } from '../../store/canvas/state';
import { notify } from '../../store/notices';
import { select, useView } from '../../store/view';
import { stopDrag, trackDrag } from './drag';
import { dragConnector, dragMarquee, dragUses } from './drops';
import type { NodeAction } from './EventNode';
import { focusDiagram, inFrame } from './frame';
import { NOT_EDITABLE } from './overrulings';

function closest({ target }: MouseEvent, selector: string): HTMLElement | null {
  return target instanceof Element ? target.closest<HTMLElement>(selector) : null;
}

function occurrenceOf(event: MouseEvent): Occurrence | undefined {
  const { event: name, parent } = closest(event, '[data-event]')?.dataset ?? {};
  return name === undefined ? undefined : findOccurrence(currentDiagram().occurrences, name, parent);
}

function actionOf(event: MouseEvent): NodeAction | undefined {
  return closest(event, '[data-action]')?.dataset.action as NodeAction | undefined;
}

function isSelected(occurrence: Occurrence): boolean {
  const use = usageOf(occurrence);
  return useView.getState().selection.some((other) => sameUse(other, use));
}

const MOST_ORDERED = 200;

/** The selection in reading order if it holds this occurrence, else this one alone. */
function dragged(occurrence: Occurrence): Use[] {
  if (!isSelected(occurrence)) return [usageOf(occurrence)];
  const { selection } = useView.getState();
  if (selection.length > MOST_ORDERED) return [...selection];
  const across = new Map(selection.map((use) => [use, locate(currentDiagram(), use)?.x ?? 0]));
  return selection.toSorted((a, b) => across.get(a)! - across.get(b)!);
}

function onPointerDownCapture(event: PointerEvent): void {
  // A new event that is abandoned takes its box away, which must not move what is being pressed.
  if (useCanvas.getState().draft) hold(occurrenceOf(event));
  // This enters a label that is being typed, so it comes before anything reads the diagram.
  focusDiagram();
  // A swipe pans, wherever it starts.
  if (event.button !== 0 || event.pointerType === 'touch') return;
  const occurrence = occurrenceOf(event);
  if (!occurrence) {
    if (event.shiftKey) trackDrag(event.nativeEvent, dragMarquee(toDiagram(inFrame(event))));
  } else if (canDraw()) {
    const drag =
      actionOf(event) === 'add' ? dragConnector(occurrence) : dragUses(occurrence, dragged(occurrence));
    trackDrag(event.nativeEvent, drag);
  }
}

function onMouseDownCapture(event: MouseEvent): void {
  // The focus stays with the tree. Shift draws a marquee instead of panning, and an event is dragged.
  event.preventDefault();
  if (event.shiftKey || (event.button === 0 && closest(event, '[data-event]'))) event.stopPropagation();
}

function onClick(event: MouseEvent): void {
  const occurrence = occurrenceOf(event);
  if (!occurrence) return;
  const action = actionOf(event);
  const { picker } = useView.getState();
  const use = usageOf(occurrence);
  if (action === 'fold') {
    if (occurrence.cut === 'transfer' || occurrence.cut === 'tree') select([use]);
    toggleFold(occurrence);
  } else if (picker) picker(use.name);
  else if (event.shiftKey || event.ctrlKey || event.metaKey) toggleSelected(use);
  else {
    select([use]);
    if (action === 'add') beginEvent({ parent: use.name }, 'basic', 'pointer');
  }
}

function onDoubleClick(event: MouseEvent): void {
  const { draft } = useCanvas.getState();
  if (actionOf(event) || draft || useView.getState().picker) return;
  const occurrence = occurrenceOf(event);
  if (occurrence?.overruling) notify('info', NOT_EDITABLE);
  else if (occurrence) beginLabel(usageOf(occurrence));
  else if (canDraw()) {
    const type = isBlank() ? 'or' : 'basic';
    beginEvent(slotAt({ kind: 'blank' }, toDiagram(inFrame(event))), type, 'pointer');
  }
}

/** The menu is about what is under the pointer, unless that is part of the selection. */
function onContextMenuCapture(event: MouseEvent): void {
  const occurrence = occurrenceOf(event);
  if (!occurrence) {
    if (closest(event, '.react-flow')) select([]);
  } else if (!isSelected(occurrence)) select([usageOf(occurrence)]);
}

/** One set of listeners serves every node. */
export const pointerHandlers: HTMLAttributes<HTMLDivElement> = {
  onPointerDownCapture,
  onMouseDownCapture,
  // A tablet's pen turns out to be a touch only after it has pressed.
  onTouchStartCapture: stopDrag,
  onClick,
  onDoubleClick,
  onContextMenuCapture,
};
