import { eventNamed } from '../model/model';
import type { Model } from '../model/types';
import type { TreeDiagram } from './diagram';
import { boundsOf, boxHeightOf, COLUMN, COLUMN_GAP, ROW_GAP, rowHeight } from './geometry';
import { layOut, layOutWrapped, wrappedCount } from './layout';
import { branchesOf, unroll, type Branches, type Occurrence, type DiagramScope } from './occurrences';

export interface PagePlan extends Pick<TreeDiagram, 'occurrences'> {
  /** From 1. */
  readonly number: number;
  /** Absent on a page of loose events. */
  readonly top?: string;
  /** Which inputs of the top are here, counted from 1, where they take several pages. */
  readonly inputs?: { readonly first: number; readonly last: number; readonly of: number };
  /** The page that has the top's further inputs. */
  readonly continuedOn?: number;
}

interface Pagination {
  readonly pages: readonly PagePlan[];
  /** The page on which each gate is drawn in full. */
  readonly pageOf: ReadonlyMap<string, number>;
}

/** Fills pages from the top down. A gate that does not fit becomes a transfer to a page of its own. */
class Paginator {
  readonly pages: PagePlan[] = [];
  readonly pageOf = new Map<string, number>();
  /** The top of each page so far, and the range of its inputs that the page shows. */
  private readonly starts: { top: string; from: number; to: number }[] = [];
  private readonly columns: number;

  constructor(
    private readonly model: Model,
    private readonly under: Branches['under'],
    private readonly width: number,
    private readonly height: number,
  ) {
    this.columns = Math.max(2, Math.floor((width + COLUMN_GAP) / COLUMN));
  }

  addTree(top: string): void {
    this.reserve(top);
    while (this.pages.length < this.starts.length) this.fill(this.pages.length + 1);
  }

  /** In rows, since they have no gate to hang from. */
  addLoose(names: readonly string[]): void {
    let occurrences: Occurrence[] = [];
    let y = 0;
    const turn = (): void => {
      if (occurrences.length > 0) this.pages.push({ number: this.pages.length + 1, occurrences });
      [occurrences, y] = [[], 0];
    };
    for (let from = 0; from < names.length; from += this.columns) {
      const row = unroll(this.model, names.slice(from, from + this.columns), () => []);
      layOut(row);
      const { bottom } = boundsOf(row);
      if (y + bottom > this.height) turn();
      row.forEach((occurrence, i) => occurrences.push(Object.assign(occurrence, { x: i * COLUMN, y })));
      y += bottom + 28;
    }
    turn();
  }

  private childrenOf(name: string): readonly string[] {
    const children = this.under(name);
    return children === 'working' ? [] : children;
  }

  /** A gate with more inputs than a page holds gets a run of pages, each ending in a transfer to the next. */
  private reserve(top: string): void {
    this.pageOf.set(top, this.starts.length + 1);
    const inputs = this.childrenOf(top);
    const tallest = [top, ...inputs].reduce(
      (height, name) => Math.max(height, boxHeightOf(eventNamed(this.model, name))),
      0,
    );
    const rows = Math.floor((this.height + ROW_GAP) / rowHeight(tallest)) - 1;
    const room = Math.max(1, rows) * this.columns;
    let from = 0;
    for (; inputs.length - from > room; from += room - 1)
      this.starts.push({ top, from, to: from + room - 1 });
    this.starts.push({ top, from, to: inputs.length });
  }

  private fill(number: number): void {
    const { top, from, to } = this.starts[number - 1]!;
    const all = this.childrenOf(top);
    const continues = to < all.length;
    const shown = all.slice(from, to);
    const wrapped = new Set(shown.slice(0, wrappedCount(shown.length + (continues ? 1 : 0), this.columns)));
    const homes = new Map<string, string>();
    const draw = (): Occurrence[] => {
      const occurrences = unroll(this.model, [top], ({ name }, parent) => {
        if (parent === undefined) return continues ? [...shown, top] : shown;
        if (name === parent) return 'continued';
        const children = this.under(name);
        return children === 'working' || children.length === 0 || homes.get(name) === parent
          ? children
          : 'transfer';
      });
      layOutWrapped(occurrences, this.columns);
      return occurrences;
    };
    const candidates = shown.map((name) => ({ name, parent: top }));
    for (const { name, parent } of candidates) {
      const children = this.childrenOf(name);
      if (children.length === 0 || this.pageOf.has(name)) continue;
      homes.set(name, parent);
      if (!wrapped.has(name) && children.length <= this.columns && this.fits(draw())) {
        this.pageOf.set(name, number);
        for (const child of children) candidates.push({ name: child, parent: name });
      } else {
        homes.delete(name);
        this.reserve(name);
      }
    }
    this.pages.push({
      number,
      top,
      occurrences: draw(),
      inputs: shown.length < all.length ? { first: from + 1, last: to, of: all.length } : undefined,
      continuedOn: continues ? number + 1 : undefined,
    });
  }

  private fits(occurrences: readonly Occurrence[]): boolean {
    const { left, top, right, bottom } = boundsOf(occurrences);
    return right - left <= this.width && bottom - top <= this.height;
  }
}

/** Splits a scope into pages whose boxes and symbols lie within `width` by `height`. */
export function paginate(model: Model, scope: DiagramScope, width: number, height: number): Pagination {
  const { tops, under } = branchesOf(model, scope);
  const paginator = new Paginator(model, under, width, height);
  const isGate = (name: string): boolean => model.events.get(name)?.kind === 'gate';
  for (const top of tops.filter(isGate)) paginator.addTree(top);
  paginator.addLoose(tops.filter((top) => !isGate(top)));
  return paginator;
}
