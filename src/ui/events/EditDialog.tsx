import { useState, type ReactNode } from 'react';
import { EVENT_MODELS } from '../../model/probability';
import { counted } from '../../model/words';
import { Banner, Dialog, SelectField, TextField, useForm, type Choice } from '../kit';
import { writeAll } from './actions';
import { CHOICES, TITLES, type Column } from './columns';
import { keysOf, type EventModel } from './probabilityCells';
import type { Cells } from './writeCells';

interface EditDialogProps {
  readonly names: readonly string[];
  /** Asks only for this model's parameters. */
  readonly eventModel?: EventModel;
  readonly given?: Cells;
}

const KEEP = { value: '', label: 'As it is' } as const;

function choicesOf(column: 'type' | 'latent'): readonly Choice<string>[] {
  return [KEEP, ...CHOICES[column]!.map((label) => ({ value: label, label }))];
}

const MODELS: readonly Choice<EventModel | ''>[] = [
  KEEP,
  ...Object.entries(EVENT_MODELS).map(([value, { title }]) => ({ value: value as EventModel, label: title })),
];

/** Gives several events the same values, or asks for the parameters that a model needs. */
export function EditDialog({ names, eventModel, given = {} }: EditDialogProps): ReactNode {
  const form = useForm<{ cells: Cells; model: EventModel | '' }>(['edit', names, eventModel, given], {
    cells: given,
    model: eventModel ?? '',
  });
  const { cells, model } = form.values;
  const [refusal, setRefusal] = useState<string>();
  const set = (column: Column) => (text: string) => form.set({ cells: { ...cells, [column]: text } });
  const field = (column: Column): ReactNode => (
    <TextField
      key={column}
      label={TITLES[column]}
      placeholder={column === 'time' ? 'As it is, or the mission time' : KEEP.label}
      value={cells[column] ?? ''}
      onChange={set(column)}
    />
  );
  const isVote = cells.type?.startsWith('k-of-n') === true;
  const numbers: Column[] = model ? keysOf(model) : ['value'];
  const run = (): boolean => {
    const columns: Column[] = [
      'type',
      'label',
      'note',
      'source',
      'latent',
      ...numbers,
      ...(isVote ? ['k' as const] : []),
    ];
    const filled = columns.map((column) => [column, cells[column]?.trim()]).filter(([, text]) => text);
    const error = writeAll(`Edit ${counted(names.length, 'event')}`, names, {
      ...Object.fromEntries(filled),
      ...(model && { model }),
    });
    setRefusal(error?.message);
    return !error;
  };
  const subject = names.length === 1 ? names[0]! : counted(names.length, 'event');
  return (
    <Dialog
      help="events"
      form={form}
      title={eventModel ? `${EVENT_MODELS[eventModel].title} model for ${subject}` : `Edit ${subject}`}
      description="A field that you leave empty keeps each event’s own value."
      submit={{ label: 'Apply', run }}
    >
      <div className="events-fields">
        {!eventModel && (
          <>
            <SelectField
              label="Type"
              value={cells.type ?? ''}
              options={choicesOf('type')}
              onChange={set('type')}
            />
            {isVote && field('k')}
            <SelectField label="Model" value={model} options={MODELS} onChange={form.setter('model')} />
          </>
        )}
        {numbers.map(field)}
        {!eventModel && (
          <SelectField
            label="Latent"
            value={cells.latent ?? ''}
            options={choicesOf('latent')}
            onChange={set('latent')}
          />
        )}
      </div>
      {!eventModel && [field('label'), field('note'), field('source')]}
      {refusal && <Banner tone="error">{refusal}</Banner>}
    </Dialog>
  );
}
