import fc from 'fast-check';
import { createModel } from '../../../model/model';
import { arbitraryModel } from '../../../model/testing/arbitrary';
import { basic } from '../../../model/testing/build';
import type { GateType, Model, TreeEvent } from '../../../model/types';

const CHANCES = [0.001, 0.02, 0.02, 0.1, 0.3, 0.5, 0.9, 0, 1];

/**
 * Trees as engineers draw them: mostly AND and OR, with most events used once and a few repeated
 * nearby. Such trees have modules, and give each rewriting rule something to do.
 */
function arbitraryTree(types: GateType[]): fc.Arbitrary<Model> {
  return fc.noBias(fc.infiniteStream(fc.noBias(fc.nat(9999)), { noHistory: true })).map((stream) => {
    const pick = (n: number) => (stream.next().value as number) % n;
    const events: TreeEvent[] = [];
    let faults = 0;
    let gates = 0;
    const input = (depth: number): string => {
      const roll = pick(10);
      if (depth < 3 && roll < 6 - depth) return gate(depth + 1);
      if (events.length > 0 && (faults >= 9 || roll >= 7))
        return events.at(-1 - pick(Math.min(8, events.length)))!.name;
      events.push(basic(`e${faults}`, CHANCES[pick(CHANCES.length)]));
      return `e${faults++}`;
    };
    const gate = (depth: number): string => {
      const name = `g${gates++}`;
      const type = types[pick(types.length)]!;
      const inputs = [
        ...new Set(Array.from({ length: type === 'not' ? 1 : 2 + pick(3) }, () => input(depth))),
      ];
      events.push({
        kind: 'gate',
        name,
        type,
        inputs,
        ...(type === 'atleast' && { k: 1 + pick(inputs.length) }),
      });
      return name;
    };
    gate(0);
    return createModel({ events });
  });
}

/** The goal is `g0`. */
export const anyModel = fc.oneof(
  arbitraryModel(),
  arbitraryModel({ conflicts: false, maxFaults: 8, maxGates: 12 }),
  arbitraryTree(['and', 'or', 'and', 'or', 'atleast']),
  arbitraryTree(['and', 'or', 'and', 'or', 'and', 'or', 'atleast', 'not', 'nor', 'nand', 'xor']),
);

export function chanceOf(model: Model, set: readonly string[]): number {
  return set.reduce((product, name) => {
    const event = model.events.get(name);
    return (
      product *
      (event?.kind === 'basic' && event.probability?.model === 'fixed' ? event.probability.value : NaN)
    );
  }, 1);
}
