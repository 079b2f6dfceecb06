import { drawnInputs } from '../model/drawn';
import { SMALL_TREE } from '../model/trees';
import type { Model } from '../model/types';
import { branchesOf, findHomes, type Homes } from './occurrences';

const OPENING_COLUMNS = 8;
const OPENING_LEVELS = 3;

export interface Folds {
  readonly open: string[];
  readonly folded: string[];
}

/** Asks about each gate of a page, from the top down. The gates under a folded one are folded too. */
function chooseFolds(
  model: Model,
  top: string | undefined,
  opens: (depth: number, inputs: number, events: number) => boolean,
): Folds {
  const branches = branchesOf(model, { top, treesApart: true });
  const { parents } = findHomes(model, branches);
  const depths = new Map<string | undefined, number>([[undefined, -1]]);
  const folds: Folds = { open: [], folded: [] };
  for (const [name, parent] of parents) {
    const { length } = drawnInputs(model, name);
    if (length === 0 || branches.isApart?.(name)) continue;
    const above = depths.get(parent);
    const open = above !== undefined && opens(above + 1, length, parents.size);
    if (open) depths.set(name, above + 1);
    (open ? folds.open : folds.folded).push(name);
  }
  return folds;
}

/** Shows so many levels under the top of a branch, or under every top. */
export function foldsToDepth(model: Model, top: string | undefined, levels: number): Folds {
  return chooseFolds(model, top, (depth) => depth < levels);
}

/** Shows all of a small tree, and of a large one about a screenful. */
export function openingFolds(model: Model, top?: string): Folds {
  let columns = 0;
  return chooseFolds(model, top, (depth, inputs, events) => {
    if (events <= SMALL_TREE) return true;
    // Opening a top adds its inputs to the width. Any other gate's inputs take over its own column.
    const wanted = columns + inputs - (depth > 0 ? 1 : 0);
    if (columns > 0 && (depth >= OPENING_LEVELS || wanted > OPENING_COLUMNS)) return false;
    columns = wanted;
    return true;
  });
}

/** The gates on the way home from each of these events, which must be open for it to be seen. */
export function gatesAbove({ parents }: Homes, names: Iterable<string>): Set<string> {
  const gates = new Set<string>();
  for (const name of names)
    for (let gate = parents.get(name); gate !== undefined && !gates.has(gate); gate = parents.get(gate))
      gates.add(gate);
  return gates;
}

/** A larger tree is folded down to about this many boxes, apart from what is lit. */
const MOST_DRAWN = 80;

export function foldedBelow(model: Model, top: string, lit?: ReadonlySet<string>): Set<string> {
  const folded = new Set<string>();
  const reached = new Set([top]);
  for (const name of reached) {
    const inputs = drawnInputs(model, name);
    if (name === top || lit?.has(name) || reached.size + inputs.length <= MOST_DRAWN)
      for (const input of inputs) reached.add(input);
    else folded.add(name);
  }
  return folded;
}
