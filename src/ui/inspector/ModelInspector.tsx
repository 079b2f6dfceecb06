import type { ReactNode } from 'react';
import { describeModel } from '../../model/edits/settings';
import { isFault } from '../../model/model';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { edit } from '../../store/document';
import { CommandButton } from '../commands/CommandButton';
import { Section, TextField } from '../kit';
import { ModelNumbersSection } from '../numbers/ModelNumbersSection';

const describe = (field: 'title' | 'revision' | 'description') => (text: string) =>
  void edit(`Change the ${field}`, (model) => describeModel(model, { [field]: text }), `model ${field}`);

export function ModelInspector({ model }: { readonly model: Model }): ReactNode {
  const events = [...model.events.values()];
  const gates = events.filter(({ kind }) => kind === 'gate').length;
  const hasHistory = Boolean(model.history?.length);
  return (
    <>
      <Section title="Model" action={<CommandButton id="document-control" label="Document control…" />}>
        <TextField label="Title" value={model.title} onChange={describe('title')} />
        <TextField
          label="Revision"
          value={model.revision ?? ''}
          disabled={hasHistory}
          hint={hasHistory && 'Set in the history, under Document control.'}
          onChange={describe('revision')}
        />
        <TextField
          label="Description"
          multiline
          value={model.description ?? ''}
          onChange={describe('description')}
        />
        <p className="field-hint">
          {counted(gates, 'gate')}, {counted(events.filter(isFault).length, 'fault')}. Select an event to edit
          it.
        </p>
      </Section>
      <ModelNumbersSection />
    </>
  );
}
