import type { ReactNode } from 'react';
import { useModel } from '../../store/document';
import { useView } from '../../store/view';
import { EventInspector } from './EventInspector';
import { ModelInspector } from './ModelInspector';
import { SelectionInspector } from './SelectionInspector';
import './inspector.css';

export function Inspector(): ReactNode {
  const model = useModel();
  const selection = useView((view) => view.selection);
  const events = [...new Set(selection.map(({ name }) => name))].flatMap(
    (name) => model.events.get(name) ?? [],
  );
  if (events.length > 1) return <SelectionInspector events={events} />;
  return events[0] ? <EventInspector model={model} event={events[0]} /> : <ModelInspector model={model} />;
}
