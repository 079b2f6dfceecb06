import { Plus } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { describeModel } from '../../model/edits/settings';
import { captionIn, DEFAULT_MISSION_TIME } from '../../model/model';
import { edit, tryEdit, useModel } from '../../store/document';
import { IconButton, NumberField, Section, SelectField } from '../kit';
import { GroupEditor } from './GroupEditor';
import { createGroup } from './groupEdits';
import './sections.css';

function setMissionTime(missionTime = DEFAULT_MISSION_TIME): string | undefined {
  return tryEdit('Change the mission time', (model) => describeModel(model, { missionTime }));
}

/** The model's mission time, and its common cause groups. */
export function ModelNumbersSection(): ReactNode {
  const model = useModel();
  const groups = [...model.commonCauses.values()];
  const [chosen, setChosen] = useState(0);
  const place = Math.min(chosen, groups.length - 1);
  const group = groups[place];
  const add = (): void => {
    if (edit('Add a common cause group', (it) => createGroup(it, []))) setChosen(groups.length);
  };
  return (
    <>
      <Section title="Mission">
        <NumberField label="Mission time (h)" value={model.missionTime} onCommit={setMissionTime} />
      </Section>
      <Section
        title="Common causes"
        action={<IconButton label="Add a common cause group" icon={Plus} onClick={add} />}
      >
        {groups.length > 1 && (
          <SelectField
            label="Group"
            value={String(place)}
            options={groups.map((it, i) => ({ value: String(i), label: captionIn(model.commonCauses, it) }))}
            onChange={(value) => setChosen(Number(value))}
          />
        )}
        {group ? (
          <GroupEditor key={group.name} model={model} group={group} />
        ) : (
          <p className="field-hint">
            Redundant parts can fail together from one cause. Select their events to make a group of them.
          </p>
        )}
      </Section>
    </>
  );
}
