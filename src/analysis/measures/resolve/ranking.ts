import { outrankedBy } from '../../../model/measures/ranking';
import type { Model } from '../../../model/types';

/** A priority between two measures, which the search knows by their places in the model's list. */
export type Edge = readonly [winner: number, loser: number];

/** One measure's part in one conflict. All that a ranking decides is whether the measure is spared there. */
export interface Stake {
  readonly id: number;
  readonly measure: number;
  readonly rivals: readonly number[];
  readonly rivalBits: bigint;
}

export interface Sparing {
  /** Whether the measure outranks one of its rivals. */
  spares(stake: Stake): boolean;
}

export function bitsOf(measures: readonly number[]): bigint {
  return measures.reduce((bits, measure) => bits | (1n << BigInt(measure)), 0n);
}

/** Who outranks whom, directly or through others. */
export class Ranking implements Sparing {
  private constructor(private readonly below: readonly bigint[]) {}

  static of(model: Model): Ranking {
    const { measures = [] } = model;
    const places = new Map(measures.map(({ name }, at) => [name, at]));
    return new Ranking(
      measures.map(({ name }) => bitsOf([...outrankedBy(model, name)].map((other) => places.get(other)!))),
    );
  }

  outranks(winner: number, loser: number): boolean {
    return (this.below[winner]! & bitsOf([loser])) !== 0n;
  }

  spares({ measure, rivalBits }: Stake): boolean {
    return (this.below[measure]! & rivalBits) !== 0n;
  }

  with(edges: readonly Edge[]): Ranking {
    let { below } = this;
    for (const [winner, loser] of edges) {
      const [won, gained] = [bitsOf([winner]), below[loser]! | bitsOf([loser])];
      below = below.map((bits, at) => (at === winner || bits & won ? bits | gained : bits));
    }
    return new Ranking(below);
  }
}
