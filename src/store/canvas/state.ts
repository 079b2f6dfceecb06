import { create } from 'zustand';
import { gatesAbove, openingFolds, SMALL_TREE, type Folds } from '../../diagram/folding';
import { branchesOf, findHomes, type Homes } from '../../diagram/occurrences';
import type { Use } from '../../model/edits/basics';
import type { EventType } from '../../model/edits/events';
import type { Highlight } from '../../model/highlight';
import { inputsOf } from '../../model/model';
import type { Model, Point } from '../../model/types';
import { currentModel, useDocument } from '../document';
import { focusedUse, select, useView } from '../view';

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
  readonly folded: ReadonlySet<string>;
  /** Gates that were unfolded only to show the highlight. They fold again for the next one. */
  readonly unfoldedForHighlight: readonly string[];
  readonly draft: LabelDraft | null;
  readonly cameraRequest: CameraRequest | null;
  readonly minimap: boolean;
}

function opened(model: Model): Omit<CanvasState, 'minimap'> {
  const folded = new Set(openingFolds(model).folded);
  return {
    page: undefined,
    trail: [],
    folded,
    unfoldedForHighlight: [],
    draft: null,
    cameraRequest: { at: 'top' },
  };
}

export const useCanvas = create<CanvasState>(() => ({ ...opened(currentModel()), minimap: true }));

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

export function rememberPlace(): void {
  const { page, trail } = useCanvas.getState();
  useCanvas.setState({ trail: [...trail, { page, use: focusedUse() }] });
}

/** Leaves the page for the whole tree, unless the event is on it. */
function homesAround(name: string): Homes {
  const model = currentModel();
  const homesOn = (top?: string): Homes => findHomes(model, branchesOf(model, { top }), guidingHighlight());
  const { page } = useCanvas.getState();
  const homes = homesOn(page);
  if (page === undefined || homes.parents.has(name)) return homes;
  rememberPlace();
  useCanvas.setState({ page: undefined });
  return homesOn();
}

export function unfoldTo(use: Use): void {
  const { name, parent } = use;
  const homes = homesAround(parent === undefined || name === useCanvas.getState().page ? name : parent);
  const way =
    parent === undefined ? [...gatesAbove(homes, [name])] : [parent, ...gatesAbove(homes, [parent])];
  applyFolds({ open: way });
  useCanvas.setState({ unfoldedForHighlight: [], cameraRequest: { at: 'reveal', use } });
}

/** A longer chain is unfolded only from its top to its causes, since all of it would not fit in the frame. */
const SHORT_CHAIN = 40;

function unfoldChain({ top, lit, faults, working }: Highlight): void {
  const { events } = currentModel();
  const inputs = new Set(inputsOf(events.get(top)));
  const shown = [...lit].filter(
    (name) => lit.size <= SHORT_CHAIN || inputs.has(name) || events.get(name)?.kind === 'dependent',
  );
  const open = gatesAbove(homesAround(top), [...shown, ...faults, ...working]);
  const { folded, unfoldedForHighlight } = useCanvas.getState();
  const unfoldedBefore = new Set(unfoldedForHighlight);
  applyFolds({ folded: [...unfoldedForHighlight], open: [...open] });
  useCanvas.setState({
    unfoldedForHighlight: [...open].filter((name) => folded.has(name) || unfoldedBefore.has(name)),
    cameraRequest: { at: 'chain' },
  });
}

/** Opens a gate as a page, or with none the whole tree. */
export function openPage(page: string | undefined): void {
  if (page === useCanvas.getState().page) return;
  rememberPlace();
  useView.setState({ mode: 'tree', isolate: false });
  if (page !== undefined) applyFolds({ open: openingFolds(currentModel(), page).open });
  useCanvas.setState({ page, cameraRequest: { at: 'top' } });
}

export function goBack(): void {
  const { trail } = useCanvas.getState();
  const place = trail.at(-1);
  if (!place) return;
  const { events } = currentModel();
  useView.setState({ isolate: false });
  const page = place.page !== undefined && events.has(place.page) ? place.page : undefined;
  useCanvas.setState({ page, cameraRequest: { at: 'top' } });
  if (place.use && events.has(place.use.name)) {
    select([place.use]);
    unfoldTo(place.use);
  }
  useCanvas.setState({ trail: trail.slice(0, -1) });
}

/** A page follows its gate through a change of name. */
function pageAfter(page: string, model: Model, before: Model): string | undefined {
  if (model.events.get(page)?.kind === 'gate') return page;
  const inputs = inputsOf(before.events.get(page)).join('\n');
  const heirs = [...model.events.values()].filter(({ name }) => !before.events.has(name));
  return heirs.find((event) => event.kind === 'gate' && event.inputs.join('\n') === inputs)?.name;
}

useDocument.subscribe(({ model, origin }, previous) => {
  if (origin !== previous.origin) return useCanvas.setState(opened(model));
  const before = previous.model;
  if (model.events === before.events) return;
  const { page, draft } = useCanvas.getState();
  if (draft) useCanvas.setState({ draft: null });
  if (page !== undefined) {
    const next = pageAfter(page, model, before);
    if (next !== page) useCanvas.setState({ page: next, cameraRequest: { at: 'top' } });
  }
  if (before.events.size === 0) useCanvas.setState({ cameraRequest: { at: 'top' } });
  // A large branch that arrives at once, pasted or derived, comes folded.
  if (model.events.size - before.events.size > SMALL_TREE)
    applyFolds({ folded: openingFolds(model).folded.filter((name) => !before.events.has(name)) });
});

useView.subscribe(({ highlight, isolate, reveal, picker }, previous) => {
  if (highlight && !picker) {
    const sameChain = highlight.lit === previous.highlight?.lit && highlight.top === previous.highlight.top;
    if (!sameChain || isolate !== previous.isolate) unfoldChain(highlight);
  } else if (previous.highlight && !previous.picker && currentModel().events.has(previous.highlight.top)) {
    const cameraRequest: CameraRequest = { at: 'reveal', use: { name: previous.highlight.top } };
    useCanvas.setState(
      previous.isolate ? { unfoldedForHighlight: [], cameraRequest } : { unfoldedForHighlight: [] },
    );
  }
  if (reveal && reveal !== previous.reveal) {
    const hidden =
      isIsolated() && !highlight?.lit.has(reveal.name) && !highlight?.working.includes(reveal.name);
    if (hidden) useView.setState({ isolate: false });
    unfoldTo(reveal);
  }
});
