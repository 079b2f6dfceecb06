import type { ReactNode } from 'react';
import { isFault } from '../../model/model';
import type { Model, TreeEvent } from '../../model/types';
import { counted } from '../../model/words';
import { CommandButton } from '../commands/CommandButton';
import { Section } from '../kit';
import { ProbabilitySection } from '../numbers/ProbabilitySection';
import { LatentField } from './LatentField';
import { TypeField } from './TypeField';

export function SelectionInspector({
  model,
  events,
}: {
  readonly model: Model;
  readonly events: readonly TreeEvent[];
}): ReactNode {
  const faults = events.filter(isFault);
  return (
    <>
      <Section title={counted(events.length, 'event')}>
        <TypeField events={events} />
        {faults.length > 0 && <LatentField faults={faults} />}
        <div className="actions">
          <CommandButton id="insert-above" />
          {events.length === 2 && <CommandButton id="merge" />}
          <CommandButton id="delete" />
        </div>
      </Section>
      {faults.length > 0 && <ProbabilitySection model={model} names={faults.map(({ name }) => name)} />}
    </>
  );
}
