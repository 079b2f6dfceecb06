import type { Highlight } from '../model/highlight';
import type { Model } from '../model/types';
import { layOut } from './layout';
import { branchesOf, findHomes, unroll, type Homes, type Occurrence, type DiagramScope } from './occurrences';

/** A model's picture: tidy trees of occurrences. */
export interface TreeDiagram extends Homes {
  readonly model: Model;
  readonly highlight: Highlight | undefined;
  /** In reading order: each gate, then its inputs from left to right. */
  readonly occurrences: readonly Occurrence[];
}

export interface DiagramOptions extends DiagramScope {
  /** Gates whose inputs are hidden. */
  readonly folded?: ReadonlySet<string>;
}

const NOTHING: readonly string[] = [];

/** The transfers of which both ends are drawn. Folding may hide either. */
function joined(occurrences: readonly Occurrence[], transfers: Homes['transfers']): Homes['transfers'] {
  const [used, drawn] = [new Set<string>(), new Set<string>()];
  for (const { event, cut } of occurrences)
    if (transfers.has(event.name)) (cut === 'transfer' ? used : drawn).add(event.name);
  return new Map([...transfers].filter(([name]) => used.has(name) && drawn.has(name)));
}

/** A diagram whose occurrences are yet to be placed. */
export function outlineDiagram(model: Model, options: DiagramOptions): TreeDiagram {
  const { highlight, minimal, folded } = options;
  const branches = branchesOf(model, options);
  const homes = findHomes(model, branches, minimal ? undefined : highlight);
  const occurrences = unroll(model, branches.tops, ({ name, kind }, parent) => {
    if (minimal && branches.under(name) === 'working') return 'working';
    if (kind !== 'gate' && kind !== 'dependent') return NOTHING;
    if (branches.isApart?.(name)) return 'tree';
    const children = branches.under(name);
    if (children === 'working') return children;
    if (homes.parents.get(name) !== parent) return kind === 'gate' ? 'transfer' : [];
    return children.length > 0 && folded?.has(name) ? 'folded' : children;
  });
  return { model, highlight, occurrences, ...homes, transfers: joined(occurrences, homes.transfers) };
}

export function buildDiagram(model: Model, options: DiagramOptions = {}): TreeDiagram {
  const diagram = outlineDiagram(model, options);
  layOut(diagram.occurrences);
  return diagram;
}
