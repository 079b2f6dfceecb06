import { useId, type ReactNode } from 'react';
import { useModel } from '../../store/document';
import { Field } from '../kit';

interface GroupFieldProps {
  readonly value: string;
  readonly onChange: (group: string) => void;
}

/** Takes a new group, and offers those that there are. */
export function GroupField({ value, onChange }: GroupFieldProps): ReactNode {
  const list = useId();
  const groups = new Set(useModel().trees?.flatMap(({ group }) => group ?? []));
  return (
    <Field label="Group" hint="Its heading in the list of trees. Leave it empty for none.">
      {(id) => (
        <>
          <input
            id={id}
            className="input"
            autoComplete="off"
            {...{ list, value }}
            onChange={(event) => onChange(event.target.value)}
          />
          <datalist id={list}>
            {[...groups].map((group) => (
              <option key={group} value={group} />
            ))}
          </datalist>
        </>
      )}
    </Field>
  );
}
