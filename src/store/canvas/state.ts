import { create } from 'zustand';
import { gatesAbove, openingFolds, type Folds } from '../../diagram/folding';
import { branchesOf, findHomes, type DiagramScope, type Homes } from '../../diagram/occurrences';
import type { Use } from '../../model/edits/basics';
import type { EventType } from '../../model/edits/events';
import { parentsOf } from '../../model/graph';
import type { Highlight } from '../../model/highlight';
import { inputsOf } from '../../model/model';
import { hasIndex, isPlant, namedTreesOf, SMALL_TREE, treeTopsOf, unusedOf } from '../../model/trees';
import type { Model, Point } from '../../model/types';
import { currentModel, useDocument } from '../document';
import { focusedUse, select, useView, type Reveal } from '../view';
import { cameLoose, firstPage, gateAfter, pageHolding } from './pageChoice';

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

/** A tree opens as if for the first time. Any other gate keeps what has been unfolded under it. */
function turnTo(page: string | undefined): void {
  const model = currentModel();
  const afresh = page === undefined ? isPlant(model) : hasIndex(model) && treeTopsOf(model).has(page);
  if (afresh) applyFolds(openingFolds(model, page));
  else if (page !== undefined) applyFolds({ open: openingFolds(model, page).open });
  useCanvas.setState({ page, atHand: [], unfoldedForHighlight: [] });
}

function homesOnPage(): Homes & { readonly holds: (name: string) => boolean } {
  const model = currentModel();
  const branches = branchesOf(model, canvasScope(model));
  const homes = findHomes(model, branches, guidingHighlight());
  return { ...homes, holds: (name) => homes.parents.has(name) && !branches.isApart?.(name) };
}

/** Leaves the page for one that holds the event, unless this one does. */
function homesAround(name: string): Homes {
  const homes = homesOnPage();
  if (homes.holds(name)) return homes;
  const model = currentModel();
  if (model.events.get(name)?.kind !== 'gate' && parentsOf(model, name).length === 0) keepAtHand([name]);
  else {
    rememberPlace();
    turnTo(pageHolding(model, name));
  }
  return homesOnPage();
}

/** What a page must hold to show a use. The use of a named tree is the transfer to it, in the tree above. */
function anchorOf({ name, parent }: Use): string {
  const isPageTop = name === useCanvas.getState().page && !namedTreesOf(currentModel()).has(name);
  return parent === undefined || isPageTop ? name : parent;
}

export function unfoldTo(use: Use): void {
  const { name, parent } = use;
  const homes = homesAround(anchorOf(use));
  const way =
    parent === undefined ? [...gatesAbove(homes, [name])] : [parent, ...gatesAbove(homes, [parent])];
  applyFolds({ open: way });
  useCanvas.setState({ unfoldedForHighlight: [], cameraRequest: { at: 'reveal', use } });
}

/** A longer chain is unfolded only from its top to its causes, since all of it would not fit in the frame. */
const SHORT_CHAIN = 40;

function unfoldChain({ top, lit, faults, working }: Highlight): void {
  const { events } = currentModel();
  // Its chain would unfold it inside any tree that uses it, but it has a page of its own.
  if (namedTreesOf(currentModel()).has(top) && homesOnPage().parents.get(top) !== undefined) {
    rememberPlace();
    turnTo(top);
  }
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
  turnTo(page);
  useCanvas.setState({ cameraRequest: { at: 'top' } });
}

/** Opens a tree of the index, with its top selected and nothing lit. */
export function openTree(top: string): void {
  openPage(top);
  select([{ name: top }]);
  if (guidingHighlight()) useView.setState({ highlight: null });
  applyFolds(openingFolds(currentModel(), top));
  useCanvas.setState({ cameraRequest: { at: 'top' } });
}

/** In a model with an index, leaves the page if the gate is not drawn on it. */
export function openTreeAround(gate: string): void {
  const model = currentModel();
  if (hasIndex(model) && model.events.has(gate) && !homesOnPage().holds(gate))
    openPage(pageHolding(model, gate));
}

export function goBack(): void {
  const { trail } = useCanvas.getState();
  const place = trail.at(-1);
  if (!place) return;
  const { events } = currentModel();
  useView.setState({ isolate: false });
  const page = place.page === undefined || events.has(place.page) ? place.page : firstPage(currentModel());
  useCanvas.setState({ page, atHand: [], cameraRequest: { at: 'top' } });
  if (page !== undefined) applyFolds({ open: [page] });
  const { parents, holds } = homesOnPage();
  if (place.use && parents.has(place.use.name)) {
    // A place is left after the next use of its event has been selected.
    const { name } = place.use;
    const use = holds(anchorOf(place.use)) ? place.use : { name, parent: parents.get(name) };
    select([use]);
    unfoldTo(use);
  } else select([]);
  useCanvas.setState({ trail: trail.slice(0, -1) });
}

/** In a plant, any use will do that saves leaving the open tree, and a named tree is shown by opening it. */
function bestUse({ name, parent, anywhere }: Reveal): Use {
  const model = currentModel();
  if (!anywhere || !hasIndex(model)) return { name, parent };
  if (namedTreesOf(model).has(name)) return { name };
  return { name, parent: homesOnPage().parents.get(name) ?? parent };
}

function show(reveal: Reveal): void {
  const { page } = useCanvas.getState();
  // The sidebar lists it.
  if (unusedOf(currentModel()).has(reveal.name) && !homesOnPage().holds(reveal.name)) return;
  const use = bestUse(reveal);
  if (use.parent !== reveal.parent) select([use]);
  unfoldTo(use);
  if (use.name === useCanvas.getState().page && use.name !== page)
    useCanvas.setState({ cameraRequest: { at: 'top' } });
}

useDocument.subscribe(({ model, origin }, previous) => {
  if (origin !== previous.origin) return useCanvas.setState(opened(model));
  const before = previous.model;
  if (model.events === before.events) return;
  const { page, draft, atHand } = useCanvas.getState();
  if (draft) useCanvas.setState({ draft: null });
  if (before.events.size === 0) useCanvas.setState({ cameraRequest: { at: 'top' } });
  // A large branch that arrives at once, pasted or derived, comes folded.
  const grew = model.events.size - before.events.size > SMALL_TREE;
  if (grew) applyFolds({ folded: openingFolds(model).folded.filter((name) => !before.events.has(name)) });
  const followed = page === undefined ? undefined : gateAfter(page, model, before);
  const next = page === undefined && !grew ? page : (followed ?? firstPage(model));
  if (next !== page) {
    turnTo(next);
    useCanvas.setState({ cameraRequest: { at: 'top' } });
  }
  keepAtHand(cameLoose(model, before, atHand));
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
    // The trees on the chain turn back into transfers, which must not take away what is being worked on.
    const use = focusedUse();
    const gate = use?.parent;
    if (use && gate !== undefined && previous.highlight.lit.has(gate) && !homesOnPage().holds(gate))
      unfoldTo(use);
  }
  if (reveal && reveal !== previous.reveal) {
    const hidden =
      isIsolated() && !highlight?.lit.has(reveal.name) && !highlight?.working.includes(reveal.name);
    if (hidden) useView.setState({ isolate: false });
    show(reveal);
  }
});
