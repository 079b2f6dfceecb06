import { Trash2, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { factorCount, groupOf, groupProblem, MAX_GROUP_SIZE } from '../../model/commonCause';
import { deleteCommonCause, putCommonCause } from '../../model/edits/settings';
import { captionOf, isFault } from '../../model/model';
import { parameterDefect } from '../../model/probability';
import type { CommonCauseGroup, Model } from '../../model/types';
import { edit, tryEdit } from '../../store/document';
import {
  Button,
  Caption,
  EventPicker,
  IconButton,
  NumberField,
  SelectField,
  TextField,
  VirtualList,
} from '../kit';
import { moveToGroup, withGroupModel } from './groupEdits';
import { ProbabilityFields } from './ProbabilityFields';

const MODELS = [
  { value: 'beta-factor', label: 'Beta factor' },
  { value: 'mgl', label: 'Multiple Greek letters' },
  { value: 'alpha-factor', label: 'Alpha factor' },
  { value: 'phi-factor', label: 'Phi factor' },
] as const;

const MGL_LETTERS = 'βγδεζηθικλμ';

function factorLabel({ model }: CommonCauseGroup, index: number): string {
  if (model === 'beta-factor') return 'Beta factor';
  if (model === 'mgl') return `${MGL_LETTERS[index]} (level ${index + 2})`;
  return `${model === 'phi-factor' ? 'φ' : 'α'}${index + 1}`;
}

function put(group: CommonCauseGroup, merge?: string): string | undefined {
  return tryEdit('Change the common cause group', (model) => putCommonCause(model, group), merge);
}

/** A group stores all of its factors or none, so those typed so far wait here. */
function Factors({ group }: { readonly group: CommonCauseGroup }): ReactNode {
  const [typed, setTyped] = useState<readonly (number | undefined)[]>([]);
  const count = factorCount(group);
  const values = Array.from(
    { length: count },
    (_, i) => (group.factors.length === count ? group.factors : typed)[i],
  );
  const commit = (index: number, value: number | undefined): string | undefined => {
    const defect =
      value === undefined ? undefined : parameterDefect({ title: 'A factor', range: 'probability' }, value);
    if (defect) return defect;
    const next = values.with(index, value);
    const factors = next.every((factor) => factor !== undefined) ? next : [];
    setTyped(factors.length > 0 ? [] : next);
    return factors.length + group.factors.length > 0 ? put({ ...group, factors }) : undefined;
  };
  return (
    <div className="probability-fields">
      {values.map((value, index) => (
        <NumberField
          key={index}
          label={factorLabel(group, index)}
          value={value}
          onCommit={(it) => commit(index, it)}
        />
      ))}
    </div>
  );
}

function Members({ model, group }: { readonly model: Model; readonly group: CommonCauseGroup }): ReactNode {
  return (
    <div className="field">
      <EventPicker
        label="Members"
        placeholder="Add a member…"
        model={model}
        value={undefined}
        filter={(event) => isFault(event) && !groupOf(model, event.name)}
        onChange={(name) => edit('Add a member', (it) => moveToGroup(it, [name], group.name))}
      />
      <VirtualList className="group-members" items={group.members}>
        {(name) => (
          <div className="row">
            <Caption wraps className="grow" model={model} name={name} />
            <IconButton
              label={`Take ${captionOf(model, name)} out of the group`}
              icon={X}
              onClick={() => edit('Take out a member', (it) => moveToGroup(it, [name], undefined))}
            />
          </div>
        )}
      </VirtualList>
    </div>
  );
}

export function GroupEditor({
  model,
  group,
}: {
  readonly model: Model;
  readonly group: CommonCauseGroup;
}): ReactNode {
  const { name, members } = group;
  const problem = groupProblem(group);
  const sized = members.length >= 2 && (group.model === 'beta-factor' || members.length <= MAX_GROUP_SIZE);
  return (
    <>
      <TextField
        label="Group label"
        placeholder={name}
        value={group.label ?? ''}
        onChange={(label) => put({ ...group, label: label || undefined }, `group label ${name}`)}
      />
      <Members model={model} group={group} />
      <SelectField
        label="Common cause model"
        value={group.model}
        options={MODELS}
        onChange={(chosen) => put(withGroupModel(group, chosen))}
      />
      {sized && <Factors key={`${group.model} ${members.length}`} group={group} />}
      {problem && <p className="field-error">This group {problem}. Until then, it blocks the analysis.</p>}
      <h3 className="field-hint">
        {group.model === 'phi-factor'
          ? 'The probability Q. Each set of k members fails together with φk × Q.'
          : "Each member's total probability"}
      </h3>
      <ProbabilityFields
        value={group.probability}
        missionTime={model.missionTime}
        onChange={(probability) => put({ ...group, probability })}
      />
      <TextField
        label="Source of the group’s data"
        value={group.source ?? ''}
        onChange={(source) => put({ ...group, source: source || undefined }, `group source ${name}`)}
      />
      <Button
        variant="danger"
        icon={Trash2}
        onClick={() => edit('Delete the common cause group', (it) => deleteCommonCause(it, name))}
      >
        Delete the group
      </Button>
    </>
  );
}
