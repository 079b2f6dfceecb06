import { drawnTops } from '../../diagram/tops';
import { freshName, type Use } from '../../model/edits/basics';
import type { Pasted } from '../../model/edits/copy';
import { deleteUses } from '../../model/edits/remove';
import { insertGateAbove } from '../../model/edits/structure';
import { parentsOf, postOrder, rootsOf } from '../../model/graph';
import { inputsOf } from '../../model/model';
import { hasIndex } from '../../model/trees';
import type { Model } from '../../model/types';
import { canDraw, keepAtHand, useCanvas } from '../../store/canvas/state';
import { currentModel, edit, tryEdit } from '../../store/document';
import { focusedBox, revealEvent, select, useView } from '../../store/view';

export function hasSelection(): boolean {
  const { mode, selection } = useView.getState();
  return mode === 'tree' && selection.length > 0;
}

/** In What if a click does not select, and a minimal tree hides a gate's other inputs, so neither is edited. */
export function canEditSelection(): boolean {
  return hasSelection() && canDraw();
}

/** Where pasted branches go: under the focused gate, or beside the focused leaf. */
export function pasteTarget(): string | undefined {
  const use = focusedBox();
  return use && currentModel().events.get(use.name)?.kind === 'gate' ? use.name : use?.parent;
}

/** Makes an edit that adds branches under `parent`, and selects them. Gives the reason if it is refused. */
export function addBranches(
  label: string,
  parent: string | undefined,
  paste: (model: Model) => Pasted,
): string | undefined {
  let tops: readonly string[] = [];
  const refusal = tryEdit(label, (model) => {
    const pasted = paste(model);
    tops = pasted.tops;
    return pasted.model;
  });
  if (refusal !== undefined || tops[0] === undefined) return refusal;
  if (parent === undefined) keepAtHand(tops);
  revealEvent(tops[0], parent);
  select(tops.map((name) => ({ name, parent })));
  return undefined;
}

/** Makes an edit that removes the selected uses, and moves the focus to a neighbour, as in an outliner. */
export function removeSelection(
  label: string,
  remove: (model: Model, uses: readonly Use[]) => Model = deleteUses,
): void {
  const { selection } = useView.getState();
  const { name, parent } = selection.at(-1) ?? { name: '' };
  const place = parent === undefined ? 0 : inputsOf(currentModel().events.get(parent)).indexOf(name);
  if (!edit(label, (model) => remove(model, selection))) return;
  const model = currentModel();
  if (parent === undefined || !model.events.has(parent)) return select([]);
  const siblings = inputsOf(model.events.get(parent));
  const sibling = siblings[Math.min(place, siblings.length - 1)];
  select([
    sibling === undefined ? { name: parent, parent: parentsOf(model, parent)[0] } : { name: sibling, parent },
  ]);
}

export function insertAbove(): void {
  const { selection } = useView.getState();
  const name = freshName(currentModel(), 'gate');
  // Grouping inputs under a gate of their parent's type leaves the logic as it was.
  const above = currentModel().events.get(selection[0]?.parent ?? '');
  const type = selection.length > 1 && above?.kind === 'gate' && above.type === 'and' ? 'and' : 'or';
  if (edit('Insert a gate', (model) => insertGateAbove(model, selection, name, type))) revealEvent(name);
}

/** While one tree of many is open, the others are out of sight and so are left alone. */
export function selectAll(): void {
  const model = currentModel();
  const { page } = useCanvas.getState();
  const { tops, under } =
    page !== undefined && hasIndex(model)
      ? drawnTops(model, { top: page, treesApart: true })
      : drawnTops(model, { beside: rootsOf(model) });
  const gates = new Set(postOrder(tops, under));
  const uses = [...model.events.keys()].flatMap((parent) =>
    gates.has(parent) ? under(parent).map((name) => ({ name, parent })) : [],
  );
  select([...uses, ...tops.map((name) => ({ name }))]);
}
