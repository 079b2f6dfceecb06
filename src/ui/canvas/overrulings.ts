// An overruling is drawn as an event, but follows from the measures.
import { Scale } from 'lucide-react';
import { notify } from '../../store/notices';
import { focusedOverruling, useView } from '../../store/view';
import type { Command } from '../commands/registry';
import { showMeasures } from '../measures/focus';

export const NOT_EDITABLE =
  'Being overruled follows from the demands and priorities, so change those in the Measures view.';

/** For an attempt to edit what has the focus. Tells whether that is an overruling. */
export function refuseOverruling(): boolean {
  const { mode, picker } = useView.getState();
  const refused = mode === 'tree' && !picker && focusedOverruling() !== undefined;
  if (refused) notify('info', NOT_EDITABLE);
  return refused;
}

export const showOverruledMeasure: Command = {
  id: 'show-overruled-measure',
  title: 'Show the overruled measure',
  group: 'Navigate',
  icon: Scale,
  hidden: 'menu-and-palette',
  enabled: () => focusedOverruling() !== undefined,
  run: () => showMeasures({ measure: focusedOverruling()!.measure.name }),
};
