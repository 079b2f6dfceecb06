// What the tables do beyond one edit: moving the caret, and saying what else an edit touched.
import {
  addControl,
  addLaw,
  changeLaw,
  deleteControl,
  deleteLaw,
  usesOfControl,
} from '../../../model/edits/controls';
import {
  changeMeasure,
  deleteMeasure,
  duplicateMeasure,
  freshMeasureName,
} from '../../../model/edits/measures';
import type { MeasurePlace } from '../../../model/measures/problems';
import { arithmeticOf } from '../../../model/measures/reading';
import { quotedMeasure } from '../../../model/measures/words';
import { uniqueName } from '../../../model/model';
import type { Model } from '../../../model/types';
import { spellList } from '../../../model/words';
import { currentModel, edit, tryEdit } from '../../../store/document';
import { remarkOnEdit } from '../../../store/editNotices';
import { showMeasures } from '../focus';
import { understand } from '../typing/understand';

const MOST_NAMED = 4;

/** Plain words that were waiting for a control, a value or a unit are put into the expression language. */
export function withPlainWordsRead(model: Model): Model {
  const { controls, laws, demands } = arithmeticOf(model);
  let next = model;
  model.laws?.forEach((law, at) => {
    if (laws[at]!.error) next = changeLaw(next, at, understand(law, controls).formula);
  });
  model.measures?.forEach(({ name, demands: text }, at) => {
    if (demands[at]!.error) next = changeMeasure(next, name, { demands: understand(text, controls).formula });
  });
  return next;
}

/** Gives the reason if it is refused. */
export function editControls(
  label: string,
  change: (model: Model) => Model,
  merge?: string,
): string | undefined {
  return tryEdit(label, (model) => withPlainWordsRead(change(model)), merge);
}

export function newControl(): void {
  const name = uniqueName('control', arithmeticOf(currentModel()).controls);
  if (edit('Add a control', (model) => addControl(model, { name, type: 'real' })))
    showMeasures({ control: name });
}

export function newLaw(): void {
  if (edit('Add a law', addLaw)) showMeasures({ law: currentModel().laws!.length - 1 });
}

export function copyMeasure(name: string): void {
  const copy = freshMeasureName(currentModel());
  if (edit('Duplicate a measure', (model) => duplicateMeasure(model, name, copy)))
    showMeasures({ measure: copy });
}

/** The focus goes to the row that takes the deleted one's place, or to the button that adds one. */
function afterDeleting(what: string, rows: readonly MeasurePlace[] = [], index: number): void {
  const next = rows[index] ?? rows.at(-1);
  if (next) return showMeasures(next);
  requestAnimationFrame(() =>
    (
      document.querySelector<HTMLElement>(`[data-adds=${what}]`) ??
      document.querySelector<HTMLElement>('[data-adds]')
    )?.focus(),
  );
}

export function removeMeasure(name: string): void {
  const index = currentModel().measures!.findIndex((it) => it.name === name);
  edit('Delete a measure', (model) => deleteMeasure(model, name));
  afterDeleting(
    'measure',
    currentModel().measures?.map((it) => ({ measure: it.name })),
    index,
  );
}

export function removeLaw(index: number): void {
  edit('Delete a law', (model) => deleteLaw(model, index));
  afterDeleting(
    'law',
    currentModel().laws?.map((_, law) => ({ law })),
    index,
  );
}

/** The measures and laws that name a control, or nothing. */
export function usesText(model: Model, control: string): string {
  const { measures, laws } = usesOfControl(model, control);
  return spellList(
    [...measures.map((it) => quotedMeasure(model, it)), ...laws.map((at) => `law ${at + 1}`)],
    MOST_NAMED,
  );
}

export function removeControl(name: string): void {
  const before = currentModel();
  const uses = usesText(before, name);
  edit('Delete a control', (model) => deleteControl(model, name));
  if (uses)
    remarkOnEdit(() => ({
      tone: 'warning',
      text: (told) => `${told} It is still named by ${uses}, which cannot be read without it.`,
    }));
  const index = before.controls!.findIndex((it) => it.name === name);
  afterDeleting(
    'control',
    currentModel().controls?.map((it) => ({ control: it.name })),
    index,
  );
}
