import { useEffect, useId, useMemo, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { readingOf } from '../../../model/measures/reading';
import { formulaText } from '../../../model/measures/words';
import { memoize } from '../../../model/memo';
import { createModel } from '../../../model/model';
import type { Model } from '../../../model/types';
import { edit } from '../../../store/document';
import { MAC } from '../../commands/keys';
import { matches } from '../../commands/keystrokes';
import { Button } from '../../kit';
import type { Mistake, Offer } from '../typing/mistake';
import { understand } from '../typing/understand';
import type { Controls } from '../typing/vocabulary';
import { withPlainWordsRead } from './actions';
import { useCompletion } from './useCompletion';

interface FormulaFieldProps {
  readonly label: string;
  readonly placeholder: string;
  /** As the model has it. */
  readonly value: string;
  readonly controls: Controls;
  /** The name of its undo step. */
  readonly step: string;
  readonly put: (model: Model, formula: string) => Model;
}

const withOnly = memoize((controls: Controls) => createModel({ controls: [...controls.values()] }));

/** The unit of the number that a formula ends with, unless it could be taken for that of another number. */
function lastUnit(formula: string, controls: Controls): string {
  const numbers = readingOf(formula, controls)
    .controls?.map((name) => controls.get(name)!)
    .filter(({ type }) => type === 'real' || type === 'integer');
  const [unit, ...others] = new Set(numbers?.map((control) => control.unit));
  const isPlain = unit && others.length === 0 && /\d$/.test(formula) && !formula.includes('--');
  return isPlain && formulaText(withOnly(controls), formula).endsWith(` ${unit}`) ? ` ${unit}` : '';
}

/** Rows must not move between the press of a button and its release, or the click would miss. */
function afterClick(work: () => void): void {
  if (!document.body.matches(':active')) return work();
  const once = new AbortController();
  const run = (): void => {
    once.abort();
    setTimeout(work);
  };
  for (const type of ['pointerup', 'pointercancel', 'mouseup', 'keyup'])
    window.addEventListener(type, run, { signal: once.signal, capture: true });
}

/** Lies under the field's own text, which it sizes and marks. */
function Marks({
  text,
  mistake,
  unit,
}: {
  readonly text: string;
  readonly mistake?: Mistake;
  readonly unit: string;
}): ReactNode {
  const { from = text.length, to = text.length } = mistake ?? {};
  return (
    <div className="formula-marks" aria-hidden data-unit={unit}>
      {text.slice(0, from)}
      {mistake && <mark>{text.slice(from, to) || '\u00a0'}</mark>}
      {text.slice(to)}
    </div>
  );
}

/**
 * Each keystroke goes into the model, in the expression language where the text can be read as that and else as it
 * is. The field shows what was typed until it is left.
 */
export function FormulaField({
  label,
  placeholder,
  value,
  controls,
  step,
  put,
}: FormulaFieldProps): ReactNode {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const visits = useRef(0);
  const [draft, setDraft] = useState<{ readonly typed: string; readonly formula: string }>();
  // An undo, or a change of name, overtakes the draft for good.
  if (draft && draft.formula !== value) setDraft(undefined);
  const text = draft?.typed ?? value;
  const { formula, mistake } = useMemo(() => understand(text, controls), [text, controls]);

  const type = (typed: string): void => {
    const { formula: read } = understand(typed, controls);
    if (edit(step, (model) => put(model, read), `${id} ${visits.current}`))
      setDraft({ typed, formula: read });
  };
  useEffect(() => {
    // The field grows, and gains its note, below the caret that the browser keeps in sight.
    if (draft) field.current!.closest('.formula')!.scrollIntoView({ block: 'nearest' });
  }, [draft]);
  const completion = useCompletion(field, text, controls, type);
  const finish = (): void => {
    visits.current++;
    setDraft(undefined);
  };
  const accept = (offer: Offer): void => {
    const { change = (model) => put(model, offer.text!) } = offer;
    edit(offer.label, (model) => withPlainWordsRead(change(model)));
    field.current!.focus();
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.nativeEvent.isComposing) return;
    if (completion.takes(event)) return event.preventDefault();
    if (!matches('Enter', event.nativeEvent, MAC)) return;
    event.preventDefault();
    finish();
  };
  const onBlur = (): void => {
    completion.close();
    afterClick(() => document.activeElement !== field.current && finish());
  };

  // What is still being typed is not yet wrong.
  const isEarly = draft !== undefined && mistake !== undefined && mistake.to >= text.trimEnd().length;
  const isCompleting = mistake !== undefined && completion.from === mistake.from;
  const rewrite: Offer[] = formula === value || mistake ? [] : [{ label: 'Write it so', text: formula }];
  const offers = mistake?.offers ?? rewrite;
  const hasNote = !isCompleting && (mistake !== undefined || formula !== text);
  return (
    <div className="formula" data-tone={isEarly ? 'early' : mistake ? 'error' : undefined}>
      <div className="formula-box">
        <Marks text={text} mistake={mistake} unit={draft || mistake ? '' : lastUnit(text, controls)} />
        <textarea
          ref={field}
          className="input"
          rows={1}
          value={text}
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          aria-label={label}
          aria-invalid={!isEarly && (mistake !== undefined || rewrite.length > 0)}
          aria-describedby={hasNote ? id : undefined}
          data-missing={text.trim() === ''}
          onChange={(event) => {
            type(event.target.value);
            completion.suggest();
          }}
          onClick={completion.close}
          {...completion.aria}
          {...{ placeholder, onKeyDown, onBlur }}
        />
      </div>
      {completion.list}
      {hasNote && (
        <div className="formula-note">
          <p id={id}>
            {mistake?.reason ?? (
              <>
                {rewrite.length > 0 ? 'Not read yet. It could be written' : 'Read as'} <code>{formula}</code>
              </>
            )}
          </p>
          {offers.map((offer) => (
            <Button key={offer.label} onClick={() => accept(offer)}>
              <span>
                {offer.label}
                {offer.detail && <span className="muted"> as {offer.detail}</span>}
              </span>
            </Button>
          ))}
        </div>
      )}
    </div>
  );
}
