import { ShieldHalf } from 'lucide-react';
import { setFailure } from '../../model/edits/measureGates';
import { addMeasure, freshMeasureName } from '../../model/edits/measures';
import { currentModel, edit } from '../../store/document';
import { focusedGate } from '../../store/view';
import type { Command } from '../commands/registry';
import { canEditSelection } from '../editing/actions';
import { showMeasures } from './focus';

/** A gate that is a measure's failure already leads to that row. */
function tagMeasure(gate: string): void {
  const existing = currentModel().measures?.find(({ fails }) => fails === gate);
  const name = existing?.name ?? freshMeasureName(currentModel());
  const isThere =
    existing !== undefined ||
    edit('Add a measure', (model) => setFailure(addMeasure(model, { name, demands: '' }), name, gate));
  if (isThere) showMeasures({ measure: name, field: 'demands' });
}

export const measureCommands: readonly Command[] = [
  {
    id: 'tag-measure',
    title: 'This is a safety measure',
    group: 'Draw',
    section: 9,
    icon: ShieldHalf,
    enabled: () => canEditSelection() && focusedGate() !== undefined,
    run: () => tagMeasure(focusedGate()!),
  },
];
