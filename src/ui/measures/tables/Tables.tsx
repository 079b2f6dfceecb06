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
import { newMeasure } from '../commands';
import { newControl, newLaw } from './actions';
import { ControlRow } from './ControlRow';
import { LawRow } from './LawRow';
import { MeasureRow } from './MeasureRow';
import { stepFrom, useRequestedCell } from './places';
import { TableSection } from './TableSection';
import './tables.css';

const treeOf = memoize((events: Model['events']): Model => ({ ...createModel(), events }));

function onKeyDown(event: KeyboardEvent): void {
  const field = event.target as Element;
  // React also passes on the keys of popups.
  if (!event.currentTarget.contains(field)) return;
  const is = (keys: string): boolean => matches(keys, event.nativeEvent, MAC);
  const way = is('Alt+ArrowUp') ? 'previous' : is('Alt+ArrowDown') && 'next';
  // What is typed here is in the model at once, so the model's history is the field's too. The browser's would wander.
  const history =
    useUnentered.getState().fields.length === 0 &&
    ['undo', 'redo'].find((id) => commandNamed(id).keys!.some(is));
  if (way) stepFrom(field, way);
  else if (history) runCommand(history);
  else return;
  event.preventDefault();
  event.stopPropagation();
}

export function Tables(): ReactNode {
  const model = useModel();
  const { measures = [], controls: list = [], laws = [] } = model;
  const { controls } = arithmeticOf(model);
  const isUnfinished = measures.some(({ fails, when, demands }) => !fails || !when || !demands.trim());
  useRequestedCell();
  return (
    <div className="measures-tables" onKeyDownCapture={onKeyDown}>
      <TableSection
        what="measure"
        title="Measures"
        hint={
          isUnfinished
            ? 'Until its dashed cells are filled, a measure leaves goals unknown.'
            : 'What each one wants when it is called.'
        }
        columns={['No.', 'Measure', 'Called by', 'Its failure in the tree', 'Demand', 'Outranks']}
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
