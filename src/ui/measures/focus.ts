// The row of the Measures view that the user is at, and the way to it from elsewhere.
import { create } from 'zustand';
import type { MeasurePlace } from '../../model/measures/problems';
import { onOpen } from '../../store/document';
import { showMode } from '../../store/view';

interface MeasureFocus {
  /** The measure whose row has the focus, or had it last. It may have been deleted since. */
  readonly measure: string | undefined;
  /** Where the caret is to go. The view clears it once it is there. */
  readonly request: MeasurePlace | undefined;
}

const NOWHERE: MeasureFocus = { measure: undefined, request: undefined };

export const useMeasureFocus = create<MeasureFocus>(() => NOWHERE);

/** Opens the view, with the caret in that row or field. */
export function showMeasures(place?: MeasurePlace): void {
  useMeasureFocus.setState({
    request: place,
    ...(place && 'measure' in place && { measure: place.measure }),
  });
  showMode('measures');
}

onOpen(() => useMeasureFocus.setState(NOWHERE));
