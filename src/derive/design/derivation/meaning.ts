import { InputError } from '../../../model/errors';
import { faultsOf } from '../language/system';
import type { InstanceFault } from '../language/types';
import { LIMITS, spellLimit } from '../limits';
import { lowerPoint, minimalPoints, pointWithin, type GroupCounts } from '../logic/minimal';
import type { Prover } from '../logic/prover';
import type { Term } from '../logic/terms';
import { behaviourOf, type Scenario } from './scenario';

/** The definition of a critical set, put to Z3 as it stands. It knows nothing of trees. */
export class CriticalSetDefinition {
  private readonly faults: readonly InstanceFault[];
  private readonly groups: readonly Term[][];

  /** The prover must hold the scenario's background. It is given the behaviour of every part. */
  constructor(
    private readonly scenario: Scenario,
    private readonly prover: Prover,
  ) {
    const { terms, analysis } = scenario;
    this.faults = faultsOf(analysis.system);
    this.groups = this.faults.map(({ variable }) => [variable]);
    prover.assert(analysis.system.leaves.map((leaf) => behaviourOf(terms, leaf)));
  }

  /** Whether the condition can hold with these faults, or with any if none are named. */
  allows(condition: Term, set?: ReadonlySet<Term>): boolean {
    const absent = this.faults.filter(({ variable }) => set && !set.has(variable));
    return this.prover.possible([
      condition,
      ...absent.map(({ variable }) => this.scenario.terms.not(variable)),
    ]);
  }

  /** A minimal critical set within this one, if it is critical. */
  criticalWithin(set: ReadonlySet<Term>): Term[] | undefined {
    const {
      prover,
      groups,
      scenario: { terms, analysis },
    } = this;
    return prover.scoped(() => {
      prover.assert([analysis.failure.term]);
      const point = pointWithin(
        terms,
        prover,
        groups,
        this.faults.map(({ variable }) => Number(set.has(variable))),
      );
      return point && this.faultsAt(lowerPoint(terms, prover, groups, point)).map(({ variable }) => variable);
    });
  }

  /** Smallest first, then in the order of the parts. */
  minimalCriticalSets(): InstanceFault[][] {
    const { terms, analysis } = this.scenario;
    // In a minimal set every fault shows, and saying so lets Z3 start from small sets.
    const shows = analysis.system.leaves.flatMap(({ normal, faults }) =>
      faults.map(({ variable, mode }) => terms.implies(variable, terms.and([mode.term, terms.not(normal)]))),
    );
    const condition = terms.and([analysis.failure.term, ...shows]);
    const points =
      minimalPoints(terms, this.prover, condition, this.groups, LIMITS.criticalSets) ??
      refuseTooManySets(this.scenario);
    return points
      .sort((a, b) => {
        const first = a.findIndex((count, i) => count !== b[i]);
        return b[first]! - a[first]!;
      })
      .map((point) => this.faultsAt(point))
      .sort((a, b) => a.length - b.length);
  }

  private faultsAt(point: GroupCounts): InstanceFault[] {
    return this.faults.filter((_, i) => point[i]);
  }
}

/** The design has no mistake, but the derivation cannot be finished. */
export class TooManySets extends InputError {}

export function refuseTooManySets({ analysis }: Scenario): never {
  const limit = spellLimit('criticalSets');
  throw new TooManySets(
    `The critical sets of ${analysis.name} have to be taken one by one, and there are more than ${limit}. Analyse a smaller part of the design.`,
    analysis.at,
  );
}
