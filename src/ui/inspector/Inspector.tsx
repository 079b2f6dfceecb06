import { memo, useMemo, type ReactNode } from 'react';
import { previewOf, useTyping, type Typing } from '../../store/canvas/labelPreview';
import { useSelectionInModel, useAfterDiagram, type SelectionInModel } from '../shell/useAfterDiagram';
import { EventInspector } from './EventInspector';
import { ModelInspector } from './ModelInspector';
import { SelectionInspector } from './SelectionInspector';
import './inspector.css';

interface SectionsProps extends SelectionInModel {
  readonly typing: Typing | undefined;
}

const Sections = memo(function Sections({ model, selection, typing }: SectionsProps): ReactNode {
  const coming = typing && previewOf(model, typing);
  if (coming) return <EventInspector {...coming} />;
  const events = [...new Set(selection.map(({ name }) => name))].flatMap(
    (name) => model.events.get(name) ?? [],
  );
  if (events.length > 1) return <SelectionInspector model={model} events={events} />;
  return events[0] ? <EventInspector model={model} event={events[0]} /> : <ModelInspector model={model} />;
});

export function Inspector(): ReactNode {
  const subject = useSelectionInModel();
  const { typing } = useTyping();
  return <Sections {...useAfterDiagram(useMemo(() => ({ ...subject, typing }), [subject, typing]))} />;
}
