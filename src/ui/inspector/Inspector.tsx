import { memo, useMemo, type ReactNode } from 'react';
import { foreseen, useTyping, type Typing } from '../../store/canvas/foreseen';
import { useSubject, useUnhurried, type Subject } from '../shell/useUnhurried';
import { EventInspector } from './EventInspector';
import { ModelInspector } from './ModelInspector';
import { SelectionInspector } from './SelectionInspector';
import './inspector.css';

interface SectionsProps extends Subject {
  readonly typing: Typing | undefined;
}

const Sections = memo(function Sections({ model, selection, typing }: SectionsProps): ReactNode {
  const coming = typing && foreseen(model, typing);
  if (coming) return <EventInspector {...coming} />;
  const events = [...new Set(selection.map(({ name }) => name))].flatMap(
    (name) => model.events.get(name) ?? [],
  );
  if (events.length > 1) return <SelectionInspector model={model} events={events} />;
  return events[0] ? <EventInspector model={model} event={events[0]} /> : <ModelInspector model={model} />;
});

export function Inspector(): ReactNode {
  const subject = useSubject();
  const { typing } = useTyping();
  return <Sections {...useUnhurried(useMemo(() => ({ ...subject, typing }), [subject, typing]))} />;
}
