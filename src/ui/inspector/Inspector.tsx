import { memo, useMemo, type ReactNode } from 'react';
import { overrulingsOf } from '../../model/measures/overrulings';
import { previewOf, useTyping, type Typing } from '../../store/canvas/labelPreview';
import { useView } from '../../store/view';
import { useSelectionInModel, useAfterDiagram, type SelectionInModel } from '../shell/useAfterDiagram';
import { EventInspector } from './EventInspector';
import { ModelInspector } from './ModelInspector';
import { OverrulingInspector } from './OverrulingInspector';
import { SelectionInspector } from './SelectionInspector';
import './inspector.css';

interface SectionsProps extends SelectionInModel {
  readonly typing: Typing | undefined;
  readonly focused: string | null;
}

const Sections = memo(function Sections({ model, selection, typing, focused }: SectionsProps): ReactNode {
  const coming = typing && previewOf(model, typing);
  if (coming) return <EventInspector {...coming} />;
  const overruling = focused === null ? undefined : overrulingsOf(model).get(focused);
  if (overruling) return <OverrulingInspector model={model} overruling={overruling} />;
  const events = [...new Set(selection.map(({ name }) => name))].flatMap(
    (name) => model.events.get(name) ?? [],
  );
  if (events.length > 1) return <SelectionInspector model={model} events={events} />;
  return events[0] ? <EventInspector model={model} event={events[0]} /> : <ModelInspector model={model} />;
});

export function Inspector(): ReactNode {
  const subject = useSelectionInModel();
  const { typing } = useTyping();
  const focused = useView(({ overruling }) => overruling);
  const props = useMemo(() => ({ ...subject, typing, focused }), [subject, typing, focused]);
  return <Sections {...useAfterDiagram(props)} />;
}
