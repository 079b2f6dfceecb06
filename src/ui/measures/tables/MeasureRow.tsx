import { Ellipsis, Locate } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { isOr } from '../../../model/edits/conflictSides';
import { likelyCalls, setFailure } from '../../../model/edits/measureGates';
import { changeMeasure } from '../../../model/edits/measures';
import { memoize } from '../../../model/memo';
import { captionOf } from '../../../model/model';
import type { Measure, Model, TreeEvent } from '../../../model/types';
import { edit } from '../../../store/document';
import { revealEvent } from '../../../store/view';
import { MAC } from '../../commands/keys';
import { matches } from '../../commands/keystrokes';
import { EventPicker, IconButton, MenuButton, openDialog } from '../../kit';
import { useMeasureFocus } from '../focus';
import type { Controls } from '../typing/vocabulary';
import { copyMeasure, removeMeasure } from './actions';
import { FormulaField } from './FormulaField';
import { MeasureDialog } from './MeasureDialog';
import { MeasureNotes } from './MeasureNotes';
import { OutranksCell } from './OutranksCell';
import { cellKey } from './places';

interface MeasureRowProps {
  readonly measure: Measure;
  /** From 1. Accessible names go by it, as they must not change while the label is typed. */
  readonly number: number;
  /** The model's events alone. It is the same object while they are, and so a keystroke draws only its own row. */
  readonly tree: Model;
  readonly controls: Controls;
}

const canFail = ({ kind }: TreeEvent): boolean => kind !== 'dependent' && kind !== 'house';

/** A measure's failure is usually an OR gate under an AND gate. */
const likelyFailures = memoize((tree: Model): string[] =>
  [...tree.events.values()].flatMap((event) =>
    event.kind === 'gate' && event.type === 'and'
      ? event.inputs.filter((it) => isOr(tree.events.get(it)))
      : [],
  ),
);

function EventCell({
  measure,
  number,
  tree,
  field,
}: Omit<MeasureRowProps, 'controls'> & { readonly field: 'when' | 'fails' }): ReactNode {
  const { name, fails, [field]: event } = measure;
  const picker =
    field === 'when'
      ? {
          label: `What calls measure ${number}`,
          first: fails === undefined ? undefined : likelyCalls(tree, fails),
          onChange: (when: string) =>
            edit('Choose what calls a measure', (it) => changeMeasure(it, name, { when })),
        }
      : {
          label: `Failure of measure ${number}`,
          filter: canFail,
          first: likelyFailures(tree),
          onChange: (gate: string) => edit("Choose a measure's failure", (it) => setFailure(it, name, gate)),
        };
  return (
    <td data-place={cellKey({ measure: name, field })}>
      <div className="event-cell" data-missing={event === undefined}>
        <EventPicker model={tree} value={event} hideLabel className="grow" {...picker} />
        {event !== undefined && (
          <IconButton
            label={`Show “${captionOf(tree, event)}” in the tree`}
            icon={Locate}
            onClick={() => revealEvent(event)}
          />
        )}
      </div>
    </td>
  );
}

function LabelField({
  measure: { name, label = '', note },
  number,
}: Pick<MeasureRowProps, 'measure' | 'number'>): ReactNode {
  return (
    <div className="label-box" data-text={label || name}>
      <textarea
        className="input"
        rows={1}
        aria-label={`Measure ${number}`}
        title={note}
        placeholder={name}
        value={label}
        onKeyDown={(event) => matches('Enter', event.nativeEvent, MAC) && event.preventDefault()}
        onChange={({ target }) =>
          edit(
            'Change the label',
            (it) => changeMeasure(it, name, { label: target.value }),
            `measure ${name}`,
          )
        }
      />
    </div>
  );
}

export const MeasureRow = memo(function MeasureRow({ controls, ...row }: MeasureRowProps): ReactNode {
  const { measure, number } = row;
  const { name } = measure;
  const isCurrent = useMeasureFocus((focus) => focus.measure === name);
  const choices = [
    { label: 'Duplicate', run: () => copyMeasure(name) },
    { label: 'Name and note…', run: () => openDialog(<MeasureDialog measure={measure} />) },
    { label: 'Delete', run: () => removeMeasure(name) },
  ];
  return (
    <tbody data-current={isCurrent} onFocus={() => isCurrent || useMeasureFocus.setState({ measure: name })}>
      <tr>
        <th scope="row" title="Its badge in the tree">
          M{number}
        </th>
        <td data-place={cellKey({ measure: name })}>
          <LabelField measure={measure} number={number} />
        </td>
        <EventCell {...row} field="when" />
        <EventCell {...row} field="fails" />
        <td data-place={cellKey({ measure: name, field: 'demands' })}>
          <FormulaField
            label={`Demand of measure ${number}`}
            placeholder="such as flow at most 1"
            step="Change a demand"
            value={measure.demands}
            controls={controls}
            put={(model, demands) => changeMeasure(model, name, { demands })}
          />
        </td>
        <td data-place={cellKey({ measure: name, field: 'over' })}>
          <OutranksCell measure={measure} label={`What measure ${number} outranks`} />
        </td>
        <td>
          <MenuButton choices={choices.map((choice) => ({ ...choice, takesFocus: true }))}>
            <IconButton label={`More for measure ${number}`} icon={Ellipsis} />
          </MenuButton>
        </td>
      </tr>
      <MeasureNotes measure={measure} />
    </tbody>
  );
});
