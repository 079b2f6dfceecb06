import { useState, type ReactNode } from 'react';
import { applyReplacements, findReplacements, type TextField as Searched } from '../../model/edits/replace';
import { counted } from '../../model/words';
import { tryEdit, useModel } from '../../store/document';
import { notify } from '../../store/notices';
import { Banner, Checkbox, Dialog, Tag, TextField, useForm, VirtualList } from '../kit';

const FIELDS = [
  ['label', 'Labels'],
  ['name', 'Names'],
  ['note', 'Notes'],
] as const;

const BLANK = { text: '', replacement: '', fields: ['label', 'note'] as Searched[], matchCase: false };

export function ReplaceDialog(): ReactNode {
  const model = useModel();
  const form = useForm(['replace'], BLANK);
  const { text, replacement, fields, matchCase } = form.values;
  const [error, setError] = useState<string>();
  const found = findReplacements(model, { text, fields, matchCase }, replacement);
  const replace = (): boolean => {
    const refusal = tryEdit('Replace', (it) => applyReplacements(it, found));
    setError(refusal);
    if (refusal === undefined) notify('success', `Changed ${counted(found.length, 'text')}.`);
    return refusal === undefined;
  };
  return (
    <Dialog
      help="restructuring"
      form={form}
      title="Find and replace"
      width={640}
      submit={{ label: 'Replace all', disabled: found.length === 0, run: replace }}
    >
      <div className="row">
        <TextField className="grow" label="Find" value={text} onChange={form.setter('text')} />
        <TextField
          className="grow"
          label="Replace with"
          value={replacement}
          onChange={form.setter('replacement')}
        />
      </div>
      <div className="row">
        {FIELDS.map(([field, label]) => (
          <Checkbox
            key={field}
            label={label}
            checked={fields.includes(field)}
            onChange={(on) =>
              form.set({ fields: on ? [...fields, field] : fields.filter((it) => it !== field) })
            }
          />
        ))}
        <Checkbox label="Match case" checked={matchCase} onChange={form.setter('matchCase')} />
        <span className="grow numeric muted" role="status">
          {text !== '' && counted(found.length, 'match', 'matches')}
        </span>
      </div>
      {found.length > 0 && (
        <VirtualList className="dialog-list" items={found} tabIndex={0} role="group" aria-label="Changes">
          {({ field, before, after }) => (
            <div className="row">
              <Tag>{field}</Tag>
              <del className="grow ellipsis muted">{before}</del>
              <ins className="grow ellipsis">{after}</ins>
            </div>
          )}
        </VirtualList>
      )}
      {error && <Banner tone="error">{error}</Banner>}
    </Dialog>
  );
}
