type Sets = readonly (readonly string[])[];

/** A fault, or a gate that holds when `k` of its inputs do. */
export type Formula = string | { readonly k: number; readonly inputs: readonly Formula[] };

function gate(all: boolean, operands: readonly Formula[]): Formula {
  const inputs = operands.flatMap((operand) =>
    typeof operand !== 'string' && operand.k === (all ? operand.inputs.length : 1)
      ? operand.inputs
      : [operand],
  );
  return inputs.length === 1 ? inputs[0]! : { k: all ? inputs.length : 1, inputs };
}

function frequencies(sets: Sets): Map<string, number> {
  const counts = new Map<string, number>();
  for (const set of sets) for (const fault of set) counts.set(fault, (counts.get(fault) ?? 0) + 1);
  return counts;
}

/** Families that share no fault. */
function components(sets: Sets): Sets[] {
  const leaders = new Map<string, string>();
  const leaderOf = (fault: string): string => {
    let leader = fault;
    while (leaders.has(leader)) leader = leaders.get(leader)!;
    return leader;
  };
  for (const set of sets) {
    for (const fault of set)
      if (leaderOf(fault) !== leaderOf(set[0]!)) leaders.set(leaderOf(fault), leaderOf(set[0]!));
  }
  const families = new Map<string, (readonly string[])[]>();
  for (const set of sets) {
    const leader = leaderOf(set[0]!);
    if (!families.has(leader)) families.set(leader, []);
    families.get(leader)!.push(set);
  }
  return [...families.values()];
}

/** A k-of-n gate, if the sets are all the ways to choose k of their n faults. */
function asVote(sets: Sets, faults: readonly string[]): Formula | undefined {
  const k = sets[0]!.length;
  let ways = 1;
  for (let i = 1; i <= k; i++) ways = (ways * (faults.length - k + i)) / i;
  if (ways !== sets.length || sets.some(({ length }) => length !== k)) return undefined;
  return faults.length === 1 ? faults[0] : { k, inputs: faults };
}

/** Takes out the commonest fault, along with those that can stand in its place. */
function takeCommonest(sets: Sets, counts: ReadonlyMap<string, number>): { term: Formula; rest: Sets } {
  const [commonest, most] = [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best));
  const quotientOf = (fault: string): Sets =>
    sets.filter((set) => set.includes(fault)).map((set) => set.filter((other) => other !== fault));
  const keyOf = (set: readonly string[]): string => JSON.stringify(set.toSorted());
  const quotient = quotientOf(commonest);
  const keys = new Set(quotient.map(keyOf));
  const alike = [...counts.keys()].filter(
    (fault) => counts.get(fault) === most && quotientOf(fault).every((set) => keys.has(keyOf(set))),
  );
  return {
    term: gate(true, [gate(false, alike), factor(quotient)]),
    rest: sets.filter((set) => !alike.some((fault) => set.includes(fault))),
  };
}

/** A formula with exactly these minimal sets, of which there is at least one and none is empty. */
export function factor(sets: Sets): Formula {
  const terms: Formula[] = [];
  const waiting = components(sets);
  for (let family = waiting.shift(); family; family = waiting.shift()) {
    const counts = frequencies(family);
    const vote = asVote(family, [...counts.keys()]);
    const { term, rest } = vote === undefined ? takeCommonest(family, counts) : { term: vote, rest: [] };
    terms.push(term);
    waiting.unshift(...components(rest));
  }
  return gate(false, terms);
}
