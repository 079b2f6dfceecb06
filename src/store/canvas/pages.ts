// Turns from page to page, and unfolds the way to an event.
import { gatesAbove, openingFolds } from '../../diagram/folding';
import { branchesOf, findHomes, type Homes } from '../../diagram/occurrences';
import type { Use } from '../../model/edits/basics';
import { parentsOf } from '../../model/graph';
import { hasIndex, isPlant, namedTreesOf, treeTopsOf } from '../../model/trees';
import { currentModel } from '../document';
import { focusedBox, select, useView } from '../view';
import { firstPage, pageHolding } from './pageChoice';
import { applyFolds, canvasScope, guidingHighlight, keepAtHand, useCanvas } from './state';

export function rememberPlace(): void {
  const { page, trail } = useCanvas.getState();
  useCanvas.setState({ trail: [...trail, { page, use: focusedBox() }] });
}

/** A tree opens as if for the first time. Any other gate keeps what has been unfolded under it. */
export function turnTo(page: string | undefined): void {
  const model = currentModel();
  const afresh = page === undefined ? isPlant(model) : hasIndex(model) && treeTopsOf(model).has(page);
  if (afresh) applyFolds(openingFolds(model, page));
  else if (page !== undefined) applyFolds({ open: openingFolds(model, page).open });
  useCanvas.setState({ page, atHand: [], unfoldedForHighlight: [] });
}

export function homesOnPage(): Homes & { readonly holds: (name: string) => boolean } {
  const model = currentModel();
  const branches = branchesOf(model, canvasScope(model));
  const homes = findHomes(model, branches, guidingHighlight());
  return { ...homes, holds: (name) => homes.parents.has(name) && !branches.isApart?.(name) };
}

/** Leaves the page for one that holds the event, unless this one does. */
export function homesAround(name: string): Homes {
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
