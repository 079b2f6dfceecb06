import type { TreeDiagram } from '../../diagram/diagram';
import { findOccurrence, type Occurrence } from '../../diagram/occurrences';
import { freshName, type Use } from '../../model/edits/basics';
import {
  describeEvent,
  newEvent,
  setK,
  setProbability,
  setType,
  type EventType,
} from '../../model/edits/events';
import { readLabel } from '../../model/edits/labelTags';
import { reuseEvent } from '../../model/edits/rename';
import { connect, develop, refusalToConnect } from '../../model/edits/structure';
import { InputError } from '../../model/errors';
import { parentsOf } from '../../model/graph';
import { inputsOf, isFault } from '../../model/model';
import { searchEvents } from '../../model/search';
import { isPlant } from '../../model/trees';
import type { Model, TreeEvent } from '../../model/types';
import { currentModel, edit } from '../document';
import { notify } from '../notices';
import { focusedUse, select } from '../view';
import { currentDiagram, hold, isBlank, locate, paintedDiagram, startsTree, withDraft } from './diagram';
import { openPage, unfoldTo } from './pages';
import { applyFolds, keepAtHand, useCanvas, type Begun, type LabelDraft, type Slot } from './state';

/** Draws a new event in a slot, and opens its label for typing. */
export function beginEvent(slot: Slot, type: EventType, begun: Begun): void {
  const model = currentModel();
  const { parent } = slot;
  const name = freshName(model, newEvent('', type).kind);
  const draft: LabelDraft = { name, parent, fresh: { ...slot, type, begun } };
  try {
    withDraft(model, draft);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return notify('warning', error.message);
  }
  if (parent === undefined) {
    if (!slot.position && !isPlant(model)) useCanvas.setState({ page: undefined });
  } else {
    const homeIn = ({ occurrences, parents }: TreeDiagram): Occurrence | undefined =>
      findOccurrence(occurrences, parent, parents.get(parent));
    const home = homeIn(paintedDiagram()) ?? homeIn(currentDiagram());
    if (home && home.cut !== 'tree') applyFolds({ open: [parent] });
    else unfoldTo({ name, parent });
    hold(home);
  }
  useCanvas.setState({
    draft,
    cameraRequest: isBlank() || startsTree(draft) ? { at: 'top' } : { at: 'follow', use: draft },
  });
}

export function beginLabel(use: Use): void {
  if (!locate(currentDiagram(), use)) unfoldTo(use);
  useCanvas.setState({ draft: { name: use.name, parent: use.parent }, cameraRequest: { at: 'follow', use } });
}

export function cancelDraft(): void {
  const use = focusedUse();
  useCanvas.setState({ draft: null, cameraRequest: use ? { at: 'follow', use } : null });
}

/** Whether a new event has been left without the label that it needs to be added. */
export function isAbandoned({ fresh }: LabelDraft, text: string): boolean {
  return fresh !== undefined && fresh.begun !== 'palette' && text.trim() === '';
}

/** The slot after a use or, for the top of a tree or a page, under it. */
export function slotAfter({ name, parent }: Use): Slot {
  if (parent === undefined || name === useCanvas.getState().page) return { parent: name };
  return { parent, index: inputsOf(currentModel().events.get(parent)).indexOf(name) + 1 };
}

function withText(model: Model, name: string, text: string): Model {
  const { label, type, k, probability } = readLabel(text, model.events.get(name)?.label);
  let next = describeEvent(model, name, { label });
  if (type !== undefined) next = setType(next, [name], type);
  if (k !== undefined) next = setK(next, name, k);
  return probability === undefined
    ? next
    : setProbability(next, [name], { model: 'fixed', value: probability });
}

/** Existing events that could stand in the place of a new one, or of a leaf that has no label yet. Best match first. */
export function reusable(
  model: Model,
  { name, parent, fresh }: LabelDraft,
  text: string,
  most: number,
): TreeEvent[] {
  const event = model.events.get(name);
  const replaceable = fresh !== undefined || (isFault(event) && !event.label);
  if (!replaceable || parent === undefined || text.trim() === '') return [];
  const host = develop(model, parent);
  const offers: TreeEvent[] = [];
  for (const found of searchEvents(model, text).slice(0, 4 * most))
    if (offers.length < most && !refusalToConnect(host, parent, found.name)) offers.push(found);
  return offers;
}

export interface EnteredLabel {
  readonly text: string;
  /** An existing event to use instead of a new one. */
  readonly reuse?: string | undefined;
  /** It is about to be given an input, so it is named as a gate. */
  readonly developing?: boolean;
}

/** The model once the draft is entered, and the name that its event has there. */
export function entered(
  model: Model,
  draft: LabelDraft,
  { text, reuse, developing }: EnteredLabel,
): { next: Model; name: string } {
  const { name, parent, fresh } = draft;
  if (!fresh && reuse !== undefined) return { name: reuse, next: reuseEvent(model, draft, reuse) };
  if (!fresh)
    return { name, next: text === model.events.get(name)?.label ? model : withText(model, name, text) };
  if (reuse !== undefined && parent !== undefined)
    return { name: reuse, next: connect(develop(model, parent), parent, reuse, fresh.index) };
  const { kind } = newEvent('', readLabel(text).type ?? (developing ? 'or' : fresh.type));
  const final = freshName(model, kind);
  return { name: final, next: withText(withDraft(model, { ...draft, name: final }), final, text) };
}

/** Makes the draft one edit. Gives its use, unless the edit was refused. */
export function enterDraft(draft: LabelDraft, entry: EnteredLabel): Use | undefined {
  const { parent, fresh } = draft;
  const occurrence = locate(currentDiagram(), draft);
  hold(fresh ? (occurrence?.parent ?? occurrence) : occurrence);
  const isNewTree = startsTree(draft);
  let { name } = draft;
  const done = edit(
    entry.reuse !== undefined ? 'Reuse event' : fresh ? 'Add event' : 'Change label',
    (model) => {
      const result = entered(model, draft, entry);
      name = result.name;
      return result.next;
    },
  );
  if (!done) return undefined;
  const use = { name, parent };
  if (isNewTree && currentModel().events.get(name)?.kind === 'gate') openPage(name);
  else if (parent === undefined) keepAtHand([name]);
  select([use]);
  useCanvas.setState({ draft: null, cameraRequest: { at: 'follow', use } });
  return use;
}

/** The slot one level up from a gate's inputs: just after that gate. */
export function slotOutside(gate: string): Slot {
  const { parents } = paintedDiagram();
  return slotAfter({ name: gate, parent: parents.get(gate) ?? parentsOf(currentModel(), gate)[0] });
}

/** The slot under the sibling to the left of a slot, if it has one. */
export function slotInside({ parent, index }: Slot): Slot | undefined {
  const inputs = inputsOf(parent === undefined ? undefined : currentModel().events.get(parent));
  const left = inputs[(index ?? inputs.length) - 1];
  return left === undefined ? undefined : { parent: left };
}
