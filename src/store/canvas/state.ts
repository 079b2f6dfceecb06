// What the canvas remembers: its page, its folds and the label that is being typed.
import { create } from 'zustand';
import { openingFolds, type Folds } from '../../diagram/folding';
import type { DiagramScope } from '../../diagram/occurrences';
import type { Use } from '../../model/edits/basics';
import type { EventType } from '../../model/edits/events';
import type { Highlight } from '../../model/highlight';
import { inputsOf } from '../../model/model';
import { unusedOf } from '../../model/trees';
import type { Model, Point } from '../../model/types';
import { currentModel, onOpen } from '../document';
import { useView } from '../view';
import { firstPage } from './pageChoice';

/** Where a new event goes: among a gate's inputs, at a position of its own, or in the row of goals. */
export interface Slot {
  readonly parent?: string | undefined;
  readonly index?: number | undefined;
  readonly position?: Point | undefined;
}

/**
 * How a new event was begun. From the keyboard, Enter goes on to a sibling. Only one from the palette is
 * added with no label: a stray click or key would otherwise give an AND gate one more input.
 */
export type Begun = 'keyboard' | 'pointer' | 'palette';

/** A label that is being typed. A new event is drawn, but is not in the model until it is entered. */
export interface LabelDraft extends Use {
  readonly fresh?: Slot & {
    readonly type: EventType;
    readonly begun: Begun;
  };
}

/** What the camera is to show, once the diagram has been laid out. */
export type CameraRequest =
  | { readonly at: 'top' | 'chain' }
  /** `follow` moves as little as it can, and `inputs` also shows the row below. */
  | { readonly at: 'reveal' | 'follow' | 'inputs'; readonly use: Use };

interface CanvasState {
  /** The gate that is open as a page of its own. */
  readonly page: string | undefined;
  /** The places that Back returns to, latest last. */
  readonly trail: readonly { readonly page: string | undefined; readonly use: Use | undefined }[];
  /** Events under no gate that the user has put on this page. Unused events are otherwise only listed. */
  readonly atHand: readonly string[];
  readonly folded: ReadonlySet<string>;
  /** Gates that were unfolded only to show the highlight. They fold again for the next one. */
  readonly unfoldedForHighlight: readonly string[];
  readonly draft: LabelDraft | null;
  readonly cameraRequest: CameraRequest | null;
  readonly minimap: boolean;
}

function opened(model: Model): Omit<CanvasState, 'minimap'> {
  const page = firstPage(model);
  const folds = openingFolds(model, page);
  // The other trees of a plant unfold when they are opened, or as far as a chain runs through them.
  const gates = [...model.events.values()].filter((event) => inputsOf(event).length > 0);
  const folded = new Set(page === undefined ? folds.folded : gates.map(({ name }) => name));
  for (const name of folds.open) folded.delete(name);
  return {
    page,
    atHand: [],
    trail: [],
    folded,
    unfoldedForHighlight: [],
    draft: null,
    cameraRequest: { at: 'top' },
  };
}

export const useCanvas = create<CanvasState>(() => ({ ...opened(currentModel()), minimap: true }));

onOpen(({ model }) => useCanvas.setState(opened(model)));

export function applyFolds({ open = [], folded = [] }: Partial<Folds>): void {
  const before = useCanvas.getState().folded;
  if (!open.some((name) => before.has(name)) && folded.every((name) => before.has(name))) return;
  const after = new Set(before);
  for (const name of folded) after.add(name);
  for (const name of open) after.delete(name);
  useCanvas.setState({ folded: after });
}

/** In What if the highlight changes with every click, so the layout pays it no heed. */
export function guidingHighlight(): Highlight | undefined {
  const { highlight, picker } = useView.getState();
  return picker ? undefined : (highlight ?? undefined);
}

export function isIsolated(): boolean {
  return useView.getState().isolate && guidingHighlight() !== undefined;
}

/** Nothing is drawn into a minimal tree, nor during What if. */
export function canDraw(): boolean {
  const { mode, picker } = useView.getState();
  return mode === 'tree' && !picker && !isIsolated();
}

export function keepAtHand(names: readonly string[]): void {
  const { atHand } = useCanvas.getState();
  if (names.some((name) => !atHand.includes(name)))
    useCanvas.setState({ atHand: [...new Set([...atHand, ...names])] });
}

/** What the canvas draws of the model, before folding. */
export function canvasScope(model: Model): DiagramScope {
  const { page, atHand } = useCanvas.getState();
  // An event that was given a place among the goals keeps it.
  const placed =
    page === undefined ? [...unusedOf(model)].filter((it) => model.events.get(it)!.position) : [];
  return { top: page, highlight: guidingHighlight(), treesApart: true, beside: [...placed, ...atHand] };
}
