import { create } from 'zustand';
import { sameLogic, sameNumbers } from '../model/changes';
import type { Use } from '../model/edits/basics';
import { parentsOf } from '../model/graph';
import type { Highlight } from '../model/highlight';
import { overrulingsOf, type Overruling } from '../model/measures/overrulings';
import { inputsOf } from '../model/model';
import type { Model } from '../model/types';
import { currentModel, useDocument } from './document';

export type Mode = 'tree' | 'measures' | 'design' | 'behaviour' | 'compare';

/** `ui/shell/panels.ts` adds a key for each panel, because the store may not import the interface. */
export interface PanelIds {}

export type Panel = keyof PanelIds;

/** Numbers on the diagram. They are dropped as soon as an edit could change them. */
export interface Overlay {
  readonly probabilities?: ReadonlyMap<string, number> | undefined;
  /** Each fault's heat from 0 to 1, with its figure as text, under the measure's name. */
  readonly heat?:
    | {
        readonly measure: string;
        readonly values: ReadonlyMap<string, { readonly level: number; readonly text: string }>;
        /** What the figures that are below 0 or 1 mean, if there are any. */
        readonly note?: string | undefined;
      }
    | undefined;
}

export interface Reveal extends Use {
  /** No gate was asked for, so a use in the open tree will do better. */
  readonly anywhere?: boolean;
}

/** What the user is looking at. None of it is saved with the model. */
export interface ViewState {
  readonly mode: Mode;
  /** Null while the results are folded. */
  readonly panel: Panel | null;
  /** The last use is the one with the focus. */
  readonly selection: readonly Use[];
  /** The overruling that has the focus. It is never in the selection, so no edit can be aimed at it. */
  readonly overruling: string | null;
  /** A request to unfold to this use and bring it into view. Each request is a new object. */
  readonly reveal: Reveal | null;
  /** Dropped as soon as an edit changes the logic. */
  readonly highlight: Highlight | null;
  /** Shows the highlight's minimal tree alone. */
  readonly isolate: boolean;
  /** While set, a click on an event calls this and does not select. */
  readonly picker: ((name: string) => void) | null;
  readonly overlay: Overlay;
}

const UNMARKED = {
  selection: [],
  overruling: null,
  reveal: null,
  highlight: null,
  isolate: false,
  picker: null,
  overlay: {},
} as const;

export const useView = create<ViewState>(() => ({ mode: 'tree', panel: 'violations', ...UNMARKED }));

/** Only the model's own events are selected. With none among the uses, an overruling takes the focus. */
export function select(uses: readonly Use[]): void {
  const isOwn = ({ name }: Use): boolean => currentModel().events.has(name);
  const selection = uses.every(isOwn) ? uses : uses.filter(isOwn);
  useView.setState({ selection, overruling: selection.length > 0 ? null : (uses.at(-1)?.name ?? null) });
}

export function focusedUse(): Use | undefined {
  return useView.getState().selection.at(-1);
}

export function focusedOverruling(): Overruling | undefined {
  const { overruling } = useView.getState();
  return overruling === null ? undefined : overrulingsOf(currentModel()).get(overruling);
}

/** The box that has the focus, for what moves about the diagram and edits nothing. */
export function focusedBox(): Use | undefined {
  const overruling = focusedOverruling();
  return overruling ? { name: overruling.event.name, parent: overruling.measure.fails } : focusedUse();
}

export function focusedGate(): string | undefined {
  const name = focusedUse()?.name;
  return name !== undefined && currentModel().events.get(name)?.kind === 'gate' ? name : undefined;
}

export function selectedNames(): string[] {
  return [...new Set(useView.getState().selection.map(({ name }) => name))];
}

/** Selects an event, under the given gate or any, and brings it into view on the diagram. */
export function revealEvent(name: string, under?: string): void {
  const failure = overrulingsOf(currentModel()).get(name)?.measure.fails;
  if (failure === undefined && !currentModel().events.has(name)) return;
  const use = { name, parent: failure ?? under ?? parentsOf(currentModel(), name)[0] };
  useView.setState({
    mode: 'tree',
    ...(failure === undefined ? { selection: [use], overruling: null } : { selection: [], overruling: name }),
    reveal: { ...use, anywhere: under === undefined },
  });
}

export function showMode(mode: Mode): void {
  useView.setState({ mode });
}

export function showPanel(panel: Panel): void {
  useView.setState({ mode: 'tree', panel });
}

export function setHighlight(highlight: Highlight | null): void {
  useView.setState({ highlight });
}

export function setOverlay(change: Overlay): void {
  useView.setState(({ overlay }) => ({ overlay: { ...overlay, ...change } }));
}

/** The uses that are still there after an edit. One that has left its gate is followed to another. */
function surviving(model: Model, selection: readonly Use[]): readonly Use[] {
  const holds = ({ name, parent }: Use): boolean =>
    model.events.has(name) && (parent === undefined || inputsOf(model.events.get(parent)).includes(name));
  if (selection.every(holds)) return selection;
  return selection
    .filter(({ name }) => model.events.has(name))
    .map((use) => (holds(use) ? use : { name: use.name, parent: parentsOf(model, use.name)[0] }));
}

useDocument.subscribe(({ model, origin }, previous) => {
  if (origin !== previous.origin) return useView.setState({ mode: 'tree', ...UNMARKED });
  if (model === previous.model) return;
  const { selection, highlight, overlay } = useView.getState();
  useView.setState({
    selection: surviving(model, selection),
    highlight: highlight && sameLogic(model, previous.model) ? highlight : null,
    overlay: (overlay.probabilities || overlay.heat) && !sameNumbers(model, previous.model) ? {} : overlay,
  });
});
