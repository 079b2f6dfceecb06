import type { ReactNode } from 'react';
import { groupOf } from '../../model/commonCause';
import { captionIn, inputsOf } from '../../model/model';
import { formatEntered, formatWorkedOut } from '../../model/numberColumns';
import type { Model, TreeEvent } from '../../model/types';
import { EventIcon, Tag } from '../kit';
import { cellText, cellValue, isDerived, type Column } from './columns';

/** More than the widest column can show. */
const LONGEST_SHOWN = 400;

interface CellContentProps {
  readonly model: Model;
  readonly event: TreeEvent;
  readonly column: Column;
}

/** The probabilities and rates, which span many powers of ten. */
const SCIENTIFIC = new Set<Column>([
  'value',
  'rate',
  'onDemand',
  'repairRate',
  'testRate',
  'testFailure',
  'restartFailure',
]);

function shownText(model: Model, event: TreeEvent, column: Column): string {
  const value = cellValue(model, event, column);
  if (typeof value === 'number' && SCIENTIFIC.has(column)) return formatEntered(value);
  return cellText(model, event, column).slice(0, LONGEST_SHOWN);
}

export function CellContent({ model, event, column }: CellContentProps): ReactNode {
  const text = shownText(model, event, column);
  const group = column === 'value' && groupOf(model, event.name);
  if (group) {
    return (
      <>
        <s className="muted ellipsis">{text}</s>
        <Tag
          title={`The probability of the common cause group “${captionIn(model.commonCauses, group)}” takes the place of its own.`}
        >
          group
        </Tag>
      </>
    );
  }
  if (column === 'value' && isDerived(event)) {
    return (
      <i className="ellipsis" title={`${text}, worked out from its model`}>
        {formatWorkedOut(Number(cellValue(model, event, column)))}
      </i>
    );
  }
  return (
    <>
      {column === 'type' && <EventIcon event={event} />}
      <span className="ellipsis" title={text.length > 12 ? text : undefined}>
        {text}
        {column === 'k' && text && <span className="muted"> of {inputsOf(event).length}</span>}
      </span>
    </>
  );
}
