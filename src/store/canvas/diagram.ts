import { arrange, type ArrangedDiagram } from '../../diagram/arrange';
import { outlineDiagram } from '../../diagram/diagram';
import { boxOf, overlap } from '../../diagram/geometry';
import { findOccurrence, type Occurrence } from '../../diagram/occurrences';
import { sameList } from '../../model/changes';
import type { Use } from '../../model/edits/basics';
import { newEvent } from '../../model/edits/events';
import { addEvent } from '../../model/edits/structure';
import { parentsOf } from '../../model/graph';
import { foundIn } from '../../model/measures/found';
import { isPlant, namedTreesOf, treeTopsOf } from '../../model/trees';
import type { Model } from '../../model/types';
import { useDocument } from '../document';
import { focusedBox, useView } from '../view';
import { middleOf, visibleBox } from './camera';
import './following';
import { canvasScope, guidingHighlight, isIsolated, useCanvas, type LabelDraft } from './state';

/** Beginning a draft, drawing it and entering it all ask for the same model. */
let drafted: { base: Model; fresh: LabelDraft['fresh']; name: string; model: Model } | undefined;

/** The model as it would be with the draft's event in it. */
export function withDraft(model: Model, { name, fresh }: LabelDraft): Model {
  if (!fresh) return model;
  if (drafted?.base !== model || drafted.fresh !== fresh || drafted.name !== name) {
    const event = { ...newEvent(name, fresh.type), position: fresh.position };
    drafted = { base: model, fresh, name, model: addEvent(model, event, fresh.parent, fresh.index) };
  }
  return drafted.model;
}

/** Where a use is drawn or, failing that, where its event is. */
export function locate(
  { occurrences, parents }: ArrangedDiagram,
  { name, parent }: Use,
): Occurrence | undefined {
  return (
    (parent === undefined ? undefined : findOccurrence(occurrences, name, parent)) ??
    findOccurrence(occurrences, name, parents.get(name)) ??
    occurrences.find(({ event }) => event.name === name)
  );
}

/**
 * The top of a page, and what hangs from a dependent event, are drawn apart from the gate that they are under.
 * The top of a named tree stands for the tree itself, and for no use of it.
 */
export function usageOf({ event, parent }: Occurrence): Use {
  if (!parent && namedTreesOf(useDocument.getState().model).has(event.name)) return { name: event.name };
  const gate = parent?.event.kind === 'gate' ? parent.event.name : undefined;
  return { name: event.name, parent: gate ?? parentsOf(useDocument.getState().model, event.name)[0] };
}

let held: Occurrence | undefined;

/** Keeps this occurrence where it is on screen if the action under way changes the layout. */
export function hold(occurrence: Occurrence | undefined): void {
  held = occurrence;
  setTimeout(() => (held = undefined));
}

const MOST_ANCHORS = 30;

/** What should keep still, best first: what is held, the focus and its gates, then what is mid-screen. */
function* anchorsIn(previous: ArrangedDiagram): Generator<Occurrence> {
  if (held) yield held;
  const view = visibleBox();
  const use = focusedBox();
  const focused = use && locate(previous, use);
  if (focused && overlap(boxOf(focused), view)) {
    yield focused;
    if (focused.parent) yield focused.parent;
  }
  const { x, y } = middleOf(view);
  const distance = (it: Occurrence): number => Math.hypot(it.x - x, it.y - y);
  const seen = previous.occurrences.filter((it) => overlap(boxOf(it), view));
  yield* seen.sort((a, b) => distance(a) - distance(b)).slice(0, MOST_ANCHORS);
}

/** The latest layout, with what it came from. Within one `scope`, each layout is anchored to the one before. */
let last:
  | {
      scope: readonly unknown[];
      content: readonly unknown[];
      folded: ReadonlySet<string>;
      diagram: ArrangedDiagram;
    }
  | undefined;

/** In a plant, a new goal is begun on a page of its own. */
export function startsTree({ fresh }: LabelDraft): boolean {
  const isGoal =
    fresh && fresh.parent === undefined && !fresh.position && newEvent('', fresh.type).kind === 'gate';
  return isGoal === true && useCanvas.getState().page !== undefined && isPlant(useDocument.getState().model);
}

function pageNow(): string | undefined {
  const { page, draft } = useCanvas.getState();
  return draft && startsTree(draft) ? draft.name : page;
}

function scopeNow(): unknown[] {
  return [useDocument.getState().origin, pageNow(), isIsolated() && guidingHighlight()?.lit];
}

/** While the conflicts of a changed demand are sought, the overrulings stay, or the tree would shrink and grow again. */
function modelToDraw(previous: ArrangedDiagram | undefined): Model {
  const { model } = useDocument.getState();
  return previous?.model.events === model.events && !foundIn(model) ? previous.model : model;
}

/**
 * The diagram as the canvas shows it. It is laid out when asked for, not when a store changes, since one
 * action often changes three of them.
 */
export function currentDiagram(): ArrangedDiagram {
  const { atHand, folded, draft } = useCanvas.getState();
  const highlight = guidingHighlight();
  const minimal = isIsolated();
  const scope = scopeNow();
  const previous = last && sameList(last.scope, scope) ? last.diagram : undefined;
  const model = modelToDraw(previous);
  const content = [model, folded, atHand, draft?.fresh, highlight];
  if (previous && sameList(last!.content, content)) return previous;
  const { beside = [], ...drawn } = canvasScope(model);
  const outline = outlineDiagram(draft ? withDraft(model, draft) : model, {
    ...drawn,
    top: pageNow(),
    beside: draft?.fresh ? [...beside, draft.name] : beside,
    minimal,
    folded: minimal ? undefined : folded,
  });
  const diagram = arrange(outline, !minimal, previous, previous && anchorsIn(previous));
  held = undefined;
  last = { scope, content, folded, diagram };
  return diagram;
}

/** The diagram as last painted, where that will do: asking for it in the middle of an action costs no layout. */
export function paintedDiagram(): ArrangedDiagram {
  return last?.folded === useCanvas.getState().folded && sameList(last.scope, scopeNow())
    ? last.diagram
    : currentDiagram();
}

/** Nothing is drawn, though the model may have unused events. */
export function isBlank(): boolean {
  return treeTopsOf(useDocument.getState().model).size === 0 && currentDiagram().occurrences.length === 0;
}

export function useDiagram(): ArrangedDiagram {
  useDocument((state) => state.model);
  useCanvas((state) => state.page);
  useCanvas((state) => state.atHand);
  useCanvas((state) => state.folded);
  useCanvas((state) => state.draft);
  useView((state) => state.highlight);
  useView((state) => state.isolate);
  useView((state) => state.picker);
  return currentDiagram();
}

export function focusedOccurrence(): Occurrence | undefined {
  const use = focusedBox();
  return use && locate(currentDiagram(), use);
}
