// The definitions, tried case by case. It shares no code with the product, so that it can judge it.
import type { Model } from '../types';

export function subsets<T>(items: readonly T[]): T[][] {
  return items.reduce<T[][]>((all, item) => all.flatMap((subset) => [subset, [...subset, item]]), [[]]);
}

export function sortedSets(sets: Iterable<readonly string[]>): string[][] {
  return [...sets]
    .map((set) => set.toSorted())
    .sort((a, b) => a.length - b.length || a.join().localeCompare(b.join()));
}

function minimal(sets: readonly string[][]): string[][] {
  return sortedSets(
    sets.filter(
      (set) => !sets.some((other) => other.length < set.length && other.every((f) => set.includes(f))),
    ),
  );
}

export function oracle(model: Model, top: string) {
  const get = (name: string) => model.events.get(name)!;
  const covered = (dependency: string) =>
    [...model.events.values()].flatMap((e) =>
      e.kind === 'dependent' && e.dependency === dependency ? [e.covered!] : [],
    );
  const independent = (dependency: string) => model.dependencies.get(dependency)!.independent!;

  const cone = new Set([top]);
  for (const name of cone) {
    const e = get(name);
    const next =
      e.kind === 'gate'
        ? e.inputs
        : e.kind === 'dependent'
          ? [independent(e.dependency), ...covered(e.dependency)]
          : [];
    for (const other of next) cone.add(other);
  }
  const faults = [...cone].filter((name) => ['basic', 'undeveloped'].includes(get(name).kind)).sort();
  const dependents = [...cone].map(get).filter((e) => e.kind === 'dependent');

  function holds(name: string, leaves: string[]): boolean {
    const e = get(name);
    if (e.kind === 'house') return e.state;
    if (e.kind !== 'gate') return leaves.includes(name);
    const n = e.inputs.length;
    const t = e.inputs.filter((input) => holds(input, leaves)).length;
    return {
      and: t === n,
      inhibit: t === n,
      or: t > 0,
      atleast: t >= e.k!,
      not: t === 0,
      nor: t === 0,
      nand: t < n,
      xor: t % 2 === 1,
    }[e.type];
  }

  /** Each state is given by its true faults and dependent events. */
  const states = (failed: string[]) =>
    subsets(dependents.map(({ name }) => name))
      .map((chosen) => [...failed, ...chosen])
      .filter((leaves) =>
        dependents.every(
          ({ name, dependency }) =>
            leaves.includes(name) ===
            (!holds(independent(dependency), leaves) && covered(dependency).some((c) => holds(c, leaves))),
        ),
      );

  function chain(leaves: string[]): string[] {
    const reached = new Set([top]);
    for (const name of reached) {
      const e = get(name);
      const next = e.kind === 'gate' ? e.inputs : e.kind === 'dependent' ? covered(e.dependency) : [];
      for (const other of next) if (holds(other, leaves)) reached.add(other);
    }
    return [...reached].sort();
  }

  const critical = () =>
    subsets(faults).filter((failed) => states(failed).some((leaves) => holds(top, leaves)));

  return {
    faults,
    states,
    critical,
    check() {
      const violationsBy = (fault: string | null) => {
        const chains = states(fault === null ? [] : [fault])
          .filter((leaves) => holds(top, leaves))
          .map(chain);
        return [...new Map(chains.map((found) => [JSON.stringify(found), { fault, chain: found }])).values()];
      };
      const faultless = violationsBy(null);
      const violations = faultless.length > 0 ? faultless : faults.flatMap(violationsBy);
      const inconsistent = [[], ...faults.map((fault) => [fault])].filter(
        (failed) => states(failed).length === 0,
      );
      const verdict = faultless.length
        ? 'fails-without-fault'
        : violations.length
          ? 'violated'
          : inconsistent.length
            ? 'inconsistent'
            : 'safe';
      return { verdict, violations, inconsistent };
    },
    cutSets: () => minimal(critical()),
    /** What latent faults add to `check`. */
    latent() {
      const isEvident = (name: string) => !(get(name) as { latent?: boolean }).latent;
      const counts = (set: string[]) => set.length > 1 && set.filter(isEvident).length < 2;
      const latentSets = minimal(critical()).filter(counts);
      const { verdict: single } = this.check();
      const stateless =
        single === 'fails-without-fault'
          ? []
          : minimal(subsets(faults).filter((failed) => states(failed).length === 0)).filter(counts);
      let verdict = single;
      if (verdict === 'safe' && stateless.length > 0) verdict = 'inconsistent';
      if (['safe', 'inconsistent'].includes(verdict) && latentSets.length > 0)
        verdict = 'violated-after-latent';
      const latentFaults = [...new Set(latentSets.flat())].filter((name) => !isEvident(name)).sort();
      return { verdict, latentSets, latentFaults, stateless };
    },
    /** For fixed probabilities; `given` overrides some of them. */
    probability(given: Record<string, number> = {}) {
      const p = (name: string) => {
        const e = get(name);
        return (
          given[name] ?? ('probability' in e && e.probability?.model === 'fixed' ? e.probability.value : NaN)
        );
      };
      return critical().reduce(
        (sum, set) => sum + faults.reduce((all, f) => all * (set.includes(f) ? p(f) : 1 - p(f)), 1),
        0,
      );
    },
  };
}
