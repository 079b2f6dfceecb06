import type { ReactNode } from 'react';
import { setType, typeOf, type EventType } from '../../model/edits/events';
import { GATE_TYPES, type TreeEvent } from '../../model/types';
import { TYPE_TITLES } from '../../model/words';
import { edit } from '../../store/document';
import { SelectField } from '../kit';

type Shown = EventType | 'dependent' | 'mixed';

const TYPES: readonly EventType[] = ['basic', 'undeveloped', 'house', ...GATE_TYPES];

export function TypeField({ events }: { readonly events: readonly TreeEvent[] }): ReactNode {
  const [first, ...others] = new Set(events.map(typeOf));
  const value: Shown = others.length > 0 || !first ? 'mixed' : first;
  // These two can be shown but not chosen: a dependent event is made by tagging.
  const shownOnly: Shown[] = value === 'mixed' || value === 'dependent' ? [value] : [];
  const options = [...shownOnly, ...TYPES].map((type) => ({
    value: type,
    label: type === 'mixed' ? 'Mixed' : TYPE_TITLES[type],
  }));
  const onChange = (type: Shown): void => {
    const names = events.map(({ name }) => name);
    if (type !== 'mixed' && type !== 'dependent')
      edit('Change the type', (model) => setType(model, names, type));
  };
  return <SelectField className="grow" label="Type" {...{ value, options, onChange }} />;
}
