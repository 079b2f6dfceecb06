// The first order of the variables. Sifting improves on it, but only once the diagrams exist.
import { sizeOf, type DccaQuestion, type StateVariable } from '../machine';
import { termsUnder, variablesIn, type MachineTerm } from '../terms';

export function bitCount(variable: StateVariable): number {
  return sizeOf(variable) === 1 ? 0 : (sizeOf(variable) - 1).toString(2).length;
}

/** Relating two integers that lie apart takes a node for each value, which is affordable up to this width. */
const NARROW_BITS = 7;

/** Groups wide integers that are compared or added, to have their bits interleaved. */
function groupsOf(variables: readonly StateVariable[], roots: readonly MachineTerm[]): StateVariable[][] {
  const groupOf = variables.map((variable) => [variable]);
  const numeric = ({ operator, operands }: MachineTerm): readonly MachineTerm[] =>
    operator === 'if' ? operands.slice(1) : ['+', '-', '*', '/', 'mod'].includes(operator) ? operands : [];
  const isWide = (variable: StateVariable): boolean => bitCount(variable) > NARROW_BITS;
  if (!variables.some(isWide)) return groupOf;
  for (const { operator, operands } of termsUnder(roots)) {
    if (operator !== '=' && operator !== '<') continue;
    const related = termsUnder(operands, numeric)
      .filter(
        (term) => (term.operator === 'now' || term.operator === 'next') && isWide(variables[term.value]!),
      )
      .map(({ value }) => groupOf[value]!);
    const merged = [...new Set(related)].flat();
    for (const { index } of merged) groupOf[index] = merged;
  }
  // Interleaving costs a carry for each member, so it does not pay for a group with more members than bits.
  return [...new Set(groupOf)].flatMap((group) => {
    const widest = Math.max(...group.map(bitCount));
    return group.length < widest || widest > 2 * NARROW_BITS ? [group] : group.map((variable) => [variable]);
  });
}

function spanOf(edges: readonly number[][], positions: readonly number[]): number {
  return edges.reduce((sum, edge) => {
    const at = edge.map((vertex) => positions[vertex]!);
    return sum + Math.max(...at) - Math.min(...at);
  }, 0);
}

/** Aloul, Markov and Sakallah, "FORCE": each vertex moves to the centre of its edges, the small ones pulling hardest. */
function force(
  edges: readonly number[][],
  start: readonly number[],
): { order: readonly number[]; span: number } {
  let best = { order: start, span: Infinity };
  let order = start;
  for (let round = 0; round < 30; round++) {
    const positions = order.map(() => 0);
    order.forEach((vertex, position) => (positions[vertex] = position));
    const span = spanOf(edges, positions);
    if (span < best.span) best = { order, span };
    const weights = positions.map(() => 1e-3);
    const pulls = positions.map((position) => 1e-3 * position);
    for (const edge of edges) {
      const centre = edge.reduce((sum, vertex) => sum + positions[vertex]!, 0) / edge.length;
      for (const vertex of edge) {
        pulls[vertex]! += centre / edge.length;
        weights[vertex]! += 1 / edge.length;
      }
    }
    order = order.toSorted((a, b) => pulls[a]! / weights[a]! - pulls[b]! / weights[b]!);
  }
  return best;
}

/** The variables in the order in which a walk from the roots meets them. */
function walkOrder(roots: readonly MachineTerm[]): number[] {
  const met: number[] = [];
  const seen = new Set<MachineTerm>();
  const stack = roots.toReversed();
  for (let term = stack.pop(); term; term = stack.pop()) {
    if (seen.has(term)) continue;
    seen.add(term);
    if (term.operator === 'now' || term.operator === 'next') met.push(term.value);
    for (const operand of term.operands.toReversed()) stack.push(operand);
  }
  return met;
}

/** Groups of variables, from the top of the diagrams down, with those that constrain each other close together. */
export function orderVariables({ machine, hazard, faults }: DccaQuestion): StateVariable[][] {
  const roots = [hazard, ...machine.constraints, ...faults].map(({ holds }) => holds);
  const groups = groupsOf(machine.variables, roots);
  const vertexOf = new Map(groups.flatMap((group, vertex) => group.map(({ index }) => [index, vertex])));
  const verticesOf = (indices: readonly number[]): number[] => [
    ...new Set(indices.map((index) => vertexOf.get(index)!)),
  ];
  const pieces = termsUnder(roots, (term) =>
    term.operator === 'and' || term === hazard.holds ? term.operands : [],
  );
  const edges = pieces.map((piece) => verticesOf(variablesIn([piece]))).filter((edge) => edge.length > 1);
  const declared = machine.variables.map(({ index }) => index);
  const [first, second] = [declared, [...walkOrder(roots), ...declared]].map((start) =>
    force(edges, verticesOf(start)),
  );
  return (second!.span < first!.span ? second! : first!).order.map((vertex) => groups[vertex]!);
}
