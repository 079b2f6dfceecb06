import { type ReactNode } from 'react';
import type { Truncation } from '../../analysis/bdd/types';
import { useNumbersSettings } from '../../store/results/numbers/settings';
import { Dialog, SelectField, TextField, useForm } from '../kit';

const MEGABYTES = [16, 64, 256, 512, 1024, 2048];

/** Undefined for an empty field, and NaN for one that `accepts` refuses. */
function parsed(text: string, accepts: (value: number) => boolean): number | undefined {
  if (text.trim() === '') return undefined;
  const value = Number(text.replace(/^(\s*0),/, '$1.'));
  return accepts(value) ? value : NaN;
}

/** `proposed` fills the fields in place of the truncation in force. */
export function LimitsDialog({ proposed }: { readonly proposed?: Truncation }): ReactNode {
  const settings = useNumbersSettings();
  const start = proposed ?? settings.truncation;
  const form = useForm(['limits', start, settings.megabytes], {
    order: String(start.maxOrder ?? ''),
    least: start.cutOff?.toExponential() ?? '',
    megabytes: settings.megabytes,
  });
  const { order, least, megabytes } = form.values;
  const maxOrder = parsed(order, (value) => Number.isSafeInteger(value) && value >= 0);
  const cutOff = parsed(least, (value) => value >= 0 && value <= 1);
  return (
    <Dialog
      help="limits"
      form={form}
      title="Limits of the analysis"
      description="A truncation keeps only some of the cut sets, and is stated wherever they appear. The probability and importance are never truncated."
      submit={{
        label: 'Analyse',
        disabled: Number.isNaN(maxOrder) || Number.isNaN(cutOff),
        run: () => useNumbersSettings.setState({ truncation: { maxOrder, cutOff }, megabytes }),
      }}
    >
      <TextField
        label="Highest order"
        autoFocus
        placeholder="Any"
        hint="Keeps sets of at most this many faults."
        error={Number.isNaN(maxOrder) ? 'Write a whole number, or nothing.' : undefined}
        value={order}
        onChange={form.setter('order')}
      />
      <TextField
        label="Cut-off"
        placeholder="None"
        hint="Keeps sets of at least this probability, such as 1e-12."
        error={Number.isNaN(cutOff) ? 'Write a probability from 0 to 1, or nothing.' : undefined}
        value={least}
        onChange={form.setter('least')}
      />
      <SelectField
        label="Memory budget"
        hint="An analysis that needs more ends as unfinished, with bounds on the probability."
        value={String(megabytes)}
        options={MEGABYTES.map((size) => ({ value: String(size), label: `${size} MB` }))}
        onChange={(size) => form.set({ megabytes: Number(size) })}
      />
    </Dialog>
  );
}
