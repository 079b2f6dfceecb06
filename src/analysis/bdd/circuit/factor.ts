import { negated, type BooleanGraph } from './graph';

/** (a ∨ x) ∧ (a ∨ y) becomes a ∨ (x ∧ y), and dually, where no other gate uses the two inner gates. */
export function factor(circuit: BooleanGraph): BooleanGraph {
  const { nodes } = circuit;
  const uses = circuit.countUses();
  const isClause = (input: number): boolean =>
    (input & 1) === 1 && uses[input >> 1] === 1 && nodes[input >> 1]!.kind === 'and';

  return circuit.rebuild((node, target, copy) => {
    const { inputs } = nodes[node]!;
    const clauses = inputs.filter(isClause);
    if (clauses.length < 2) return target.and(inputs.map(copy));

    const holders = new Map<number, number[]>();
    for (const clause of clauses) {
      for (const literal of nodes[clause >> 1]!.inputs) {
        if (uses[literal >> 1] === 1) continue;
        const known = holders.get(literal);
        if (known) known.push(clause);
        else holders.set(literal, [clause]);
      }
    }
    const replacements = new Map<number, number>();
    const commonestFirst = [...holders.values()].filter(({ length }) => length > 1);
    for (const candidates of commonestFirst.sort((a, b) => b.length - a.length)) {
      const group = candidates.filter((clause) => !replacements.has(clause));
      if (group.length < 2) continue;
      const members = group.map((clause) => nodes[clause >> 1]!.inputs);
      const common = members.reduce((shared, other) => {
        const kept = new Set(other);
        return shared.filter((literal) => kept.has(literal));
      });
      const taken = new Set(common);
      const rests = members.map((all) => target.and(all.filter((one) => !taken.has(one)).map(copy)));
      const factored = target.and([...common.map(copy), target.and(negated(rests)) ^ 1]) ^ 1;
      for (const clause of group) replacements.set(clause, factored);
    }
    return target.and(inputs.map((input) => replacements.get(input) ?? copy(input)));
  });
}
