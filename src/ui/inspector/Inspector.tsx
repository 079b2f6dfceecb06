import { memo, type ReactNode } from 'react';
import { useUnhurried, type Subject } from '../shell/useUnhurried';
import { EventInspector } from './EventInspector';
import { ModelInspector } from './ModelInspector';
import { SelectionInspector } from './SelectionInspector';
import './inspector.css';

const Sections = memo(function Sections({ model, selection }: Subject): ReactNode {
  const events = [...new Set(selection.map(({ name }) => name))].flatMap(
    (name) => model.events.get(name) ?? [],
  );
  if (events.length > 1) return <SelectionInspector events={events} />;
  return events[0] ? <EventInspector model={model} event={events[0]} /> : <ModelInspector model={model} />;
});

export function Inspector(): ReactNode {
  return <Sections {...useUnhurried()} />;
}
