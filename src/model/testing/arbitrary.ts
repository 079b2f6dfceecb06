import fc from 'fast-check';
import { createModel, isFault } from '../model';
import { GATE_TYPES, type GateType, type Model, type TreeEvent } from '../types';
import { basic, dependent, house } from './build';

const COHERENT: GateType[] = ['and', 'or', 'atleast'];

/** Small finished models with shared events, whose conflicts may be mutual, circular or self-sustaining. */
export function arbitraryModel({
  negation = true,
  conflicts = true,
  maxFaults = 6,
  maxGates = 7,
} = {}): fc.Arbitrary<Model> {
  const pick = fc.noBias(fc.nat(999));
  const list = <T>(item: fc.Arbitrary<T>, minLength: number, maxLength: number) =>
    fc.noBias(fc.array(item, { minLength, maxLength, size: 'max' }));
  return fc
    .record({
      faults: list(fc.constantFrom(0, 0.001, 0.02, 0.1, 0.3, 0.5, 0.9), 2, maxFaults),
      houses: list(fc.boolean(), 0, 1),
      dependencies: list(fc.record({ independent: pick, covered: list(pick, 1, 2) }), 0, conflicts ? 3 : 0),
      gates: list(
        fc.record({
          type: fc.constantFrom(...COHERENT, ...(negation ? GATE_TYPES : [])),
          k: pick,
          inputs: list(pick, 1, 4),
        }),
        1,
        maxGates,
      ),
    })
    .map(({ faults, houses, dependencies, gates }) => {
      const leaves: TreeEvent[] = [
        ...faults.map((p, i) => basic(`e${i}`, p)),
        ...houses.map((state, i) => house(`h${i}`, state)),
      ];
      const gateNames = gates.map((_, i) => `g${i}`);
      const coverable = [...leaves.map(({ name }) => name), ...gateNames];
      dependencies.forEach(({ covered }, i) =>
        covered.forEach((n, j) =>
          leaves.push(dependent(`d${i}_${j}`, `dep${i}`, coverable[n % coverable.length]!)),
        ),
      );
      const built = gates.map(({ type, k, inputs: picks }, i): TreeEvent => {
        const pool = [
          ...gateNames.slice(i + 1),
          ...gateNames.slice(i + 1, i + 3),
          ...leaves.map(({ name }) => name),
        ];
        const inputs = [...new Set(picks.map((n) => pool[n % pool.length]!))].slice(
          0,
          type === 'not' ? 1 : undefined,
        );
        const name = `g${i}`;
        if (type === 'atleast') return { kind: 'gate', name, type, k: 1 + (k % inputs.length), inputs };
        return { kind: 'gate', name, type: type === 'inhibit' && inputs.length < 2 ? 'and' : type, inputs };
      });
      return createModel({
        events: [...built, ...leaves],
        dependencies: dependencies.map(({ independent }, i) => ({
          name: `dep${i}`,
          independent: gateNames[independent % gateNames.length]!,
        })),
      });
    });
}

/** Those models with some of their faults latent, and at times with a common cause of the first two. */
export function withArbitraryLatent(models: fc.Arbitrary<Model>): fc.Arbitrary<Model> {
  const tags = fc.noBias(fc.array(fc.boolean(), { minLength: 12, maxLength: 12 }));
  return fc.tuple(models, tags, fc.noBias(fc.nat(3))).map(([model, latent, grouping]) => {
    const events = [...model.events.values()];
    const members = events
      .filter(isFault)
      .slice(0, 2)
      .map(({ name }) => name);
    return createModel({
      events: events.map((event, i) =>
        isFault(event) && latent[i % latent.length] ? { ...event, latent: true } : event,
      ),
      dependencies: model.dependencies.values(),
      commonCauses: grouping === 0 ? [{ name: 'pair', model: 'beta-factor', members, factors: [0.1] }] : [],
    });
  });
}
