import fc from 'fast-check';
import { and, atLeast, basic, dependent, gate, house, or, tree } from '../../../model/testing/build';
import type { Dependency, Model, TreeEvent } from '../../../model/types';

interface Part {
  readonly events: TreeEvent[];
  readonly dependencies: Dependency[];
}

export const range = (length: number): number[] => Array.from({ length }, (_, i) => i);

/** Each measure interrupts the next while `covered` holds. Two make a mutual conflict, and three have no state. */
export function ring(measures: readonly string[], covered: string): Part {
  return {
    events: measures.flatMap((measure, i) => [
      or(`${measure}_fails`, `${measure}_broken`, `${measure}_interrupted`),
      dependent(`${measure}_interrupted`, `${measures.at(i - 1)}_acts`, covered),
    ]),
    dependencies: measures.map((measure) => ({ name: `${measure}_acts`, independent: `${measure}_fails` })),
  };
}

export function assemble(events: TreeEvent[], parts: readonly Part[]): Model {
  return tree([...events, ...parts.flatMap((part) => part.events)], {
    dependencies: parts.flatMap((part) => part.dependencies),
  });
}

/** Each measure interrupts every other, and acts only after its own latent fault. */
export function allAgainstAll(count: number): Model {
  const measures = range(count);
  const pairs = measures.flatMap((m) => measures.filter((by) => by !== m).map((by) => [m, by] as const));
  return tree(
    [
      and('goal', 'x', 'y', 'measures'),
      or('measures', ...measures.map((m) => `m${m}_fails`)),
      ...measures.flatMap((m) => [
        or(`m${m}_fails`, `idle${m}`, ...pairs.filter(([it]) => it === m).map(([, by]) => `m${m}_by_${by}`)),
        gate(`idle${m}`, 'not', `call${m}`),
        { ...basic(`call${m}`), latent: true },
      ]),
      ...pairs.map(([m, by]) => dependent(`m${m}_by_${by}`, `${by}_over_${m}`, `call${m}`)),
    ],
    { dependencies: pairs.map(([m, by]) => ({ name: `${by}_over_${m}`, independent: `m${by}_fails` })) },
  );
}

const mutualConflicts = (count: number, covered: string): Part[] =>
  range(count).map((i) => ring([`a${i}`, `b${i}`], covered));

/** Fault `x` reaches `goal` by one chain, in each of 2^count states. */
export function conflictsOffChain(count: number): Model {
  const measures = range(count).map((i) => `a${i}_fails`);
  return assemble(
    [
      or('goal', 'x', 'other'),
      and('other', 'y', 'z', 'measures'),
      or('measures', ...measures),
      house('on', true),
    ],
    mutualConflicts(count, 'on'),
  );
}

/** Fault `x` reaches `goal` by 2^count − 1 chains, and `y` by one. */
export function conflictsOnChain(count: number): Model {
  const measures = range(count).map((i) => `a${i}_fails`);
  return assemble(
    [or('goal', 'unguarded', 'y'), and('unguarded', 'x', 'measures'), or('measures', ...measures)],
    mutualConflicts(count, 'x'),
  );
}

/**
 * Goal `easy` is violated by `x`. Goal `hard` is safe only because 21 pigeons do not fit in 20
 * holes, which no SAT solver proves in practice: it is for tests that stop a check.
 */
export function endless(): Model {
  const [pigeons, holes] = [range(21), range(20)];
  const housed = pigeons.map((p) => or(`housed${p}`, ...holes.map((h) => `in${p}_${h}_fails`)));
  const single = holes.map((h) => atLeast(`single${h}`, 20, ...pigeons.map((p) => `out${p}_${h}_fails`)));
  const all = [...housed, ...single];
  return assemble(
    [or('easy', 'x'), and('hard', ...all.map(({ name }) => name)), ...all, house('on', true)],
    pigeons.flatMap((p) => holes.map((h) => ring([`in${p}_${h}`, `out${p}_${h}`], 'on'))),
  );
}

/** Gates `g0` to `g<length − 1>`, each over the next and `side(i)`, and the last over fault `end`. */
export function gateChain(length: number, gate: typeof and, side: (i: number) => string[]): Model {
  return tree(range(length).map((i) => gate(`g${i}`, i + 1 < length ? `g${i + 1}` : 'end', ...side(i))));
}

/**
 * The size of the case study of Kühn et al.: 7 goals, 13 dependencies and 42 dependent events. Each
 * of 14 measures guards against one hazard, and all but the last interrupt three or four others.
 */
export function paperScale(): Model {
  const dependents = range(42).map((i) => {
    const victim = ((i % 13) + [1, 13, 5, 8][Math.floor(i / 13)]!) % 14;
    return dependent(`m${victim}_by_m${i % 13}`, `m${i % 13}_acts`, `hazard${victim}`);
  });
  const branches = range(14).flatMap((m) => [
    and(`unguarded${m}`, `hazard${m}`, `m${m}_fails`),
    or(`hazard${m}`, ...range(3).map((i) => `cause${m}_${i}`)),
    or(
      `m${m}_fails`,
      `sensor${m}`,
      `actuator${m}`,
      'controller',
      ...dependents.filter(({ covered }) => covered === `hazard${m}`).map(({ name }) => name),
    ),
  ]);
  const goals = range(7).map((g) => or(`goal${g}`, `unguarded${2 * g}`, `unguarded${2 * g + 1}`));
  return tree([...goals, ...branches, ...dependents], {
    dependencies: range(13).map((m) => ({ name: `m${m}_acts`, independent: `m${m}_fails` })),
  });
}

/**
 * Four measures that interrupt each other at random, where one or two faults have occurred. Rings of three are
 * common, as are those that only one state of another conflict closes. The goal is `g0`.
 */
export function arbitraryTangle(): fc.Arbitrary<Model> {
  const pick = (count: number): fc.Arbitrary<number> => fc.noBias(fc.nat(count - 1));
  const cause = fc.noBias(fc.constantFrom('e0', 'e1', 'e2', 'pair', 'triple', 'm3_fails', 'on'));
  const links = fc.noBias(fc.array(fc.tuple(pick(4), pick(4), cause), { maxLength: 3 }));
  return fc.tuple(cause, cause, links, pick(3)).map(([first, second, others, needed]) => {
    const all = [[0, 1, first] as const, [1, 2, second] as const, [2, 0, 'pair'] as const, ...others];
    const inputsOf = (m: number): string[] => all.flatMap(([it], i) => (it === m ? `d${i}` : []));
    return tree(
      [
        and('g0', 'm0_fails', ...['e2', 'e3', 'e4'].slice(needed)),
        and('pair', 'e0', 'e1'),
        atLeast('triple', 2, 'e1', 'e2', 'e3'),
        house('on', true),
        ...range(4).map((m) => or(`m${m}_fails`, ...(m % 3 === 0 ? [`e${4 - m}`] : []), ...inputsOf(m))),
        ...all.map(([, , covered], i) => dependent(`d${i}`, `dep${i}`, covered)),
      ],
      { dependencies: all.map(([, by], i) => ({ name: `dep${i}`, independent: `m${by}_fails` })) },
    );
  });
}
