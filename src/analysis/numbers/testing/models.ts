import { and, basic, or, tree } from '../../../model/testing/build';

const range = (length: number) => Array.from({ length }, (_, i) => i);

/** `alone` reaches `top`, and so does one fault of every train: 1 + size^trains sets. Low numbers are likelier. */
export function trains(count: number, size: number) {
  const faults = (train: number) => range(size).map((i) => basic(`t${train}_${i}`, 0.1 / (i + 1)));
  return tree([
    or('top', 'alone', 'all_trains'),
    and('all_trains', ...range(count).map((train) => `train${train}`)),
    ...range(count).map((train) => or(`train${train}`, ...faults(train).map(({ name }) => name))),
    ...range(count).flatMap(faults),
    basic('alone', 1e-15),
  ]);
}

/** Scattered triples of faults, for which no variable order gives a small diagram; and one pair, `a` with `b`. */
export function tangle(faults = 150, triples = 1200) {
  let seed = 1;
  const pick = (third: number) => `e${3 * ((seed = (seed * 48271) % 2147483647) % (faults / 3)) + third}`;
  const gates = range(triples).map((i) => and(`g${i}`, pick(0), pick(1), pick(2)));
  return tree([or('top', 'pair', ...gates.map(({ name }) => name)), and('pair', 'a', 'b'), ...gates]);
}
