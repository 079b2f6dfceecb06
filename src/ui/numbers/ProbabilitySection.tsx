import { Plus } from 'lucide-react';
import type { PropsWithChildren, ReactNode } from 'react';
import { groupOf } from '../../model/commonCause';
import { setProbability } from '../../model/edits/events';
import { captionIn } from '../../model/model';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { edit, tryEdit } from '../../store/document';
import { Button, Section, SelectField } from '../kit';
import { GroupEditor } from './GroupEditor';
import { createGroup, moveToGroup, sharedProbability } from './groupEdits';
import { ProbabilityFields } from './ProbabilityFields';
import './sections.css';

interface FaultsProps {
  readonly model: Model;
  readonly names: readonly string[];
}

function OwnProbability({ model, names }: FaultsProps): ReactNode {
  const shared = sharedProbability(model, names);
  return (
    <ProbabilityFields
      value={shared === 'mixed' ? undefined : shared}
      mixed={shared === 'mixed'}
      missionTime={model.missionTime}
      onChange={(probability) =>
        tryEdit('Change the probability', (it) => setProbability(it, names, probability))
      }
    />
  );
}

function Membership({ model, names }: FaultsProps): ReactNode {
  const groups = [...model.commonCauses.values()];
  const present = new Set(names.map((name) => groupOf(model, name)));
  const [group] = present.size === 1 ? present : [];
  // Any text can be a group's name, so the choices go by place.
  const options = [
    ...(present.size > 1 ? [{ value: 'mixed', label: 'Mixed' }] : []),
    { value: '-1', label: 'None' },
    ...groups.map((it, place) => ({ value: String(place), label: captionIn(model.commonCauses, it) })),
  ];
  return (
    <Section title="Common cause">
      {groups.length > 0 && (
        <SelectField
          label="Group"
          value={present.size > 1 ? 'mixed' : String(group ? groups.indexOf(group) : -1)}
          options={options}
          onChange={(place) =>
            edit('Change the group', (it) => moveToGroup(it, names, groups[Number(place)]?.name))
          }
        />
      )}
      {group ? (
        <GroupEditor key={group.name} model={model} group={group} />
      ) : (
        <Button icon={Plus} onClick={() => edit('Add a common cause group', (it) => createGroup(it, names))}>
          {names.length > 1 ? `New group of these ${names.length} events` : 'New group with this event'}
        </Button>
      )}
    </Section>
  );
}

/** The probability of the selected faults, and their common cause group. `children` stand under their own probability. */
export function ProbabilitySection({ model, names, children }: PropsWithChildren<FaultsProps>): ReactNode {
  const own = names.filter((name) => !groupOf(model, name));
  const grouped = names.length - own.length;
  return (
    <>
      {own.length > 0 && (
        <Section title="Probability">
          <OwnProbability key={JSON.stringify(own)} model={model} names={own} />
          {children}
          {grouped > 0 && (
            <p className="field-hint">
              This leaves out {counted(grouped, 'event')} whose probability is that of a common cause group.
            </p>
          )}
        </Section>
      )}
      <Membership model={model} names={names} />
    </>
  );
}
