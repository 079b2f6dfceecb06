// Edits of the controls and the laws. Formulas know a control and its values by name, so they follow a new one.
import { InputError } from '../errors';
import { written } from '../measures/names';
import { arithmeticOf, readingOf } from '../measures/reading';
import type { Control, Measure, Model } from '../types';
import { compact } from './basics';
import { mentionsIn, replaced } from './formulaText';
import { withList } from './measures';

function controlNamed(model: Model, name: string): Control {
  const control = arithmeticOf(model).controls.get(name);
  if (!control) throw new InputError(`There is no control named "${name}".`);
  return control;
}

function checkName(what: 'control' | 'value', name: string, taken: readonly string[]): void {
  if (name.trim() === '') throw new InputError(`A ${what} needs a name.`);
  if (/["\r\n]/.test(name))
    throw new InputError('A formula cannot write a name that holds a double quote or a line break.');
  if (taken.includes(name)) throw new InputError(`There is already a ${what} named "${name}".`);
}

function checked(control: Control, before?: Control): Control {
  const { type, values = [], min, max, unit } = control;
  if (![min ?? 0, max ?? 0].every(Number.isFinite)) throw new InputError('A bound must be a number.');
  if (values !== before?.values)
    values.forEach((value, at) => checkName('value', value, values.slice(0, at)));
  const isNumber = type === 'real' || type === 'integer';
  return compact({
    ...control,
    label: control.label || undefined,
    values: type === 'choice' ? values : undefined,
    min: isNumber ? min : undefined,
    max: isNumber ? max : undefined,
    unit: (isNumber && unit) || undefined,
  });
}

const namesOf = ({ controls = [] }: Model): string[] => controls.map(({ name }) => name);

export function addControl(model: Model, control: Control): Model {
  checkName('control', control.name, namesOf(model));
  return withList(model, 'controls', [...(model.controls ?? []), checked(control)]);
}

function withControl(model: Model, old: Control, next: Control): Model {
  return withList(model, 'controls', model.controls!.with(model.controls!.indexOf(old), next));
}

/** What its new type has no use for is dropped. */
export function changeControl(model: Model, name: string, change: Partial<Omit<Control, 'name'>>): Model {
  const control = controlNamed(model, name);
  return withControl(model, control, checked({ ...control, ...change }, control));
}

type Word = readonly [control: string, value?: string];

/** `after` has the control as it is to be, and the formulas as they were. */
function rewritten(before: Model, after: Model, old: Word, next: Word): Model {
  const [was, now] = [arithmeticOf(before).controls, arithmeticOf(after).controls];
  const word = written(next[1] ?? next[0]);
  const rewrite = (source: string): string => {
    const mentions = mentionsIn(source, was, ...old);
    const text = replaced(
      source,
      // Without its quotes, a name could run into what follows it.
      mentions.map(({ from, to }) => ({
        from,
        to,
        insert: /^(\w|-(?!>))/.test(source.slice(to, to + 2)) ? `${word} ` : word,
      })),
    );
    const isAltered = (): boolean =>
      readingOf(text, now).error !== undefined || mentionsIn(text, now, ...next).length !== mentions.length;
    if (text.includes(next[1] ?? next[0]) && !readingOf(source, was).error && isAltered())
      throw new InputError(`The name ${word} would change the meaning of ${source}.`);
    return text;
  };
  return compact({
    ...after,
    laws: after.laws?.map(rewrite),
    measures: after.measures?.map((measure) => {
      const demands = rewrite(measure.demands);
      return demands === measure.demands ? measure : { ...measure, demands };
    }),
  });
}

export function renameControl(model: Model, name: string, newName: string): Model {
  if (name === newName) return model;
  const control = controlNamed(model, name);
  checkName('control', newName, namesOf(model));
  return rewritten(model, withControl(model, control, { ...control, name: newName }), [name], [newName]);
}

export function renameValue(model: Model, name: string, value: string, newValue: string): Model {
  if (value === newValue) return model;
  const values = controlNamed(model, name).values?.map((it) => (it === value ? newValue : it));
  return rewritten(model, changeControl(model, name, { values }), [name, value], [name, newValue]);
}

export interface ControlUses {
  readonly measures: readonly Measure[];
  /** Places in the model's list. */
  readonly laws: readonly number[];
}

export function usesOfControl(model: Model, name: string): ControlUses {
  const { laws = [], measures = [] } = model;
  const namesIt = (source: string): boolean =>
    mentionsIn(source, arithmeticOf(model).controls, name).length > 0;
  return {
    measures: measures.filter(({ demands }) => namesIt(demands)),
    laws: [...laws.keys()].filter((at) => namesIt(laws[at]!)),
  };
}

/** The formulas that name it stay, as problems. */
export function deleteControl(model: Model, name: string): Model {
  const control = controlNamed(model, name);
  return withList(
    model,
    'controls',
    model.controls!.filter((it) => it !== control),
  );
}

export function addLaw(model: Model, law = ''): Model {
  return withList(model, 'laws', [...(model.laws ?? []), law]);
}

export function changeLaw(model: Model, index: number, law: string): Model {
  const { laws = [] } = model;
  if (laws[index] === undefined) throw new InputError(`There is no law ${index + 1}.`);
  return laws[index] === law ? model : withList(model, 'laws', laws.with(index, law));
}

export function deleteLaw(model: Model, index: number): Model {
  return withList(model, 'laws', (model.laws ?? []).toSpliced(index, 1));
}
