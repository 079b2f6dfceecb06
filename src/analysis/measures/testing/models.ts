// Models with many measures, for tests and the benchmark.
import { and, or, tree } from '../../../model/testing/build';
import type { Control, Model } from '../../../model/types';
import { range } from '../../check/testing/models';

/** Each demand gets a measure, which guards a goal of its own against the fault that `callOf` names. */
export function measured(
  controls: Control[],
  laws: string[],
  demands: string[],
  callOf: (measure: number) => string = () => 'leak',
): Model {
  const measures = demands.map((text, i) => ({
    name: `m${i}`,
    fails: `m${i}_fails`,
    when: callOf(i),
    demands: text,
  }));
  const events = measures.flatMap(({ name, fails, when }) => [
    and(`${name}_harm`, when, fails),
    or(fails, `${name}_broken`),
  ]);
  return tree(events, { controls, laws, measures });
}

export const real = (name: string, max = 10): Control => ({ name, type: 'real', min: 0, max });

/** Each load wants a little over 10, so any `fitting` of them fit, and one more does not. */
export function loadsOnOneBattery(loads: number, fitting: number): Model {
  const names = range(loads).map((i) => `power${i}`);
  return measured(
    names.map((name) => real(name, 100)),
    [`${names.join(' + ')} <= ${10 * fitting + 9}`],
    names.map((name, i) => `${name} >= ${(10 + i / 100).toFixed(2)}`),
    () => 'outage',
  );
}

/** Laws join every control to the next, so that no part can be solved alone. Forty faults call the measures. */
export function manyMeasures(measures = 100, controls = 30, seed = 1): Model {
  const next = (below: number): number => (seed = (seed * 48271) % 2147483647) % below;
  const names = range(controls).map((i) => `c${i}`);
  const laws = names
    .slice(1)
    .map((name, i) => (i % 5 === 4 ? `${name} = 0.9 * c${i} + 1` : `c${i} + ${name} <= ${10 + next(5)}`));
  const demands = range(measures).map((i) => {
    const [own, other] = [names[i % controls]!, names[(i + 2) % controls]!];
    return [
      `${own} >= ${1 + next(70) / 10}`,
      `${own} < ${3 + next(7)}`,
      `${own} - ${other} <= ${2 + next(5)}`,
    ][next(5) % 3]!;
  });
  return measured(
    names.map((name) => real(name)),
    laws,
    demands,
    () => `fault${next(40)}`,
  );
}
