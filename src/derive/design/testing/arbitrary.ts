// Random designs, each as text and as plain functions, with a simulator that shares no code with the product.
import fc from 'fast-check';
import { sortedSets, subsets } from '../../../model/testing/oracle';

type Values = Record<string, boolean | number>;

interface Formula {
  readonly text: string;
  readonly holds: (values: Values) => boolean;
}

type Pick = (n: number) => number;

const choose = <T>(pick: Pick, items: readonly T[]) => items[pick(items.length)]!;
const times = <T>(n: number, make: (i: number) => T) => Array.from({ length: n }, (_, i) => make(i));
const named = (name: string): Formula => ({ text: name, holds: (values) => values[name] === true });
const not = (a: Formula): Formula => ({ text: `!(${a.text})`, holds: (values) => !a.holds(values) });

const OPERATORS: Record<string, (a: boolean, b: boolean) => boolean> = {
  '&': (a, b) => a && b,
  '|': (a, b) => a || b,
  xor: (a, b) => a !== b,
  '<->': (a, b) => a === b,
  '->': (a, b) => !a || b,
};

const join = (operator: string, a: Formula, b: Formula): Formula => ({
  text: `(${a.text}) ${operator} (${b.text})`,
  holds: (values) => OPERATORS[operator]!(a.holds(values), b.holds(values)),
});

function formula(pick: Pick, atoms: readonly Formula[], depth: number): Formula {
  const inner = () => formula(pick, atoms, depth - 1);
  const kind = depth === 0 ? 0 : pick(8);
  if (kind <= 1) return choose(pick, atoms);
  if (kind === 2) return not(inner());
  if (kind <= 5) return join(choose(pick, ['&', '|', '&', '|', 'xor', '->']), inner(), inner());
  const [args, k, exact] = [times(3 + pick(2), inner), 1 + pick(3), pick(5) === 0];
  const holds = (values: Values) => {
    const count = args.filter((arg) => arg.holds(values)).length;
    return exact ? count === k : count >= k;
  };
  return { text: `count(${args.map(({ text }) => text).join(', ')}) ${exact ? '=' : '>='} ${k}`, holds };
}

/** `level` is an integer from 0 to 2 that `given` leaves open, and that only failure modes read. */
const atLevel = (pick: Pick): Formula => {
  const level = pick(3);
  return { text: `level = ${level}`, holds: (values) => values.level === level };
};

function randomClass(pick: Pick, name: string) {
  const inputs = times(1 + pick(3), (i) => `i${i}`);
  const outputs = times(pick(4) === 0 ? 2 : 1, (i) => `o${i}`);
  const atoms = inputs.map(named);
  const normal = outputs
    .map((o) => join('<->', named(o), formula(pick, atoms, 1)))
    .reduce((a, b) => join('&', a, b));
  const modes = times(1 + pick(2), () => {
    const output = named(choose(pick, outputs));
    const stuck = pick(2) === 0 ? output : not(output);
    const needs = [
      stuck,
      stuck,
      not(normal),
      join('&', stuck, formula(pick, atoms, 1)),
      join('&', stuck, atLevel(pick)),
    ];
    return pick(6) === 0 ? choose(pick, needs) : join('&', not(normal), choose(pick, needs));
  });
  const text = `interactor ${name}
    input ${inputs.join(', ')} : boolean; input level : integer; output ${outputs.join(', ')} : boolean;
    normal ${normal.text}; ${modes.map((mode, m) => `failure m${m} : ${mode.text};`).join(' ')}`;
  return { name, inputs, outputs, normal, modes, text };
}

function randomDesign(pick: Pick) {
  const classes = times(1 + pick(3), (i) => randomClass(pick, `C${i}`));
  const given = { a: pick(2) === 0, b: pick(2) === 0 };
  const atoms = [named('a'), named('b')];
  const parts = times(2 + pick(4), (i) => {
    const type = choose(pick, classes);
    const drivers = type.inputs.map(() => formula(pick, atoms.slice(-4), pick(4) === 0 ? 1 : 0));
    for (const output of type.outputs) atoms.push(named(`p${i}.${output}`));
    return { name: `p${i}`, type, drivers };
  });

  /** The values of all wires in every run in which only these faults occur. */
  const runs = (faults: readonly string[]) =>
    parts.reduce<Values[]>(
      (before, { name, type, drivers }) =>
        before.flatMap((values) =>
          subsets(type.outputs).flatMap((high) => {
            const local: Values = { level: values.level! };
            type.inputs.forEach((input, i) => (local[input] = drivers[i]!.holds(values)));
            for (const output of high) local[output] = true;
            const allowed =
              type.normal.holds(local) ||
              type.modes.some((mode, m) => faults.includes(`${name}_m${m}`) && mode.holds(local));
            return allowed
              ? [{ ...values, ...Object.fromEntries(high.map((output) => [`${name}.${output}`, true])) }]
              : [];
          }),
        ),
      [0, 1, 2].map((level) => ({ ...given, level })),
    );

  let top = formula(pick, atoms.slice(2).slice(-4), 2);
  if (top.holds(runs([])[0]!) && pick(10) > 0) top = not(top);
  if (pick(6) === 0) top = join('&', top, join('|', atLevel(pick), named('a')));
  const wiring = parts.flatMap(({ name, type, drivers }) => [
    `${name}.level := level;`,
    ...type.inputs.map((input, i) => `${name}.${input} := ${drivers[i]!.text};`),
  ]);
  const source = `${classes.map(({ text }) => text).join('\n')}
    interactor Top
      composed_of ${parts.map(({ name, type }) => `${name} : ${type.name};`).join(' ')}
      input a, b : boolean; input level : integer; invariant level in 0..2;
      structure ${wiring.join('\n')}
      failure bad : ${top.text};
    analysis goal : Top.bad given ${given.a ? '' : '!'}a & ${given.b ? '' : '!'}b;`;

  function minimalCriticalSets() {
    const faults = parts.flatMap(({ name, type }) => type.modes.map((_, m) => `${name}_m${m}`));
    const minimal: string[][] = [];
    for (const set of sortedSets(subsets(faults))) {
      if (!minimal.some((found) => found.every((fault) => set.includes(fault))) && runs(set).some(top.holds))
        minimal.push(set);
    }
    return minimal;
  }
  return { source, minimalCriticalSets };
}

export const arbitraryDesign = fc
  .array(fc.noBias(fc.nat(839)), { minLength: 400, maxLength: 400 })
  .map((numbers) => {
    let next = 0;
    return randomDesign((n) => numbers[next++ % numbers.length]! % n);
  });
