// A recipe that sets the controls for any set of measures, written in SMT-LIB. With it, "every set without a conflict
// can be met" needs no quantifier and no list of such sets, of which thirty controls have millions.
//
// It follows the sweep that found the conflicts. Nothing rests on its being right: if it is not, its query fails.
import type { Value } from '../../model/measures/formula';
import type { Control } from '../../model/types';
import { allOf, anyOf, not } from '../smt/encoding';
import { optionsFor } from './conflicts';
import type { DemandSolver } from './demandSolver';
import { numberTerm, type ArithmeticEncoding } from './encoding';
import type { Option } from './unmet';

/** So many make a script of some megabytes. */
const MOST_OPTIONS = 20_000;

export interface Recipe {
  /** They define symbols, and so constrain nothing. */
  readonly definitions: readonly string[];
  /** Each control has the recipe's value. */
  readonly term: string;
}

function valueTerm({ type, values }: Control, value: Value): string {
  if (typeof value !== 'object')
    return String(values && type === 'choice' ? values.indexOf(String(value)) : value);
  if (type === 'real') return numberTerm(value);
  return value.s < 0n ? `(- ${value.n})` : String(value.n);
}

function grouped<T>(items: readonly T[], keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** Undefined where it would be too long. `chosen` gives the symbol for "this measure is in the set". */
export function recipeFor(
  demands: DemandSolver,
  encoding: ArithmeticEncoding,
  chosen: (measure: number) => string,
): Recipe | undefined {
  const { sweep, options: all } = optionsFor(demands);
  const optionsAt = grouped(all, ({ from }) => from);
  const stages = new Set(all.filter(({ step }) => step === 0).map(({ from }) => from));
  for (const stage of stages) for (const { to } of optionsAt.get(stage) ?? []) stages.add(to);
  const options = [...stages].flatMap((stage) => optionsAt.get(stage) ?? []);
  if (options.length > MOST_OPTIONS) return undefined;

  const numbers = new Map(options.map((option, i) => [option, i + 1]));
  const fits = (option: Option): string => `fits-${numbers.get(option)}`;
  const taken = (option: Option): string => `take-${numbers.get(option)}`;
  const define = (symbol: string, term: string): string => `(define-fun ${symbol} () Bool ${term})`;
  const leadingTo = grouped(options, ({ to }) => to);
  const fitting = options.toReversed().map((option) => {
    const spared = [...new Set(option.breaks.map((level) => not(chosen(sweep.measures[level]!))))];
    const isLast = option.step === sweep.controls.length - 1;
    const onwards = isLast ? [] : [anyOf((optionsAt.get(option.to) ?? []).map(fits))];
    return define(fits(option), allOf([...spared, ...onwards]));
  });
  const taking = options.map((option) => {
    const siblings = optionsAt.get(option.from)!;
    const reached = option.step === 0 ? [] : [anyOf(leadingTo.get(option.from)!.map(taken))];
    const passed = siblings.slice(0, siblings.indexOf(option)).map((earlier) => not(fits(earlier)));
    return define(taken(option), allOf([...reached, fits(option), ...passed]));
  });
  const settings = sweep.controls.map((name, step) => {
    const control = demands.arithmetic.controls.get(name)!;
    const own = options.filter((option) => option.step === step);
    const [first, ...others] = grouped(own, ({ value }) => valueTerm(control, value));
    const value = others.reduce(
      (rest, [term, some]) => `(ite ${anyOf(some.map(taken))} ${term} ${rest})`,
      first![0],
    );
    return `\n  (= ${encoding.symbolOf(name)} ${value})`;
  });
  return { definitions: [...fitting, ...taking], term: allOf(settings) };
}
