import { InputError } from '../../../model/errors';
import { codeOf, sizeOf, valueAt, type DccaQuestion, type State, type StateVariable } from '../machine';
import { termsUnder, variablesIn, type MachineTerm } from '../terms';
import { BitArithmetic, constantBits, widthOf, type Bits } from './bits';
import { BddManager, type Tuning } from './manager';
import { FALSE, TRUE, type Bdd } from './nodes';
import { bitCount, orderVariables } from './order';

/** Operations recurse once for each bit in each of two states, and must fit a worker's stack. */
const MAX_BITS = 1500;

/** The machine's variables as bits, its terms as diagrams, and a frozen bit that permits each fault. */
export class Encoding {
  readonly diagrams: BddManager;
  readonly variables: readonly StateVariable[];
  /** For each variable, its bits in the present state, from the least significant. */
  readonly bits: number[][];
  readonly permits: number[];
  private readonly isPermit: Uint8Array;
  private readonly circuits: BitArithmetic;

  constructor(question: DccaQuestion, tuning?: Tuning) {
    const { machine, faults } = question;
    this.variables = machine.variables;
    const total = this.variables.reduce((sum, variable) => sum + bitCount(variable), faults.length);
    if (total > MAX_BITS) {
      throw new InputError(
        `The state and the faults take ${total} bits, and the search handles ${MAX_BITS} at most.`,
      );
    }
    this.bits = this.variables.map(() => []);
    this.permits = faults.map(() => -1);
    const read = faults.map(({ holds }) => variablesIn([holds]));
    const blocks: number[][] = [];
    let count = 0;
    // The last, empty group takes the permits of faults that are constant.
    for (const group of [...orderVariables(question), []]) {
      const first = count;
      read.forEach((indices, fault) => {
        if (this.permits[fault]! >= 0) return;
        if (group.length === 0 || group.some(({ index }) => indices.includes(index)))
          this.permits[fault] = 2 * count++;
      });
      for (let place = Math.max(0, ...group.map(bitCount)) - 1; place >= 0; place--) {
        for (const variable of group)
          if (place < bitCount(variable)) this.bits[variable.index]!.unshift(2 * count++);
      }
      if (count > first) blocks.push(Array.from({ length: 2 * (count - first) }, (_, i) => 2 * first + i));
    }
    this.isPermit = new Uint8Array(2 * count);
    for (const permit of this.permits) this.isPermit[permit] = 1;
    this.diagrams = new BddManager(blocks, tuning);
    this.circuits = new BitArithmetic(this.diagrams);
  }

  bitsOf(variables: readonly StateVariable[], time: 0 | 1 = 0): number[] {
    return variables.flatMap(({ index }) => this.bits[index]!.map((bit) => bit + time));
  }

  moveTo(time: 0 | 1, states: Bdd): Bdd {
    return this.diagrams.rename(states, time, this.isPermit);
  }

  private code(variable: StateVariable, time: 0 | 1): Bits {
    return [...this.bitsOf([variable], time).map((bit) => this.diagrams.variable(bit)), FALSE];
  }

  /** Rules out the patterns of bits that stand for no value. */
  inRange(variable: StateVariable): Bdd {
    return this.circuits.less(this.code(variable, 0), constantBits(sizeOf(variable)));
  }

  /** The states in which `variables` are as in `state`. */
  valuesOf(state: State, variables: readonly StateVariable[], time: 0 | 1 = 0): Bdd {
    const ones = this.onesOf(state, variables);
    return this.diagrams.cube(this.bitsOf(variables, time), (bit) => ones.has(bit - time));
  }

  private onesOf(state: State, variables: readonly StateVariable[]): Set<number> {
    return new Set(
      variables.flatMap((variable) => {
        const code = codeOf(variable, state[variable.index]!);
        return this.bits[variable.index]!.filter((_, place) => Math.floor(code / 2 ** place) % 2);
      }),
    );
  }

  /** One of the states, which must be in range. Where there is a choice, it is like `neighbour`. */
  pick(states: Bdd, neighbour?: State): State {
    const { nodes } = this.diagrams;
    if (states === FALSE) throw new Error('There is no state to pick.');
    const ones = neighbour ? this.onesOf(neighbour, this.variables) : new Set<number>();
    for (let node = states; node !== TRUE;) {
      const bit = nodes.variable(node);
      const high = nodes.low(node) === FALSE || (ones.has(bit) && nodes.high(node) !== FALSE);
      if (high) ones.add(bit);
      else ones.delete(bit);
      node = high ? nodes.high(node) : nodes.low(node);
    }
    return this.variables.map((variable) =>
      valueAt(
        variable,
        this.bits[variable.index]!.reduce((code, bit, place) => code + (ones.has(bit) ? 2 ** place : 0), 0),
      ),
    );
  }

  private read(variable: StateVariable, time: 0 | 1): Bits {
    const { circuits } = this;
    const code = this.code(variable, time);
    const { low, high, values } = variable;
    if (!values) return circuits.arithmetic('+', code, constantBits(low), widthOf(low, high));
    // Halving the list of values by one bit after another takes linear time.
    let choices = values.map(constantBits);
    for (const bit of code.slice(0, -1)) {
      choices = choices.flatMap((even, i, all) =>
        i % 2 ? [] : [circuits.if(bit, all[i + 1] ?? even, even)],
      );
    }
    return choices[0]!;
  }

  private combine(term: MachineTerm, operands: readonly Bits[]): Bits {
    const { diagrams, circuits } = this;
    const [a, b, c] = operands as [Bits, Bits, Bits];
    switch (term.operator) {
      case 'constant':
        return constantBits(term.value);
      case 'failure':
        return [TRUE, FALSE];
      case 'now':
      case 'next':
        return this.read(this.variables[term.value]!, term.operator === 'now' ? 0 : 1);
      case 'not':
        return [diagrams.not(a[0]!), FALSE];
      case 'and':
      case 'or': {
        const { operator } = term;
        const join = (all: Bdd, [one]: Bits): Bdd => {
          diagrams.tidy(all);
          return diagrams[operator](all, one!);
        };
        // From the bottom up, each operand is put on top of what is built, which need not be walked again.
        const rising = operands.toSorted(([f], [g]) => diagrams.nodes.level(g!) - diagrams.nodes.level(f!));
        return [rising.reduce(join, operator === 'and' ? TRUE : FALSE), FALSE];
      }
      case 'if':
        return circuits.if(a[0]!, b, c);
      case '=':
        return [circuits.equal(a, b), FALSE];
      case '<':
        return [circuits.less(a, b), FALSE];
      default: {
        const bits = circuits.arithmetic(term.operator, a, b, widthOf(term.low, term.high));
        return term.low < 0 ? bits : [...bits.slice(0, widthOf(0, term.high) - 1), FALSE];
      }
    }
  }

  /** A diagram for each Boolean term, right in every state that is in range, and kept for good. */
  compile(roots: readonly MachineTerm[]): Map<MachineTerm, Bdd> {
    const { diagrams } = this;
    const terms = termsUnder(roots);
    const lastUse = new Map(
      terms.flatMap((term) => term.operands.map((operand) => [operand, term] as const)),
    );
    for (const root of roots) lastUse.delete(root);
    const values = new Map<MachineTerm, Bits>();
    diagrams.holding(
      () => [...values.values()].flat(),
      () => {
        for (const term of terms) {
          values.set(
            term,
            this.combine(
              term,
              term.operands.map((operand) => values.get(operand)!),
            ),
          );
          for (const operand of term.operands) if (lastUse.get(operand) === term) values.delete(operand);
          diagrams.tidy();
        }
      },
    );
    return new Map(roots.map((root) => [root, diagrams.keep(values.get(root)![0]!)]));
  }
}
