import { ToggleGroup } from 'radix-ui';
import { useId, useState, type KeyboardEvent, type ReactNode } from 'react';
import { formatExactly } from '../../model/probability';
import { useHeldText, useLossWarning } from './heldText';

interface FieldProps {
  readonly label: string;
  /** Keeps the label for screen readers only, as in a toolbar. */
  readonly hideLabel?: boolean;
  readonly hint?: ReactNode;
  readonly error?: string | undefined;
  readonly className?: string;
}

/** A label over a control, which takes the id that it is given. */
export function Field({
  label,
  hideLabel,
  hint,
  error,
  className = '',
  children,
}: FieldProps & { readonly children: (id: string) => ReactNode }): ReactNode {
  const id = useId();
  return (
    <div className={`field ${className}`}>
      <label htmlFor={id} className={hideLabel ? 'visually-hidden' : undefined}>
        {label}
      </label>
      {children(id)}
      {error ? (
        <p className="field-error" role="alert">
          {error}
        </p>
      ) : (
        hint && <p className="field-hint">{hint}</p>
      )}
    </div>
  );
}

interface InputProps extends FieldProps {
  readonly placeholder?: string;
  readonly autoFocus?: boolean;
  readonly disabled?: boolean;
}

interface TextFieldProps extends InputProps {
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly multiline?: boolean;
}

/** Reports every keystroke. With `edit`, pass a merge key so that they make one undo step. */
export function TextField({
  value,
  onChange,
  multiline,
  placeholder,
  autoFocus,
  disabled,
  ...field
}: TextFieldProps): ReactNode {
  const Input = multiline ? 'textarea' : 'input';
  return (
    <Field {...field}>
      {(id) => (
        <Input
          id={id}
          className="input"
          autoComplete="off"
          {...{ value, placeholder, autoFocus, disabled }}
          onChange={(event) => onChange(event.target.value)}
        />
      )}
    </Field>
  );
}

interface CommitFieldProps extends InputProps {
  readonly value: string;
  /** Gives the reason if it refuses the text, which then stays in the field to be mended. */
  readonly onCommit: (value: string) => string | undefined | void;
}

/** Reports on Enter or on leaving. Escape puts the old text back. */
export function CommitField({
  value,
  onCommit,
  placeholder,
  autoFocus,
  disabled,
  ...field
}: CommitFieldProps): ReactNode {
  const [typed, setTyped] = useState<{ over: string; text: string; error?: string }>();
  const draft = typed?.over === value ? typed : undefined;
  const commit = (): boolean => {
    if (!draft) return true;
    const error = draft.text === value ? undefined : onCommit(draft.text);
    setTyped(error ? { ...draft, error } : undefined);
    return !error;
  };
  useHeldText(draft !== undefined && draft.text !== value, commit);
  useLossWarning(draft?.error && `${field.label}: “${draft.text}” was not entered. ${draft.error}`);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') commit();
    if (event.key === 'Escape') setTyped(undefined);
  };
  return (
    <Field {...field} error={draft?.error ?? field.error}>
      {(id) => (
        <input
          id={id}
          className="input"
          autoComplete="off"
          spellCheck={false}
          value={draft?.text ?? value}
          aria-invalid={draft?.error !== undefined}
          onChange={(event) => setTyped({ over: value, text: event.target.value })}
          onBlur={commit}
          {...{ onKeyDown, placeholder, autoFocus, disabled }}
        />
      )}
    </Field>
  );
}

interface NumberFieldProps extends InputProps {
  readonly value: number | undefined;
  /** An empty field is undefined. Gives the reason if it refuses the number. */
  readonly onCommit: (value: number | undefined) => string | undefined | void;
}

const NUMBER = /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;

/** A comma before three digits may be a decimal comma or may group thousands. */
const AMBIGUOUS = /^[1-9]\d{0,2},\d{3}$/;

export function NumberField({ value, onCommit, ...field }: NumberFieldProps): ReactNode {
  const commit = (typed: string): string | undefined | void => {
    const text = typed.trim();
    if (text === '') return onCommit(undefined);
    if (AMBIGUOUS.test(text)) return `Write ${text.replace(',', '')} or ${text.replace(',', '.')}.`;
    const number = NUMBER.test(text) ? Number(text.replace(',', '.')) : NaN;
    return Number.isFinite(number) ? onCommit(number) : 'Write a number, such as 0.01 or 1e-5.';
  };
  const shown = value === undefined ? '' : formatExactly(value);
  return <CommitField {...field} value={shown} onCommit={commit} />;
}

export interface Choice<T extends string> {
  readonly value: T;
  readonly label: string;
}

interface ChoiceProps<T extends string> {
  readonly value: T;
  readonly options: readonly Choice<T>[];
  readonly onChange: (value: T) => void;
}

export function SelectField<T extends string>({
  value,
  options,
  onChange,
  disabled,
  ...field
}: FieldProps & ChoiceProps<T> & { readonly disabled?: boolean }): ReactNode {
  return (
    <Field {...field}>
      {(id) => (
        <select
          id={id}
          className="input"
          value={value}
          disabled={disabled}
          onChange={(event) => onChange(event.target.value as T)}
        >
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** A few choices side by side; each has the role `radio`. */
export function Segmented<T extends string>({
  label,
  value,
  options,
  onChange,
}: ChoiceProps<T> & { readonly label: string }): ReactNode {
  return (
    <ToggleGroup.Root
      type="single"
      className="segmented"
      aria-label={label}
      value={value}
      onValueChange={(next) => next && onChange(next as T)}
    >
      {options.map((option) => (
        <ToggleGroup.Item key={option.value} value={option.value}>
          {option.label}
        </ToggleGroup.Item>
      ))}
    </ToggleGroup.Root>
  );
}

interface CheckboxProps {
  readonly label: ReactNode;
  readonly checked: boolean;
  /** It stands for several things, which differ. */
  readonly mixed?: boolean;
  readonly onChange: (checked: boolean) => void;
  readonly disabled?: boolean;
}

export function Checkbox({ label, checked, mixed = false, onChange, disabled }: CheckboxProps): ReactNode {
  return (
    <label className="check">
      <input
        ref={(input) => {
          if (input) input.indeterminate = mixed;
        }}
        type="checkbox"
        checked={checked}
        disabled={disabled}
        onChange={(event) => onChange(event.target.checked)}
      />
      {label}
    </label>
  );
}
