import { type ReactNode } from 'react';
import { connect } from '../../model/edits/structure';
import { hasEvents } from '../../model/model';
import { edit, useModel } from '../../store/document';
import { revealEvent } from '../../store/view';
import { Dialog, EventPicker, useForm } from '../kit';

export function ConnectDialog({ events }: { readonly events: readonly string[] }): ReactNode {
  const model = useModel();
  const form = useForm<{ event: string; gate?: string }>(
    ['connect', events],
    { event: events[0]! },
    (names) => hasEvents(model, Object.values(names)),
  );
  const { event, gate } = form.values;
  const run = (): boolean => {
    if (gate === undefined || !edit('Connect', (it) => connect(it, gate, event))) return false;
    revealEvent(event, gate);
    return true;
  };
  return (
    <Dialog
      help="doubts"
      form={form}
      title="Connect a loose event"
      submit={{ label: 'Connect', disabled: gate === undefined, run }}
    >
      <EventPicker
        label="Loose event"
        model={model}
        filter={({ name }) => events.includes(name)}
        value={event}
        onChange={form.setter('event')}
      />
      <EventPicker
        label="As an input of"
        placeholder="Choose a gate…"
        model={model}
        filter={({ kind }) => kind === 'gate'}
        value={gate}
        onChange={form.setter('gate')}
      />
    </Dialog>
  );
}
