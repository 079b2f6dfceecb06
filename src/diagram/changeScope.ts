// What to draw of one side of a comparison, so that its changes are seen.
import { ancestorsOf, goalsOf, parentsOf } from '../model/graph';
import type { ModelChange, SideName, Tree } from '../model/revision/types';
import type { ChangeLook, ChangeMark } from './changeMarks';
import { foldedBelow, gatesAbove } from './folding';
import { branchesOf, findHomes, type Homes } from './occurrences';

/** The way to this many changes is unfolded. A folded gate says that there are more below it. */
const MOST_REVEALED = 12;

export interface ChangeScope {
  /** The compared gate, or another where the chosen events are not under that. */
  readonly top: string;
  readonly folded: ReadonlySet<string>;
  readonly changes: ReadonlyMap<string, ChangeMark>;
  /** The event to bring into view. */
  readonly centre: string | undefined;
}

function lookOf({ kind, subject, affects }: ModelChange): ChangeLook {
  if (kind === 'renamed') return kind;
  if (affects === 'wording') return 'reworded';
  // A new common cause group changes its members, and does not add them.
  return subject === 'event' ? kind : 'changed';
}

const PRECEDENCE: readonly ChangeLook[] = ['added', 'removed', 'changed', 'renamed', 'reworded'];

function looksOf(changes: readonly ModelChange[], side: SideName): Map<string, ChangeLook> {
  const looks = new Map<string, ChangeLook>();
  for (const look of PRECEDENCE)
    for (const change of changes.filter((it) => lookOf(it) === look))
      for (const name of change.events[side]) if (!looks.has(name)) looks.set(name, look);
  return looks;
}

function topAbove({ model }: Tree, name: string): string {
  const above = ancestorsOf(model, [name]);
  const goals = new Set(goalsOf(model));
  return above.find((it) => goals.has(it)) ?? above.find((it) => parentsOf(model, it).length === 0)!;
}

interface ScopeOptions {
  /** Events of this side, to be emphasised and brought into view. */
  readonly chosen?: readonly string[] | undefined;
  /** Folds every gate that is not on the way to a change. */
  readonly narrow?: boolean;
}

export function changeScope(
  tree: Tree,
  side: SideName,
  changes: readonly ModelChange[],
  { chosen = [], narrow = false }: ScopeOptions = {},
): ChangeScope {
  const { model } = tree;
  const homesUnder = (top: string): Homes => findHomes(model, branchesOf(model, { top }));
  const own = homesUnder(tree.top);
  const isElsewhere = chosen.length > 0 && !chosen.some((name) => own.parents.has(name));
  const top = isElsewhere ? topAbove(tree, chosen[0]!) : tree.top;
  const homes = isElsewhere ? homesUnder(top) : own;

  const looks = looksOf(changes, side);
  const drawable = [...looks.keys()].filter((name) => homes.parents.has(name));
  const revealed = [...chosen, ...drawable.slice(0, MOST_REVEALED)];
  // A changed gate is unfolded too, since it is often its inputs that differ.
  const opened = new Set([...gatesAbove(homes, revealed), ...revealed]);
  const isOffTheWay = (name: string): boolean => name !== top && !opened.has(name);
  const folded = narrow
    ? new Set(
        [...homes.parents.keys()].filter(
          (name) => isOffTheWay(name) && model.events.get(name)?.kind === 'gate',
        ),
      )
    : foldedBelow(model, top, opened);
  const marks = new Map<string, ChangeMark>();
  for (const name of ancestorsOf(model, drawable)) if (folded.has(name)) marks.set(name, { look: 'below' });
  for (const name of drawable) marks.set(name, { look: looks.get(name)!, chosen: chosen.includes(name) });
  const centre = chosen.find((name) => homes.parents.has(name)) ?? drawable[0];
  return { top, folded, changes: marks, centre };
}
