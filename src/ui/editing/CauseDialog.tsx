import { useState, type ReactNode } from 'react';
import { quoted } from '../../model/differences';
import { addCause, causesGateOf, refusalOfCause, refusalOfEffect } from '../../model/edits/causes';
import { parentsOf } from '../../model/graph';
import { captionOf, eventNamed, hasEvents } from '../../model/model';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { currentModel, tryEdit, useModel } from '../../store/document';
import { remarkOnEdit } from '../../store/editNotices';
import { revealEvent } from '../../store/view';
import { Banner, Dialog, EventPicker, useForm } from '../kit';

function doneText(model: Model, name: string, cause: string): string {
  const [effect, other] = [name, cause].map((it) => quoted(model.events, eventNamed(model, it)));
  const uses = parentsOf(model, causesGateOf(model, name)!).length;
  return `${other} now also causes ${effect}${uses > 1 ? `, in the ${counted(uses, 'place')} where that is used` : ''}.`;
}

export function CauseDialog({ name }: { readonly name: string }): ReactNode {
  const model = useModel();
  const form = useForm(['cause', name], { cause: undefined as string | undefined }, (it) =>
    hasEvents(model, [it.cause]),
  );
  const { cause } = form.values;
  const [error, setError] = useState<string>();
  const refusal =
    refusalOfEffect(model, name) ?? (cause === undefined ? undefined : refusalOfCause(model, name, cause));
  const add = (): boolean => {
    if (cause === undefined) return false;
    const refused = tryEdit('Add a cause', (it) => addCause(it, name, cause));
    setError(refused);
    if (refused !== undefined) return false;
    const after = currentModel();
    remarkOnEdit(() => ({ text: () => doneText(after, name, cause) }));
    revealEvent(name, causesGateOf(after, name) === name ? undefined : causesGateOf(after, name));
    return true;
  };
  return (
    <Dialog
      help="causes"
      form={form}
      title="Also caused by"
      description={`Choose an event that brings about “${captionOf(model, name)}”. The two then count as one fault, wherever this event is used.`}
      submit={{ label: 'Add the cause', disabled: cause === undefined || refusal !== undefined, run: add }}
    >
      <EventPicker
        label="Cause"
        hint={
          causesGateOf(model, name) === undefined
            ? 'An OR gate of the two takes this event’s place. The event keeps its name and its data.'
            : 'It becomes one more input of this event’s OR gate.'
        }
        model={model}
        filter={(event) => event.name !== name}
        value={cause}
        onChange={form.setter('cause')}
      />
      {(refusal ?? error) && <Banner tone="error">{refusal ?? error}</Banner>}
    </Dialog>
  );
}
