import { InputError } from '../../../model/errors';
import {
  extract,
  FALSE,
  highOf,
  levelOf,
  lowOf,
  sizeOf,
  TRUE,
  type DecisionDiagram,
} from '../kernel/diagram';
import { describeMissing, type Valuation } from '../probability/valuation';
import type { Budget, CutSet, CutSets, CutSetSort, OrderCount, Truncation } from '../types';
import { surprise, surpriseLimit } from './costs';
import { countByLevel, countByOrder } from './count';
import { Ranking } from './ranking';
import { sampleRanks } from './sample';
import { minCutUpperBound, sumOfProducts } from './sums';

/** Cut sets as a ZBDD with one root. `names` gives the fault at each level. */
export class ZbddCutSets implements CutSets {
  private orders?: readonly OrderCount[];
  private used?: { probabilities: Float64Array; missing: string[] };
  private readonly rankings = new Map<CutSetSort, { ranking: Ranking; scale: number }>();

  constructor(
    private readonly diagram: DecisionDiagram,
    private readonly names: readonly string[],
    private readonly valuation: Valuation,
    private readonly budget: Budget,
  ) {}

  get byOrder(): readonly OrderCount[] {
    return (this.orders ??= countByOrder(this.diagram));
  }

  get count(): bigint {
    return this.byOrder.reduce((sum, { count }) => sum + count, 0n);
  }

  get missing(): readonly string[] {
    return this.values().missing;
  }

  /** The faults that are in any of the sets. */
  get faults(): string[] {
    return [...this.levels()].map((level) => this.names[level]!);
  }

  page(offset: bigint | number, limit: number, sort: CutSetSort = 'order'): CutSet[] {
    const sets: CutSet[] = [];
    const { ranking } = this.ranked(sort);
    if (limit <= 0) return sets;
    for (const levels of ranking.from(BigInt(offset))) if (sets.push(this.cutSet(levels)) >= limit) break;
    return sets;
  }

  *stream(sort: CutSetSort = 'order'): Generator<CutSet> {
    for (const levels of this.ranked(sort).ranking.from(0n)) yield this.cutSet(levels);
  }

  sample(size: number, seed?: number): CutSet[] {
    return sampleRanks(this.count, size, seed).flatMap((rank) => this.page(rank, 1));
  }

  has(events: readonly string[]): boolean {
    const { nodes, roots } = this.diagram;
    const wanted = new Set(events);
    let edge = roots[0]!;
    while (edge > TRUE) {
      edge = wanted.delete(this.names[levelOf(nodes, edge)]!) ? highOf(nodes, edge) : lowOf(nodes, edge);
    }
    return edge === TRUE && wanted.size === 0;
  }

  containing(event: string): ZbddCutSets {
    const { nodes, roots } = this.diagram;
    // The filtered nodes are written after a copy of the originals, which they point into.
    let size = sizeOf(nodes);
    const filtered = new Int32Array(2 * size);
    const both = new Int32Array(8 * size);
    both.set(nodes);
    for (let edge = 2; edge < filtered.length; edge += 2) {
      const level = levelOf(nodes, edge);
      const found = this.names[level] === event;
      const low = found ? FALSE : filtered[lowOf(nodes, edge)]!;
      const high = found ? highOf(nodes, edge) : filtered[highOf(nodes, edge)]!;
      if (high !== FALSE) both.set([level, low, high], 4 * size);
      filtered[edge] = high === FALSE ? low : 2 * size++;
    }
    return this.subfamily(extract(both, size, [filtered[roots[0]!]!]));
  }

  withAtMostOneOutside(events: ReadonlySet<string>): ZbddCutSets {
    const costs = Float64Array.from(this.names, (name) => Number(!events.has(name)));
    return this.subfamily(new Ranking(this.diagram, costs, this.budget).within(1));
  }

  countByEvent(): Map<string, bigint> {
    return new Map([...countByLevel(this.diagram)].map(([level, count]) => [this.names[level]!, count]));
  }

  truncate({ maxOrder, cutOff }: Truncation): ZbddCutSets {
    if ([maxOrder, cutOff].some(Number.isNaN)) throw new InputError('An order or cut-off must be a number.');
    if (maxOrder !== undefined) {
      return this.subfamily(this.ranked('order').ranking.within(maxOrder)).truncate({ cutOff });
    }
    if (!cutOff) return this;
    const { ranking, scale } = this.ranked('probability');
    return this.subfamily(ranking.within(Math.floor(surpriseLimit(cutOff) * scale)));
  }

  rareEvent(): number | undefined {
    const { probabilities, missing } = this.values();
    return missing.length > 0 ? undefined : sumOfProducts(this.diagram, probabilities);
  }

  minCutUpperBound(): number | undefined {
    const { probabilities, missing } = this.values();
    return missing.length > 0
      ? undefined
      : minCutUpperBound(this.diagram, probabilities, this.stream('probability'));
  }

  revalue(valuation: Valuation): ZbddCutSets {
    const family = new ZbddCutSets(this.diagram, this.names, valuation, this.budget);
    family.orders = this.orders;
    return family;
  }

  private subfamily(diagram: DecisionDiagram): ZbddCutSets {
    return new ZbddCutSets(diagram, this.names, this.valuation, this.budget);
  }

  private levels(): Set<number> {
    const { nodes } = this.diagram;
    const levels = new Set<number>();
    for (let edge = 2; edge < 2 * sizeOf(nodes); edge += 2) levels.add(levelOf(nodes, edge));
    return levels;
  }

  /** The probability at each level that the diagram uses, and 1 at the others. */
  private values(): { probabilities: Float64Array; missing: string[] } {
    if (this.used) return this.used;
    const levels = this.levels();
    const probabilities = Float64Array.from(this.names, (name, level) =>
      levels.has(level) ? this.valuation(name) : 1,
    );
    const missing = this.names.filter((_, level) => Number.isNaN(probabilities[level])).sort();
    return (this.used = { probabilities, missing });
  }

  private ranked(sort: CutSetSort): { ranking: Ranking; scale: number } {
    let ranked = this.rankings.get(sort);
    if (!ranked) {
      const { costs, scale } =
        sort === 'order'
          ? { costs: new Float64Array(this.names.length).fill(1), scale: 1 }
          : this.surprises();
      ranked = { ranking: new Ranking(this.diagram, costs, this.budget), scale };
      this.rankings.set(sort, ranked);
    }
    return ranked;
  }

  /** Scaled to whole numbers whose sums are exact, so that sets of the same probabilities tie exactly. */
  private surprises(): { costs: Float64Array; scale: number } {
    const { probabilities, missing } = this.values();
    if (missing.length > 0) throw new InputError(describeMissing(missing));
    const { nodes, roots } = this.diagram;
    const surprises = probabilities.map(surprise);
    const dearest = new Float64Array(2 * sizeOf(nodes));
    for (let edge = 2; edge < dearest.length; edge += 2) {
      const viaHigh = dearest[highOf(nodes, edge)]! + surprises[levelOf(nodes, edge)]!;
      dearest[edge] = Math.max(dearest[lowOf(nodes, edge)]!, viaHigh);
    }
    const scale = 2 ** 50 / Math.max(1024, dearest[roots[0]!]!);
    return { costs: surprises.map((cost) => Math.round(cost * scale)), scale };
  }

  private cutSet(levels: readonly number[]): CutSet {
    const { probabilities } = this.values();
    const events = levels.map((level) => this.names[level]!).sort();
    // Multiplying in a fixed order gives sets that tie the very same number.
    const factors = levels.map((level) => probabilities[level]!).sort((a, b) => a - b);
    const probability = factors.reduce((product, factor) => product * factor, 1);
    return Number.isNaN(probability) ? { events } : { events, probability };
  }
}
