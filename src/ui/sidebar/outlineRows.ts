import type { Use } from '../../model/edits/basics';
import { goalsOf, parentsOf, postOrder, rootsOf } from '../../model/graph';
import { inputsOf } from '../../model/model';
import { namedTreesOf, unusedOf } from '../../model/trees';
import type { Model } from '../../model/types';

export interface OutlineRow extends Use {
  readonly key: string;
  readonly depth: number;
  /** From 1, among `siblings`. */
  readonly place: number;
  readonly siblings: number;
  /** Undefined where there is nothing to open. */
  readonly open: boolean | undefined;
}

export function keyOf({ name, parent }: Use): string {
  return JSON.stringify([parent, name]);
}

/** Goals first. */
function topsOf(model: Model): string[] {
  return [...new Set([...goalsOf(model), ...rootsOf(model)])].filter((name) => !unusedOf(model).has(name));
}

/**
 * The rows in sight, of one tree or of all. A repeated gate is open at one use only, so the list is never longer
 * than the model. Another named tree is one row, as on the diagram.
 */
export function outlineRows(
  model: Model,
  opened: ReadonlyMap<string, string | undefined>,
  tree?: string,
): OutlineRow[] {
  const named = namedTreesOf(model);
  const rowsOf = (names: readonly string[], parent: string | undefined, depth: number): OutlineRow[] =>
    names.map((name, i) => {
      const open =
        inputsOf(model.events.get(name)).length > 0 && !(depth > 0 && named.has(name))
          ? opened.has(name) && opened.get(name) === parent
          : undefined;
      return {
        name,
        parent,
        key: keyOf({ name, parent }),
        depth,
        place: i + 1,
        siblings: names.length,
        open,
      };
    });
  const rows: OutlineRow[] = [];
  const pending = rowsOf(tree === undefined ? topsOf(model) : [tree], undefined, 0).reverse();
  for (let row = pending.pop(); row; row = pending.pop()) {
    rows.push(row);
    if (row.open)
      for (const input of rowsOf(inputsOf(model.events.get(row.name)), row.name, row.depth + 1).reverse())
        pending.push(input);
  }
  return rows;
}

/** Opens the gates above a use, keeping those that are open where they are. Undefined if all are open. */
export function openedTo(
  model: Model,
  opened: ReadonlyMap<string, string | undefined>,
  { parent }: Use,
  tree?: string,
): ReadonlyMap<string, string | undefined> | undefined {
  const next = new Map(opened);
  const named = namedTreesOf(model);
  // Without an index every gate is listed. With one, a gate's other uses may be in trees that are not.
  const listed =
    tree === undefined && named.size === 0
      ? undefined
      : new Set(
          postOrder(tree === undefined ? topsOf(model) : [tree], (name) =>
            inputsOf(model.events.get(name)).filter((input) => !named.has(input)),
          ),
        );
  for (let gate = parent; gate !== undefined; gate = next.get(gate)) {
    const parents =
      gate === tree || named.has(gate) ? [] : parentsOf(model, gate).filter((it) => listed?.has(it) ?? true);
    const at = next.get(gate);
    next.set(gate, at !== undefined && parents.includes(at) ? at : parents[0]);
  }
  return next.size === opened.size && [...next].every(([gate, at]) => opened.get(gate) === at)
    ? undefined
    : next;
}
