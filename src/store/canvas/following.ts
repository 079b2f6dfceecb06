// Makes the canvas follow edits, highlights and requests to reveal an event.
import { gatesAbove, openingFolds } from '../../diagram/folding';
import { causesOfConflicts } from '../../diagram/tops';
import type { Use } from '../../model/edits/basics';
import type { Highlight } from '../../model/highlight';
import { overrulingsOf } from '../../model/measures/overrulings';
import { inputsOf } from '../../model/model';
import { hasIndex, namedTreesOf, SMALL_TREE, unusedOf } from '../../model/trees';
import { currentModel, useDocument } from '../document';
import { focusedBox, select, useView, type Reveal } from '../view';
import { cameLoose, firstPage, gateAfter } from './pageChoice';
import { homesAround, homesOnPage, rememberPlace, turnTo, unfoldTo } from './pages';
import { applyFolds, isIsolated, keepAtHand, useCanvas, type CameraRequest } from './state';

/** A longer chain is unfolded only from its top to its causes, since all of it would not fit in the frame. */
const SHORT_CHAIN = 40;

function unfoldChain(highlight: Highlight): void {
  const { top, lit, faults, working } = highlight;
  const { events } = currentModel();
  // Its chain would unfold it inside any tree that uses it, but it has a page of its own.
  if (namedTreesOf(currentModel()).has(top) && homesOnPage().parents.get(top) !== undefined) {
    rememberPlace();
    turnTo(top);
  }
  const inputs = new Set(inputsOf(events.get(top)));
  const interrupts = (name: string): boolean =>
    events.get(name)?.kind === 'dependent' || overrulingsOf(currentModel()).has(name);
  const shown = [...lit].filter((name) => lit.size <= SHORT_CHAIN || inputs.has(name) || interrupts(name));
  const open = gatesAbove(homesAround(top), [...shown, ...faults, ...working]);
  // What calls a rival may stand beside the tree, and must show how the fault comes to it.
  if (lit.size <= SHORT_CHAIN)
    for (const cause of causesOfConflicts(currentModel(), highlight)) if (lit.has(cause)) open.add(cause);
  const { folded, unfoldedForHighlight } = useCanvas.getState();
  const unfoldedBefore = new Set(unfoldedForHighlight);
  applyFolds({ folded: [...unfoldedForHighlight], open: [...open] });
  useCanvas.setState({
    unfoldedForHighlight: [...open].filter((name) => folded.has(name) || unfoldedBefore.has(name)),
    cameraRequest: { at: 'chain' },
  });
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
  if (origin !== previous.origin) return;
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
    const use = focusedBox();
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
