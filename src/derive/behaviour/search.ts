// DCCA (Ortmeier, Reif and Schellhorn) as one symbolic search over states and sets of permitted faults together.
// Sets are taken in rising size, and supersets of critical ones are pruned, as in Bozzano, Cimatti, Griggio and
// Mattarei, "Efficient anytime techniques for model-based safety analysis".
import { InputError } from '../../model/errors';
import type { DccaQuestion } from './machine';
import { nothingProved } from './result';
import { questionOf, readSmv } from './smv/read';
import { explore } from './symbolic/explore';
import { largestOutside, listSets, setsOfSize, supersetsOf } from './symbolic/faultSets';
import type { Tuning } from './symbolic/manager';
import { FALSE, OutOfNodes, TRUE, type Bdd } from './symbolic/nodes';
import { SymbolicSystem } from './symbolic/system';
import type { Dcca, DccaProgress, DccaRequest } from './types';
import { vacuityWarnings } from './vacuity';
import { runErrorOf } from './witness';

const MAX_SETS = 250_000;
/** Each size up to this has a search of its own. Larger sets are rare, and share one. */
const SIZES_APART = 3;

export interface SearchOptions extends Tuning {
  readonly maxSets?: number;
  readonly onProgress?: (progress: DccaProgress) => void;
}

class TooManySets extends Error {}
class RunFails extends Error {}

function bySizeThenMembers(a: readonly number[], b: readonly number[]): number {
  const differing = a.findIndex((member, i) => member !== b[i]);
  return a.length - b.length || a[differing]! - b[differing]!;
}

class Search {
  private sets: number[][] = [];
  /** The sets listed so far, and their supersets. */
  private critical = FALSE;
  private activity = 'Encoding the model';

  constructor(
    public result: Dcca,
    private readonly options: SearchOptions,
  ) {
    this.publish({});
  }

  private publish(changes: Partial<Dcca>): void {
    this.result = { ...this.result, ...changes };
    this.options.onProgress?.({ activity: this.activity, result: this.result });
  }

  private visit(system: SymbolicSystem, task: string, frontier: Bdd, step: number): void {
    if (system.meet(frontier, system.failing.sources)) throw new RunFails();
    this.activity = `${task}, step ${step}`;
    this.options.onProgress?.({ activity: this.activity });
  }

  /** The sets are of one size, and all smaller critical sets are listed, so they are minimal. */
  private list(system: SymbolicSystem, sets: Bdd): void {
    const room = (this.options.maxSets ?? MAX_SETS) - this.sets.length;
    const found = listSets(system, sets, room + 1);
    this.sets = this.sets.concat(found.slice(0, room)).sort(bySizeThenMembers);
    this.critical = system.diagrams.or(this.critical, supersetsOf(system, sets));
    this.publish({ criticalSets: this.sets.map((set) => set.map((fault) => this.result.faults[fault]!)) });
    if (found.length > room) throw new TooManySets();
  }

  private searchSizes(system: SymbolicSystem, least: number, most: number): void {
    const { diagrams, encoding } = system;
    const stateBits = diagrams.keep(diagrams.cube(encoding.bitsOf(encoding.variables)));
    const task = most === 0 ? 'Without faults' : `Sets of ${least}${most > least ? ' or more' : ''}`;
    let found = FALSE;
    diagrams.holding(
      () => [found, this.critical],
      () =>
        explore(
          system,
          system.relation,
          diagrams.without(setsOfSize(system, least, most), this.critical),
          (frontier, step) => {
            this.visit(system, task, frontier, step);
            const arrived = diagrams.product(frontier, system.hazard, stateBits);
            if (arrived === FALSE) return FALSE;
            if (least === most) this.list(system, arrived);
            else found = diagrams.or(found, arrived);
            return supersetsOf(system, arrived);
          },
        ),
    );
    for (let size = least; found !== FALSE; size++) {
      this.list(system, diagrams.and(found, setsOfSize(system, size, size)));
      this.publish({ completeToSize: size });
      found = diagrams.without(found, this.critical);
    }
    this.publish({ completeToSize: most });
  }

  /** More faults only allow more runs, so it is enough to try the largest sets that are not yet critical. */
  private hasMoreSets(system: SymbolicSystem): boolean {
    let arrived = false;
    system.diagrams.holding(
      () => [this.critical],
      () =>
        explore(system, system.relation, largestOutside(system, this.critical), (frontier, step) => {
          this.visit(system, 'Ruling out larger sets', frontier, step);
          arrived = system.meet(frontier, system.hazard);
          return arrived ? TRUE : FALSE;
        }),
    );
    return arrived;
  }

  private searchAllSizes(system: SymbolicSystem): void {
    const count = system.faults.length;
    let foundWhenAsked = -1;
    while (this.result.completeToSize < count) {
      const least = this.result.completeToSize + 1;
      // The small sizes come first, since they are cheap and matter most if the search is stopped.
      if (least >= SIZES_APART && this.sets.length > foundWhenAsked) {
        foundWhenAsked = this.sets.length;
        if (!this.hasMoreSets(system)) return this.publish({ completeToSize: count });
      }
      this.searchSizes(system, least, least > SIZES_APART ? count : least);
    }
  }

  run(question: DccaQuestion): void {
    const system = new SymbolicSystem(question, this.options);
    try {
      if (system.failing.initial !== FALSE) throw new RunFails();
      this.searchAllSizes(system);
      const active = new Set(this.result.criticalSets.flat());
      const warnings = vacuityWarnings(system, active, (frontier, step) =>
        this.visit(system, 'Checking the model', frontier, step),
      );
      this.result = { ...this.result, warnings, complete: true, contradictory: system.initial === FALSE };
    } catch (error) {
      if (!(error instanceof RunFails)) throw error;
      this.publish({ criticalSets: [], completeToSize: -1 });
      this.result = { ...this.result, error: runErrorOf(system) };
    }
  }
}

/** Finds all minimal critical sets, for runs of any length. Throws `InputError` for a model that cannot be read. */
export function findCriticalSets(request: DccaRequest, options: SearchOptions = {}): Dcca {
  const smv = readSmv(request.source, request.file);
  const question = questionOf(smv, request);
  const faults = question.faults.map(({ name }) => name);
  const search = new Search(
    { ...nothingProved(question.hazard.name, faults), notices: smv.notices },
    options,
  );
  try {
    search.run(question);
    return search.result;
  } catch (error) {
    if (error instanceof TooManySets) return { ...search.result, stopped: 'too-many-sets' };
    // A typed array that cannot be allocated is a RangeError.
    if (error instanceof OutOfNodes || error instanceof RangeError)
      return { ...search.result, stopped: 'memory' };
    if (error instanceof InputError)
      throw new InputError(error.reason, { file: request.file, ...error.place });
    throw error;
  }
}
