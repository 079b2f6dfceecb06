import { Trash2 } from 'lucide-react';
import { memo, useRef, type ReactNode } from 'react';
import { changeControl, renameControl } from '../../../model/edits/controls';
import type { Control } from '../../../model/types';
import { currentModel } from '../../../store/document';
import { remarkOnEdit } from '../../../store/editNotices';
import { CommitField, IconButton, NumberField, SelectField, type Choice } from '../../kit';
import { editControls, removeControl, usesText } from './actions';
import { Note } from './Note';
import { cellKey, useProblems } from './places';
import { setValues, valuesText } from './values';

const TYPES: readonly Choice<Control['type']>[] = [
  { value: 'real', label: 'Number' },
  { value: 'integer', label: 'Whole number' },
  { value: 'boolean', label: 'True or false' },
  { value: 'choice', label: 'Choice' },
];

interface ControlRowProps {
  readonly control: Control;
  /** From 1. */
  readonly number: number;
}

function change({ name }: Control, fields: Partial<Control>, merge?: string): string | undefined {
  return editControls('Change a control', (model) => changeControl(model, name, fields), merge);
}

function setUnit(control: Control, unit: string): string | undefined {
  const refusal = change(control, { unit });
  const uses = refusal === undefined && control.unit && unit && usesText(currentModel(), control.name);
  if (uses)
    remarkOnEdit(() => ({
      tone: 'warning',
      text: () => `The numbers in ${uses} are not converted, and now mean ${unit}.`,
    }));
  return refusal;
}

function RangeCells({ control, number }: ControlRowProps): ReactNode {
  const { name, type, values, unit = '' } = control;
  if (type === 'boolean') return <td colSpan={2} />;
  if (type === 'choice')
    return (
      <td colSpan={2}>
        <CommitField
          label={`Values of control ${number}`}
          hideLabel
          placeholder="such as open, closed"
          value={valuesText(values)}
          onCommit={(text) => editControls('Change the values', (model) => setValues(model, name, text))}
        />
      </td>
    );
  const bound = (key: 'min' | 'max', word: string): ReactNode => (
    <NumberField
      label={`${word} value of control ${number}`}
      hideLabel
      className="grow"
      placeholder="any"
      value={control[key]}
      onCommit={(value) => change(control, { [key]: value })}
    />
  );
  return (
    <>
      <td>
        <div className="range-cell">
          {bound('min', 'Least')}
          <span className="muted">to</span>
          {bound('max', 'Greatest')}
        </div>
      </td>
      <td>
        <CommitField
          label={`Unit of control ${number}`}
          hideLabel
          value={unit}
          onCommit={(text) => setUnit(control, text.trim())}
        />
      </td>
    </>
  );
}

export const ControlRow = memo(function ControlRow({ control, number }: ControlRowProps): ReactNode {
  const { name, type, label = '' } = control;
  const problems = useProblems([{ control: name }]);
  // The arrow keys pass through the other types, which must not cost the range or the values.
  const earlier = useRef<Partial<Control>>({});
  const setType = (next: Control['type']): void => {
    earlier.current = { ...earlier.current, ...control };
    change(control, { ...earlier.current, type: next }, `type of ${name}`);
  };
  return (
    <tbody>
      <tr>
        <td data-place={cellKey({ control: name })}>
          <CommitField
            label={`Name of control ${number}`}
            hideLabel
            className="mono"
            value={name}
            onCommit={(text) =>
              editControls('Rename a control', (model) => renameControl(model, name, text.trim()))
            }
          />
        </td>
        <td onBlur={() => (earlier.current = {})}>
          <SelectField
            label={`Type of control ${number}`}
            hideLabel
            value={type}
            options={TYPES}
            onChange={setType}
          />
        </td>
        <RangeCells control={control} number={number} />
        <td>
          <CommitField
            label={`Label of control ${number}`}
            hideLabel
            value={label}
            onCommit={(text) => change(control, { label: text.trim() })}
          />
        </td>
        <td>
          <IconButton
            label={`Delete the control ${name}`}
            icon={Trash2}
            onClick={() => removeControl(name)}
          />
        </td>
      </tr>
      {problems.map(({ severity, message }) => (
        <Note key={message} columns={6} {...{ severity, message }} />
      ))}
    </tbody>
  );
});
