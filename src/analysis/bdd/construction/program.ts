import type { Meter } from '../budget';
import { reduceInPairs } from '../circuit/graph';
import type { Module } from '../circuit/modules';
import { FALSE, TERMINAL_LEVEL, TRUE } from '../kernel/diagram';

/**
 * A module as a list of two-input ANDs, arranged for one variable order. Slot 0 is the constant, the
 * next slots are the variables by level, and each instruction fills one more. Literals name slots.
 */
export interface AndProgram {
  readonly levels: number;
  /** Two literals for each instruction. */
  readonly operands: Int32Array;
  readonly outputs: readonly number[];
  /** The last instruction that reads each slot. It lies past the end for outputs. */
  readonly lastUse: Int32Array;
}

function instructionCount({ gates }: Module): number {
  return gates.reduce(
    (sum, { k, inputs: { length } }) => sum + (k === length ? k - 1 : 2 * k * (length - k + 1)),
    0,
  );
}

/** The operands and last uses, and the slots and milestones of whoever runs the program. */
export const programBytes = (module: Module): number => 24 * instructionCount(module);

export function writeProgram(module: Module, order: readonly number[], meter: Meter): AndProgram {
  meter.claim(programBytes(module));
  const levels = order.length;
  const operands = new Int32Array(2 * instructionCount(module));
  const lastUse = new Int32Array(1 + levels + operands.length / 2);
  const literals = new Int32Array(1 + levels + module.gates.length);
  const topLevels = new Int32Array(literals.length);
  order.forEach((variable, level) => {
    literals[1 + variable] = 2 * (1 + level);
    topLevels[1 + variable] = level;
  });
  const slotLiteral = (literal: number): number => literals[literal >> 1]! ^ (literal & 1);

  let written = 0;
  const and = (a: number, b: number): number => {
    operands[2 * written] = a;
    operands[2 * written + 1] = b;
    lastUse[a >> 1] = lastUse[b >> 1] = written;
    return 2 * (1 + levels + written++);
  };

  /** After each input, `reached[j]` says that j of those so far hold. Only counts that can still matter are kept. */
  function vote(k: number, inputs: readonly number[]): number {
    const reached = new Int32Array(k + 1).fill(FALSE);
    reached[0] = TRUE;
    inputs.forEach((input, i) => {
      for (let j = Math.min(k, i + 1); j >= Math.max(1, k - (inputs.length - 1 - i)); j--) {
        reached[j] = and(and(input, reached[j - 1]!) ^ 1, reached[j]! ^ 1) ^ 1;
      }
    });
    return reached[k]!;
  }

  module.gates.forEach(({ k, inputs }, gate) => {
    // From the bottom up, each input is set on top of what has been built, rather than woven under it.
    const deepestFirst = inputs.toSorted((a, b) => topLevels[b >> 1]! - topLevels[a >> 1]!);
    const slots = deepestFirst.map(slotLiteral);
    topLevels[1 + levels + gate] = topLevels[deepestFirst.at(-1)! >> 1] ?? TERMINAL_LEVEL;
    literals[1 + levels + gate] = k < inputs.length ? vote(k, slots) : reduceInPairs(slots, and);
  });
  const outputs = module.outputs.map(slotLiteral);
  for (const output of outputs) lastUse[output >> 1] = written;
  return { levels, operands, outputs, lastUse };
}
