// From one setting that meets a formula to a whole interval of values, for each of which some setting does.
//
// The comparisons that the setting relies on enclose a convex cell. The other controls are taken out of them one by
// one, each at the bound that is tightest in the setting. This is known as model-based projection.
import type Fraction from 'fraction.js';
import { constantSum, given, ONE, termSum, weightedSum, ZERO } from '../../../model/measures/formula';
import type { Formula, Relation, Sum } from '../../../model/measures/formula';
import { endAt, overlap, wholeWithin, type Interval } from '../../../model/measures/intervals';
import type { Setting } from '../demandSolver';

/** Its terms are all controls. */
interface Comparison {
  readonly op: Relation;
  readonly sum: Sum;
}

const namesIn = ({ terms }: Sum): string[] => [...terms.keys()] as string[];

const times = (sum: Sum, factor: Fraction): Sum => weightedSum([[sum, factor]]);

export function totalOf({ constant, terms }: Sum, setting: Setting): Fraction {
  let total = constant;
  for (const [name, factor] of terms) total = total.add(factor.mul(setting.get(name as string) as Fraction));
  return total;
}

/** Comparisons that hold in the setting, and that keep the formula as true or as false as it is there. */
function cellOf(root: Formula, setting: Setting): Comparison[] {
  const cell: Comparison[] = [];
  const holds = (formula: Formula): boolean => given(formula, setting) === true;
  const plain = ({ constant, terms }: Sum): Sum =>
    weightedSum([
      [constantSum(constant), ONE],
      ...[...terms].map(([term, factor]): [Sum, Fraction] => {
        if (typeof term === 'string') return [termSum(term), factor];
        keep(term.condition);
        return [plain(holds(term.condition) ? term.yes : term.no), factor];
      }),
    ]);
  function keep(formula: Formula): void {
    if (typeof formula === 'boolean' || formula.op === 'is') return;
    if (formula.op === 'not') return keep(formula.operand);
    if (formula.op === 'same') return [formula.left, formula.right].forEach(keep);
    if ('operands' in formula) {
      const decisive = formula.operands.find((operand) => holds(operand) === (formula.op === 'or'));
      return (decisive ? [decisive] : formula.operands).forEach(keep);
    }
    const { op } = formula;
    const sum = plain(formula.sum);
    if (holds(formula)) cell.push({ op, sum });
    else if (totalOf(sum, setting).lt(ZERO)) cell.push({ op: '<', sum });
    else cell.push({ op: op === '<' ? '<=' : '<', sum: times(sum, ONE.neg()) });
  }
  keep(root);
  return cell;
}

/** What the comparison holds the control against. */
function boundOf({ sum }: Comparison, name: string): Sum {
  return weightedSum([
    [sum, sum.terms.get(name)!.inverse().neg()],
    [termSum(name), ONE],
  ]);
}

function replaced(comparison: Comparison, name: string, value: Sum): Comparison {
  const { op, sum } = comparison;
  const factor = sum.terms.get(name)!;
  const parts = [
    [sum, ONE],
    [termSum(name), factor.neg()],
    [value, factor],
  ] as const;
  return { op, sum: weightedSum(parts) };
}

const isLower = ({ sum }: Comparison, name: string): boolean => sum.terms.get(name)!.lt(ZERO);

/** What the comparison's constant alone allows the control. */
function intervalOf(comparison: Comparison, name: string): Interval {
  const end = endAt(boundOf(comparison, name).constant, comparison.op === '<');
  if (comparison.op === '=') return { low: end, high: end };
  return isLower(comparison, name) ? { low: end } : { high: end };
}

function withoutReal(bounds: readonly Comparison[], name: string, setting: Setting): Comparison[] {
  const equation = bounds.find(({ op }) => op === '=');
  if (equation) return bounds.map((it) => replaced(it, name, boundOf(equation, name)));
  const height = (it: Comparison): Fraction => totalOf(boundOf(it, name), setting);
  const tightest = bounds
    .filter((it) => isLower(it, name))
    .reduce((a, b) => ((height(b).compare(height(a)) || Number(b.op === '<')) > 0 ? b : a));
  // Past a strict bound, the control lies a little above it.
  return bounds.map((it) => {
    const op = tightest.op !== '<' ? it.op : isLower(it, name) ? '<=' : '<';
    return { ...replaced(it, name, boundOf(tightest, name)), op };
  });
}

/** A bound serves only if it is whole whatever the others are. Failing that, the control keeps its value. */
function withoutWhole(
  bounds: readonly Comparison[],
  name: string,
  setting: Setting,
  whole: ReadonlySet<string>,
): Comparison[] {
  for (const bound of bounds) {
    const { terms } = boundOf(bound, name);
    if ([...terms].some(([other, { d }]) => d !== 1n || !whole.has(other as string))) continue;
    const { low, high } = wholeWithin(intervalOf(bound, name));
    const value = { terms, constant: ZERO.add((low ?? high)!.value) };
    const left = bounds.map((it) => replaced(it, name, value));
    if (left.every((it) => given(it, setting) === true)) return left;
  }
  return bounds.map((it) => replaced(it, name, constantSum(setting.get(name) as Fraction)));
}

/** Values of `kept`, with the setting's own among them. `whole` names the controls that are whole numbers. */
export function intervalAround(
  formula: Formula,
  setting: Setting,
  kept: string,
  whole: ReadonlySet<string>,
): Interval {
  let cell = cellOf(formula, setting);
  const others = [...new Set(cell.flatMap(({ sum }) => namesIn(sum)))].filter((name) => name !== kept);
  for (const name of others.sort((a, b) => Number(whole.has(a)) - Number(whole.has(b)))) {
    const bounds = cell.filter(({ sum }) => sum.terms.has(name));
    cell = cell.filter(({ sum }) => !sum.terms.has(name));
    // With bounds on one side only, some value is beyond them all.
    if (bounds.every((it) => it.op !== '=' && isLower(it, name) === isLower(bounds[0]!, name))) continue;
    cell.push(...(whole.has(name) ? withoutWhole : withoutReal)(bounds, name, setting, whole));
  }
  const interval = cell
    .filter(({ sum }) => sum.terms.has(kept))
    .map((it) => intervalOf(it, kept))
    .reduce(overlap, {});
  return whole.has(kept) ? wholeWithin(interval) : interval;
}
