import { ChevronsUpDown, Play } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Outline } from '../../derive/behaviour/outline';
import type { DccaRequest } from '../../derive/behaviour/types';
import { editBehaviour, findSets } from '../../store/results/behaviour';
import { Button, Checkbox, closeDialog, Dialog, Field, openDialog, TextField, useForm } from '../kit';

const MOST_LISTED = 300;

interface QuestionProps {
  readonly request: DccaRequest;
  readonly outline: Outline | undefined;
}

function FaultsDialog({
  outline: { booleans, faults, hazard },
  overridden,
}: {
  readonly outline: Outline;
  readonly overridden: boolean;
}): ReactNode {
  const form = useForm(['faults', faults, booleans], { chosen: faults, query: '' });
  const { chosen, query } = form.values;
  const typed = query.trim();
  const candidates = [...new Set([...faults, ...booleans.filter((name) => name !== hazard), ...chosen])];
  const matching = candidates.filter((name) => name.toLowerCase().includes(typed.toLowerCase()));
  const choose = (names: readonly string[]): void =>
    form.set({ chosen: [...new Set([...chosen, ...names])] });
  const followComments = (): void => {
    editBehaviour('Choose the faults', { faults: undefined });
    form.forget();
    closeDialog();
  };
  return (
    <Dialog
      help="criticalSets"
      form={form}
      title="Choose the faults"
      description="A fault is active in the states where its expression is true."
      submit={{
        label: 'Use these faults',
        run: () => editBehaviour('Choose the faults', { faults: chosen }),
      }}
      actions={overridden && <Button onClick={followComments}>Follow the @fault comments</Button>}
    >
      <TextField
        label="Find a name, or write an expression"
        placeholder="pump.state = broken"
        value={query}
        onChange={form.setter('query')}
        autoFocus
      />
      <div className="behaviour-faults" role="group" aria-label="Faults">
        {matching.slice(0, MOST_LISTED).map((name) => (
          <Checkbox
            key={name}
            label={<span className="mono">{name}</span>}
            checked={chosen.includes(name)}
            onChange={(checked) =>
              checked ? choose([name]) : form.set({ chosen: chosen.filter((other) => other !== name) })
            }
          />
        ))}
        {matching.length > MOST_LISTED && (
          <p className="muted">Type to find the other {matching.length - MOST_LISTED}.</p>
        )}
      </div>
      <div className="row">
        <span className="muted grow">{chosen.length} chosen</span>
        {typed && matching.length > 1 && (
          <Button onClick={() => choose(matching)}>Choose all {matching.length}</Button>
        )}
        {typed && !candidates.includes(typed) && (
          <Button onClick={() => choose([typed])}>Add as an expression</Button>
        )}
      </div>
    </Dialog>
  );
}

export function QuestionBar({ request, outline }: QuestionProps): ReactNode {
  const faults = outline?.faults ?? request.faults;
  return (
    <form
      className="behaviour-question"
      onSubmit={(event) => {
        event.preventDefault();
        void findSets();
      }}
    >
      <Field label="Hazard" className="grow">
        {(id) => <HazardInput id={id} chosen={request.hazard} outline={outline} />}
      </Field>
      <Field label="Faults" className="grow">
        {(id) => (
          <Button
            id={id}
            className="picker"
            disabled={!outline}
            title={faults?.join(', ')}
            onClick={() =>
              outline &&
              openDialog(<FaultsDialog outline={outline} overridden={request.faults !== undefined} />)
            }
          >
            <span className={faults?.length ? 'ellipsis' : 'ellipsis muted'}>
              {faults?.length ? `${faults.length}: ${faults.join(', ')}` : 'Choose…'}
            </span>
            <ChevronsUpDown className="muted" />
          </Button>
        )}
      </Field>
      <Button type="submit" variant="primary" icon={Play}>
        Find critical sets
      </Button>
    </form>
  );
}

/** Shows the hazard in force. Emptied, it falls back on the comment's once it is left. */
function HazardInput({
  id,
  chosen,
  outline,
}: {
  readonly id: string;
  readonly chosen: string | undefined;
  readonly outline: Outline | undefined;
}): ReactNode {
  const [emptied, setEmptied] = useState(false);
  const change = (text: string): void => {
    setEmptied(text.trim() === '');
    editBehaviour('Choose the hazard', { hazard: text.trim() === '' ? undefined : text }, 'behaviour hazard');
  };
  return (
    <>
      <input
        id={id}
        className="input mono"
        list={`${id}-names`}
        autoComplete="off"
        spellCheck={false}
        placeholder="A Boolean expression"
        value={chosen ?? (emptied ? '' : (outline?.hazard ?? ''))}
        onChange={(event) => change(event.target.value)}
        onBlur={() => setEmptied(false)}
      />
      <datalist id={`${id}-names`}>
        {outline?.booleans.slice(0, MOST_LISTED).map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
    </>
  );
}
