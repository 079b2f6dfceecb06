// Cuts a tree into parts, each of which fits on a sheet.
import type { Model } from '../model/types';
import type { DiagramOptions } from './diagram';
import { COLUMN } from './geometry';
import { endsOf, layOutStacked } from './layout';
import { branchesOf, unroll, type Branches, type Cut, type Occurrence } from './occurrences';
import type { Size } from './packing';

/** A gate with as much of its branch as fits. Every transfer leads to the top of a part. */
export interface Part {
  readonly top: string;
  /** Laid out anew for whichever shape is used. */
  readonly occurrences: readonly Occurrence[];
  /** Which inputs of the top are here, counted from 1, where they take several parts. */
  readonly inputs?: { readonly first: number; readonly last: number; readonly of: number };
  /** The inputs of the top that later parts hold. */
  readonly further: () => readonly string[];
  /** Whether a transfer leads to it. */
  readonly used: boolean;
}

/** Whether its top was begun in an earlier part. */
export function isContinuation({ inputs }: Part): boolean {
  return inputs !== undefined && inputs.first > 1;
}

/** One way to lay out a part, and the room that it then takes. */
export interface Shape extends Size {
  readonly stack: number;
}

export interface PartOptions extends DiagramOptions {
  readonly room: Size;
  /** The room that a part takes as it is now laid out, with all that is written round it. */
  readonly measure: (part: Part) => Size;
  /** Gates that start a part even where they would fit under the gate above. */
  readonly starts?: ReadonlySet<string>;
}

/** The shapes that fit, the flattest first. */
export function* shapesOf(part: Part, { room, measure }: PartOptions): Generator<Shape> {
  const most = Math.max(1, ...part.occurrences.map((occurrence) => endsOf(occurrence).length));
  for (let stack = 1; stack <= most; stack++) {
    layOutStacked(part.occurrences, stack);
    const size = measure(part);
    if (size.height > room.height) return;
    if (size.width <= room.width) yield { ...size, stack };
  }
}

/** Less than any row of boxes and symbols takes. */
const LOWEST_ROW = 110;
const NONE: ReadonlySet<string> = new Set();

class Cutter {
  readonly parts: Part[] = [];
  /** How many gates have each event as an input. */
  private readonly uses = new Map<string, number>();
  private readonly begun = new Set<string>();
  private readonly tops: ReadonlySet<string>;
  /** No part can have more boxes. */
  private readonly mostBoxes: number;

  constructor(
    private readonly model: Model,
    private readonly branches: Branches,
    private readonly options: PartOptions,
  ) {
    this.tops = new Set(branches.tops);
    const reached = new Set(this.tops);
    for (const name of reached)
      for (const input of this.inputsOf(name)) {
        this.uses.set(input, (this.uses.get(input) ?? 0) + 1);
        reached.add(input);
      }
    const { width, height } = options.room;
    this.mostBoxes = Math.ceil(width / COLUMN) * Math.ceil(height / LOWEST_ROW);
  }

  /** Adds the parts that a top leads to, nearest first. */
  addTree(top: string): void {
    const waiting = new Set([top]);
    for (const name of waiting) {
      if (this.begun.has(name)) continue;
      this.begun.add(name);
      for (const part of this.partsOf(name)) {
        this.parts.push(part);
        for (const { event, cut } of part.occurrences) if (cut === 'transfer') waiting.add(event.name);
      }
    }
  }

  private under(name: string): readonly string[] | Cut {
    if (this.branches.isApart?.(name)) return 'tree';
    const inputs = this.branches.under(name);
    return typeof inputs !== 'string' && inputs.length > 0 && this.options.folded?.has(name)
      ? 'folded'
      : inputs;
  }

  private inputsOf(name: string): readonly string[] {
    const inputs = this.under(name);
    return typeof inputs === 'string' ? [] : inputs;
  }

  /** A shared gate has a part of its own, where it is easily found from each of its uses. */
  private canHang(name: string): boolean {
    const own = this.tops.has(name) || this.options.starts?.has(name);
    return !own && this.uses.get(name) === 1 && this.inputsOf(name).length > 0;
  }

  /** The top, over its inputs `from` to `to`, and over the inputs of the `open` gates. */
  private part(top: string, open: ReadonlySet<string>, from = 0, to = Infinity): Part {
    const all = this.inputsOf(top);
    const continues = to < all.length;
    const occurrences = unroll(this.model, [top], ({ name }, parent) => {
      if (this.inputsOf(name).length === 0) return this.under(name);
      if (parent === undefined) return [...all.slice(from, to), ...(continues ? [top] : [])];
      if (name === parent) return 'continued';
      return open.has(name) ? this.inputsOf(name) : 'transfer';
    });
    const inputs = { first: from + 1, last: Math.min(to, all.length), of: all.length };
    const used = from > 0 || this.uses.has(top);
    const further = (): readonly string[] => all.slice(to);
    return { top, occurrences, used, further, inputs: from > 0 || continues ? inputs : undefined };
  }

  private fits(part: Part): boolean {
    return part.occurrences.length <= this.mostBoxes && !shapesOf(part, this.options).next().done;
  }

  /** A gate and all the gates that can hang under it, unless they are surely too many for a part. */
  private branch(top: string): Set<string> | undefined {
    const gates = new Set([top]);
    let boxes = 1;
    for (const gate of gates) {
      const inputs = this.inputsOf(gate);
      if ((boxes += inputs.length) > this.mostBoxes) return undefined;
      for (const input of inputs) if (this.canHang(input)) gates.add(input);
    }
    return gates;
  }

  private partsOf(top: string): Part[] {
    const branch = this.branch(top);
    const whole = branch && this.part(top, branch);
    if (whole && this.fits(whole)) return [whole];
    return this.fits(this.part(top, NONE)) ? [this.grown(top)] : this.inRuns(top);
  }

  /** Takes in whole branches, the smallest first. Only a branch that no part could hold is cut further down. */
  private grown(top: string): Part {
    let open = new Set([top]);
    const tryToOpen = (gates: Iterable<string>): boolean => {
      const wider = new Set([...open, ...gates]);
      const fits = this.fits(this.part(top, wider));
      if (fits) open = wider;
      return fits;
    };
    const split = [top];
    for (const gate of split) {
      const candidates = this.inputsOf(gate)
        .filter((name) => this.canHang(name))
        .map((name) => ({ name, branch: this.branch(name) }))
        .sort((a, b) => (a.branch?.size ?? this.mostBoxes) - (b.branch?.size ?? this.mostBoxes));
      for (const { name, branch } of candidates) {
        if (branch && (tryToOpen(branch) || this.fits(this.part(name, branch)))) continue;
        if (tryToOpen([name])) split.push(name);
      }
    }
    return this.part(top, open);
  }

  /** A gate with more inputs than a sheet holds gets a run of parts, each ending in a transfer to the next. */
  private inRuns(top: string): Part[] {
    const { length } = this.inputsOf(top);
    const parts: Part[] = [];
    for (let from = 0, to = 0; from < length; from = to) {
      to = from + 1;
      for (let step = 2 ** Math.floor(Math.log2(this.mostBoxes)); step >= 1; step /= 2) {
        const further = Math.min(length, to + step);
        if (further > to && this.fits(this.part(top, NONE, from, further))) to = further;
      }
      parts.push(this.part(top, NONE, from, to));
    }
    return parts;
  }
}

/** In reading order: each top of the scope, then the parts that it is the first to lead to. */
export function cutIntoParts(model: Model, options: PartOptions): Part[] {
  const branches = branchesOf(model, options);
  const cutter = new Cutter(model, branches, options);
  for (const top of branches.tops) cutter.addTree(top);
  return cutter.parts;
}
