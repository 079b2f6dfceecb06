// Random models with measures, and the definitions of docs/measures.md tried case by case.
import fc from 'fast-check';
import { expandCommonCauses } from '../commonCause';
import { createModel } from '../model';
import type { Control, Measure, Model, TreeEvent } from '../types';
import { and, atLeast, basic, dependent, gate, house, or } from './build';
import { sortedSets, subsets } from './oracle';

type Setting = { u: number; v: number; w: number; on: boolean; mode: string };

const NUMBERS = [0, 1, 2, 3];
const MODES = ['off', 'low', 'high'];

export const CONTROLS: Control[] = [
  ...['u', 'v', 'w'].map((name): Control => ({ name, type: 'integer', min: 0, max: 3 })),
  { name: 'on', type: 'boolean' },
  { name: 'mode', type: 'choice', values: MODES },
];

const SETTINGS: Setting[] = NUMBERS.flatMap((u) =>
  NUMBERS.flatMap((v) =>
    NUMBERS.flatMap((w) => [false, true].flatMap((on) => MODES.map((mode) => ({ u, v, w, on, mode })))),
  ),
);

type Meanings = Record<string, (setting: Setting) => boolean>;

const DEMANDS: Meanings = {
  'u >= 2': ({ u }) => u >= 2,
  'u < 2': ({ u }) => u < 2,
  'u <= 0.5': ({ u }) => u === 0,
  'v > 1.5': ({ v }) => v >= 2,
  '1 <= v < 3': ({ v }) => v === 1 || v === 2,
  'w >= 2': ({ w }) => w >= 2,
  'w in {0, 3}': ({ w }) => w === 0 || w === 3,
  'w != 3 & on': ({ w, on }) => w !== 3 && on,
  '!on': ({ on }) => !on,
  'u + v <= 3': ({ u, v }) => u + v <= 3,
  'v - w >= 1 | mode = off': ({ v, w, mode }) => v > w || mode === 'off',
  'mode in {low, high}': ({ mode }) => mode !== 'off',
  'mode != high': ({ mode }) => mode !== 'high',
  'abs(u - w) >= 2': ({ u, w }) => Math.abs(u - w) >= 2,
  'on xor u = 3': ({ on, u }) => on !== (u === 3),
  '2 * v / 3 > 2': () => false,
};

const LAWS: Meanings = {
  'u + v + w <= 5': ({ u, v, w }) => u + v + w <= 5,
  'on -> u = 0': ({ on, u }) => !on || u === 0,
  'w = 3 - v': ({ v, w }) => v + w === 3,
  'mode = high <-> v >= 2': ({ mode, v }) => (mode === 'high') === v >= 2,
  '(on ? 2 : 0) + count(mode != off, u > 0) + w <= 3': ({ on, mode, u, w }) =>
    (on ? 2 : 0) + Number(mode !== 'off') + Number(u > 0) + w <= 3,
};

const pick = fc.noBias(fc.nat(999));
const list = <T>(item: fc.Arbitrary<T>, minLength: number, maxLength: number) =>
  fc.noBias(fc.array(item, { minLength, maxLength, size: 'max' }));

/** Controls, laws and demands, with no tree. The laws never contradict each other. */
export function arbitraryDemands(fewest: number, most: number) {
  return fc
    .record({
      laws: fc.noBias(fc.subarray(Object.keys(LAWS), { maxLength: 3 })),
      demands: list(fc.constantFrom(...Object.keys(DEMANDS)), fewest, most),
    })
    .map(({ laws, demands }) => ({
      controls: CONTROLS,
      laws,
      measures: demands.map((text, i): Measure => ({ name: `m${i}`, demands: text })),
    }));
}

/** With priorities, a tagged dependency, a common cause, and measures that another's failure calls. */
export function arbitraryMeasuredModel(most = 4): fc.Arbitrary<Model> {
  const roles = list(fc.record({ when: pick, over: pick, guard: pick }), most, most);
  return fc
    .tuple(arbitraryDemands(2, most), roles, list(pick, 4, 4))
    .map(([{ controls, laws, measures: bare }, picks, [tagged, grouped, top, spare]]) => {
      const of = <T>(items: T[], n: number): T => items[n % items.length]!;
      const failures = bare.map(({ name }) => `${name}_fails`);
      const calls = ['x', 'x', 'y', 'either', 'either', 'running', ...failures];
      const measures = bare.map((measure, i): Measure => {
        const { when, over } = picks[i]!;
        const below = bare[i + 1 + (over % (2 * most))];
        return {
          ...measure,
          fails: failures[i]!,
          when: of(calls, when),
          ...(below && { over: [below.name] }),
        };
      });
      const hasDependency = tagged! % 3 === 0;
      const harms = measures.map(({ name, fails, when }, i) => {
        const inputs = [when!, fails!, ...of([[], [], ['backup'], ['y']], picks[i]!.guard)];
        return and(`${name}_harm`, ...new Set(inputs));
      });
      const [first, second] = [harms[0]!.name, harms[1]!.name];
      const events: TreeEvent[] = [
        ...harms,
        ...of(
          [
            [],
            [and('joint', first, second)],
            [atLeast('joint', 2, first, second, 'backup')],
            [gate('joint', 'xor', first, second)],
          ],
          top!,
        ),
        or('either', 'x', 'y'),
        ...measures.map(({ name, fails }, i) =>
          or(fails!, `${name}_broken`, ...(hasDependency && i === 1 ? ['interrupted'] : [])),
        ),
        ...measures.map(({ name }, i) => basic(`${name}_broken`, 0.01 * (i + 1))),
        basic('x', 0.1),
        basic('y', 0.2),
        basic('backup', 0.3),
        house('running', true),
        ...(hasDependency ? [dependent('interrupted', 'tagged', of(['x', 'y'], spare!))] : []),
      ];
      const members = ['x', of(['y', 'backup', 'm0_broken'], spare!)];
      const probability = { model: 'fixed', value: 0.1 } as const;
      return createModel({
        events,
        dependencies: hasDependency ? [{ name: 'tagged', independent: of(failures, tagged! / 3) }] : [],
        commonCauses:
          grouped! % 3 === 0
            ? [{ name: 'pair', model: 'beta-factor', members, factors: [0.1], probability }]
            : [],
        controls,
        laws,
        measures,
      });
    });
}

/** For a model from the generators above. */
export function conflictsByBruteForce({
  laws = [],
  measures = [],
}: Pick<Model, 'laws' | 'measures'>): string[][] {
  const lawful = SETTINGS.filter((setting) => laws.every((law) => LAWS[law]!(setting)));
  const canHold = (some: Measure[]) =>
    lawful.some((it) => some.every(({ demands }) => DEMANDS[demands]!(it)));
  const minimal = subsets(measures).filter(
    (some) => !canHold(some) && some.every((left) => canHold(some.filter((other) => other !== left))),
  );
  return sortedSets(minimal.map((some) => some.map(({ name }) => name)));
}

/** One gate's states, with a free choice of who is overruled. With no `conflicts`, nobody is. */
export function measuresOracle(original: Model, top: string, conflicts: string[][]) {
  const model = expandCommonCauses(original);
  const measures = model.measures!;
  const get = (name: string) => model.events.get(name)!;
  const measure = (name: string) => measures.find((it) => it.name === name)!;
  const outranks = (a: string, b: string): boolean =>
    (measure(a).over ?? []).some((next) => next === b || outranks(next, b));
  const rivals = ({ name }: Measure) =>
    conflicts
      .filter((members) => members.includes(name) && !members.some((other) => outranks(name, other)))
      .map((members) => members.filter((other) => other !== name).map(measure));
  const independent = (name: string) => model.dependencies.get(name)!.independent!;

  const cone = new Set([top]);
  for (const name of cone) {
    const event = get(name);
    if (event.kind === 'dependent') cone.add(independent(event.dependency)).add(event.covered!);
    if (event.kind === 'gate') for (const input of event.inputs) cone.add(input);
    for (const loser of measures.filter(({ fails }) => fails === name))
      for (const others of rivals(loser))
        for (const it of [loser, ...others]) cone.add(it.when!).add(it.fails!);
  }
  const faults = [...cone].filter((name) => get(name).kind === 'basic').sort();
  const dependents = [...cone].map(get).filter((event) => event.kind === 'dependent');
  const losers = measures.filter((it) => cone.has(it.fails!) && rivals(it).length > 0);

  /** `leaves` are the true faults and dependent events, and the measures that are overruled. */
  function holds(name: string, leaves: string[]): boolean {
    const event = get(name);
    if (event.kind === 'house') return event.state;
    if (event.kind !== 'gate') return leaves.includes(name);
    if (losers.some((it) => it.fails === name && leaves.includes(it.name))) return true;
    const failed = event.inputs.filter((input) => holds(input, leaves)).length;
    if (event.type === 'xor') return failed % 2 === 1;
    return failed >= (event.type === 'and' ? event.inputs.length : (event.k ?? 1));
  }

  const states = (failed: string[]) =>
    subsets([...dependents, ...losers].map(({ name }) => name))
      .map((chosen) => [...failed, ...chosen])
      .filter((leaves) => {
        const is = (name?: string) => holds(name!, leaves);
        const acts = ({ when, fails }: Measure) => is(when) && !is(fails);
        return (
          dependents.every((it) => is(it.name) === (!is(independent(it.dependency)) && is(it.covered))) &&
          losers.every(
            (it) => leaves.includes(it.name) === (is(it.when) && rivals(it).some((all) => all.every(acts))),
          )
        );
      });

  const isCritical = (failed: string[]) => states(failed).some((leaves) => holds(top, leaves));
  return { faults, states, isCritical, holds };
}
