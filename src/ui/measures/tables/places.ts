// Ties the places that problems and links name to the cells of the tables.
import { useEffect, useRef } from 'react';
import { sameList } from '../../../model/changes';
import type { MeasurePlace } from '../../../model/measures/problems';
import { memoize } from '../../../model/memo';
import { problemsOf, type Problem } from '../../../model/problems';
import type { Model } from '../../../model/types';
import { useDocument } from '../../../store/document';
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

/** The same array while these places have the same problems, so that an edit draws only the rows that it bears on. */
export function useProblems(places: readonly MeasurePlace[]): readonly Problem[] {
  const last = useRef<readonly Problem[]>([]);
  return useDocument(({ model }) => {
    const problems = places.flatMap((place) => problemsAt(model, place));
    const [now, before] = [problems, last.current].map((list) => list.map(({ message }) => message));
    if (!sameList(now!, before!)) last.current = problems;
    return last.current;
  });
}

/** A name is selected, to be typed over. A formula is gone on with. */
function enter(cell: Element | null | undefined): void {
  const field = cell?.querySelector<HTMLElement>('textarea, input, select, button');
  field?.focus({ preventScroll: true });
  cell?.closest('tbody')?.scrollIntoView({ block: 'nearest' });
  if (field instanceof HTMLInputElement) field.select();
  if (field instanceof HTMLTextAreaElement) field.setSelectionRange(field.value.length, field.value.length);
}

/** To the same column of the row above or below. */
export function stepFrom(field: Element, way: 'previous' | 'next'): void {
  const column = field.closest('td')?.cellIndex ?? -1;
  const row = field.closest('tbody')?.[`${way}ElementSibling`]?.querySelector('tr');
  if (row) enter(row.cells[Math.min(column, row.cells.length - 1)]);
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
