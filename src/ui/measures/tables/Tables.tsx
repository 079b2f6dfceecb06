import type { KeyboardEvent, ReactNode } from 'react';
import { arithmeticOf } from '../../../model/measures/reading';
import { memoize } from '../../../model/memo';
import { createModel } from '../../../model/model';
import type { Model } from '../../../model/types';
import { useModel } from '../../../store/document';
import { useUnentered } from '../../../store/unentered';
import { MAC } from '../../commands/keys';
import { matches } from '../../commands/keystrokes';
import { commandNamed, runCommand } from '../../commands/registry';
import { newControl, newLaw, newMeasure } from './actions';
import { ControlRow } from './ControlRow';
import { LawRow } from './LawRow';
import { MeasureRow } from './MeasureRow';
import { useRequestedCell } from './places';
import { TableSection } from './TableSection';
import './tables.css';

const treeOf = memoize((events: Model['events']): Model => ({ ...createModel(), events }));

/** What is typed here is in the model at once, so the model's history is the field's too. The browser's would wander. */
function undoInFields(event: KeyboardEvent): void {
  if (useUnentered.getState().fields.length > 0 || !event.currentTarget.contains(event.target as Node))
    return;
  const id = ['undo', 'redo'].find((it) =>
    commandNamed(it).keys!.some((keys) => matches(keys, event.nativeEvent, MAC)),
  );
  if (id === undefined) return;
  event.preventDefault();
  runCommand(id);
}

export function Tables(): ReactNode {
  const model = useModel();
  const { measures = [], controls: list = [], laws = [] } = model;
  const { controls } = arithmeticOf(model);
  const isUnfinished = measures.some(({ fails, when, demands }) => !fails || !when || !demands.trim());
  useRequestedCell();
  return (
    <div className="measures-tables" onKeyDown={undoInFields}>
      <TableSection
        what="measure"
        title="Measures"
        hint={
          isUnfinished
            ? 'Until its dashed cells are filled, a measure leaves goals unknown.'
            : 'What each one wants when it is called.'
        }
        columns={['Measure', 'Called by', 'Its failure in the tree', 'Demand', 'Outranks']}
        onAdd={newMeasure}
      >
        {measures.map((measure, at) => (
          <MeasureRow
            key={measure.name}
            measure={measure}
            number={at + 1}
            tree={treeOf(model.events)}
            controls={controls}
          />
        ))}
      </TableSection>
      <TableSection
        what="control"
        title="Controls"
        hint="What the measures act on, such as a flow or a clamp."
        columns={['Name', 'Type', 'Range or values', 'Unit', 'Label']}
        onAdd={newControl}
      >
        {list.map((control, at) => (
          // By place, so that a row keeps the focus under a new name.
          <ControlRow key={at} control={control} number={at + 1} />
        ))}
      </TableSection>
      <TableSection
        what="law"
        title="Laws"
        hint="What always holds between the controls."
        columns={['No.', 'Law']}
        onAdd={newLaw}
      >
        {laws.map((law, at) => (
          <LawRow key={at} law={law} index={at} controls={controls} />
        ))}
      </TableSection>
    </div>
  );
}
