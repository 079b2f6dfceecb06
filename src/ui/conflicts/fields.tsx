import type { ReactNode } from 'react';
import { putDependency, setCovered } from '../../model/edits/dependencies';
import type { Dependency, DependentEvent, Model } from '../../model/types';
import { edit } from '../../store/document';
import { EventPicker } from '../kit';

export function IndependentField({
  model,
  dependency,
}: {
  readonly model: Model;
  readonly dependency: Dependency;
}): ReactNode {
  return (
    <EventPicker
      label="Independent event"
      hint="The failure of the measure that interrupts."
      model={model}
      value={dependency.independent}
      filter={({ kind }) => kind === 'gate'}
      onChange={(independent) =>
        edit('Tag as independent', (it) => putDependency(it, { ...dependency, independent }))
      }
    />
  );
}

export function CoveredField({
  model,
  dependent,
  label,
}: {
  readonly model: Model;
  readonly dependent: DependentEvent;
  readonly label: string;
}): ReactNode {
  return (
    <EventPicker
      label={label}
      hint="What the interrupted measure guards against."
      model={model}
      value={dependent.covered}
      filter={({ kind }) => kind !== 'dependent'}
      onChange={(covered) => edit('Tag as covered', (it) => setCovered(it, dependent.name, covered))}
    />
  );
}
