// Ties the places that problems and links name to the cells of the tables.
import { useEffect } from 'react';
import type { MeasurePlace } from '../../../model/measures/problems';
import { memoize } from '../../../model/memo';
import { problemsOf, type Problem } from '../../../model/problems';
import type { Model } from '../../../model/types';
import { useDialog } from '../../kit/dialogs';
import { useMeasureFocus } from '../focus';

/** For the `data-place` of a cell. */
export function cellKey(place: MeasurePlace): string {
  if ('measure' in place) return JSON.stringify(['measure', place.measure, place.field]);
  return JSON.stringify('control' in place ? ['control', place.control] : ['law', place.law]);
}

const problemsByCell = memoize((model: Model) => {
  const cells = new Map<string, Problem[]>();
  for (const problem of problemsOf(model)) {
    const key = problem.place && cellKey(problem.place);
    if (key) cells.set(key, [...(cells.get(key) ?? []), problem]);
  }
  return cells;
});

export function problemsAt(model: Model, place: MeasurePlace): readonly Problem[] {
  return problemsByCell(model).get(cellKey(place)) ?? [];
}

/** A name is selected, to be typed over. A formula is gone on with. */
export function enter(cell: Element | null | undefined): void {
  const field = cell?.querySelector<HTMLElement>('textarea, input, button');
  field?.focus({ preventScroll: true });
  cell?.closest('tbody')?.scrollIntoView({ block: 'nearest' });
  if (field instanceof HTMLInputElement) field.select();
  if (field instanceof HTMLTextAreaElement) field.setSelectionRange(field.value.length, field.value.length);
}

/** Puts the caret where it is asked for, once no dialog holds it. */
export function useRequestedCell(): void {
  const request = useMeasureFocus((focus) => focus.request);
  const isFree = useDialog(({ dialog }) => dialog === null);
  useEffect(() => {
    if (!request || !isFree) return;
    const cells = document.querySelectorAll<HTMLElement>('[data-place]');
    enter([...cells].find(({ dataset }) => dataset.place === cellKey(request)));
    useMeasureFocus.setState({ request: undefined });
  }, [request, isFree]);
}
