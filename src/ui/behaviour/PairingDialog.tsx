import { useMemo, type ReactNode } from 'react';
import { pairsOf, withPair } from '../../derive/behaviour/tree/pairing';
import { coneOf } from '../../model/graph';
import { expandMeasures } from '../../model/measures/overrulings';
import { captionOf, eventNamed } from '../../model/model';
import { edit, useModel } from '../../store/document';
import { Button, closeDialog, Dialog, EventCaption, SelectField, VirtualList } from '../kit';

export function PairingDialog({
  goal,
  faults,
}: {
  readonly goal: string;
  readonly faults: readonly string[];
}): ReactNode {
  const model = useModel();
  const events = useMemo(
    () => (model.events.has(goal) ? coneOf(expandMeasures(model), goal).faults : []),
    [model, goal],
  );
  const pairs = pairsOf(model, faults);
  const paired = new Set(events.map((event) => pairs.get(event)));
  const left = faults.filter((fault) => !paired.has(fault));
  const options = faults.map((fault) => ({ value: fault, label: fault }));
  return (
    <Dialog
      help="criticalSets"
      title="Pair events with faults"
      description="An event pairs with the fault of its name, unless you choose another."
      width={640}
      actions={<Button onClick={closeDialog}>Done</Button>}
    >
      <div className="behaviour-pairs" style={{ height: Math.min(360, 34 * events.length) }}>
        <VirtualList items={events} rowHeight={34}>
          {(event) => (
            <div className="row">
              <EventCaption event={eventNamed(model, event)} />
              <SelectField
                label={`Fault for ${captionOf(model, event)}`}
                hideLabel
                value={pairs.get(event) ?? ''}
                options={faults.includes(event) ? options : [{ value: '', label: 'No fault' }, ...options]}
                onChange={(fault) =>
                  edit('Pair an event with a fault', (old) => withPair(old, event, fault || undefined))
                }
              />
            </div>
          )}
        </VirtualList>
      </div>
      <p className="muted">
        {left.length > 0 ? `Faults with no event: ${left.join(', ')}.` : 'Every fault has an event.'}
      </p>
    </Dialog>
  );
}
