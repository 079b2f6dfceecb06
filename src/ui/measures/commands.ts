import { Plus, ShieldHalf } from 'lucide-react';
import { setFailure } from '../../model/edits/measureGates';
import { addMeasure, freshMeasureName } from '../../model/edits/measures';
import { currentModel, edit } from '../../store/document';
import { focusedGate, useView } from '../../store/view';
import type { Command } from '../commands/registry';
import { canEditSelection } from '../editing/actions';
import { showMeasures } from './focus';

export function newMeasure(): void {
  const name = freshMeasureName(currentModel());
  if (edit('Add a measure', (model) => addMeasure(model, { name, demands: '' })))
    showMeasures({ measure: name });
}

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
  {
    id: 'add-measure',
    title: 'Add a measure',
    group: 'Edit',
    hidden: 'menu',
    icon: Plus,
    keys: ['Alt+Enter'],
    scope: 'everywhere',
    once: true,
    enabled: () => useView.getState().mode === 'measures',
    run: newMeasure,
  },
];
