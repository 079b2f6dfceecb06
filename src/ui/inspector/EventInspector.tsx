import type { ReactNode } from 'react';
import { groupOf } from '../../model/commonCause';
import { describeEvent, setHouseState, setK } from '../../model/edits/events';
import { renameEvent } from '../../model/edits/rename';
import { isFault } from '../../model/model';
import { problemsOf } from '../../model/problems';
import type { Model, TreeEvent } from '../../model/types';
import { edit, tryEdit } from '../../store/document';
import { select, useView } from '../../store/view';
import { setGoalMark } from '../check/goalQuestion';
import { CommandButton } from '../commands/CommandButton';
import { Banner, Checkbox, CommitField, NumberField, Section, TextField } from '../kit';
import { MeasureRoles } from '../measures/MeasureRoles';
import { ProbabilitySection } from '../numbers/ProbabilitySection';
import { LatentField } from './LatentField';
import { RoleSection } from './RoleSection';
import { TypeField } from './TypeField';
import { UsesSection } from './UsesSection';
import { WhySection } from './WhySection';

function rename(name: string, typed: string): string | undefined {
  const newName = typed.trim();
  const { selection } = useView.getState();
  const refusal = tryEdit('Rename', (model) => renameEvent(model, name, newName));
  if (refusal === undefined)
    select(selection.map((use) => (use.name === name ? { ...use, name: newName } : use)));
  return refusal;
}

export function EventInspector({
  model,
  event,
}: {
  readonly model: Model;
  readonly event: TreeEvent;
}): ReactNode {
  const { name } = event;
  const describe = (field: 'label' | 'note' | 'source') => (text: string) =>
    void edit(`Change the ${field}`, (it) => describeEvent(it, name, { [field]: text }), `${field} ${name}`);
  const problems = problemsOf(model).filter(({ events }) => events.includes(name));
  const hasOwnFigure = isFault(event) && !groupOf(model, name);
  const source = (
    <TextField
      label="Source of data"
      hideLabel={!hasOwnFigure}
      value={event.source ?? ''}
      onChange={describe('source')}
    />
  );
  return (
    <>
      {problems.map(({ severity, message }) => (
        <Banner key={message} tone={severity}>
          {message}
        </Banner>
      ))}
      <UsesSection model={model} name={name} />
      <Section title="Event">
        <TextField label="Label" multiline value={event.label ?? ''} onChange={describe('label')} />
        <CommitField label="Name" value={name} onCommit={(typed) => rename(name, typed)} />
        <div className="field-pair">
          <TypeField events={[event]} />
          {event.kind === 'gate' && event.type === 'atleast' && (
            <NumberField
              key={name}
              className="grow"
              label="Failed inputs (k)"
              value={event.k}
              onCommit={(k) => tryEdit('Change k', (it) => setK(it, name, k ?? NaN))}
            />
          )}
        </div>
        {isFault(event) && <LatentField faults={[event]} />}
        {event.kind === 'house' && (
          <Checkbox
            label="This event has occurred"
            checked={event.state}
            onChange={(state) => edit('Switch the house event', (it) => setHouseState(it, name, state))}
          />
        )}
        {event.kind !== 'dependent' && (
          <div className="actions">
            <CommandButton id="add-cause" />
          </div>
        )}
      </Section>
      <WhySection model={model} event={event} />
      {isFault(event) && (
        <ProbabilitySection model={model} names={[name]}>
          {source}
        </ProbabilitySection>
      )}
      <MeasureRoles model={model} name={name} />
      <RoleSection model={model} event={event} />
      {event.kind === 'gate' && (
        <Section title="This gate">
          <Checkbox
            label="Always check it as a goal"
            checked={event.goal === true}
            onChange={(marked) => setGoalMark(name, marked)}
          />
          <div className="actions">
            <CommandButton id="check-gate" label="Check" />
            <CommandButton id="gate-cut-sets" label="Cut sets" />
            <CommandButton id="gate-importance" label="Importance" />
            <CommandButton id="open-page" label="Open as a page" />
            <CommandButton id="name-tree" />
            {!model.measures?.some(({ fails }) => fails === name) && <CommandButton id="tag-measure" />}
          </div>
        </Section>
      )}
      <Section title="Note">
        <TextField label="Note" hideLabel multiline value={event.note ?? ''} onChange={describe('note')} />
      </Section>
      {!hasOwnFigure && <Section title="Source of data">{source}</Section>}
    </>
  );
}
