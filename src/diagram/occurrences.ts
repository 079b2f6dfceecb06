import { drawnEvent, drawnInputs, interruptionOn } from '../model/drawn';
import type { Highlight } from '../model/highlight';
import { overrulingsOf, type Overruling } from '../model/measures/overrulings';
import { inputsOf } from '../model/model';
import type { Model, TreeEvent } from '../model/types';
import { drawnTops, type TopsScope } from './tops';

/**
 * Why nothing is drawn under an occurrence: it is `folded`, it is drawn elsewhere (`transfer`), it is
 * another named `tree`, it is `working` in a minimal tree (a measure that works, or a negated input),
 * or it stands for a gate's further inputs on another page (`continued`).
 */
export type Cut = 'folded' | 'transfer' | 'tree' | 'working' | 'continued';

/** One use of an event in the picture. */
export interface Occurrence {
  readonly event: TreeEvent;
  /** Where the event is a measure's being overruled, and so is not in the model. */
  readonly overruling?: Overruling | undefined;
  readonly parent: Occurrence | undefined;
  readonly children: readonly Occurrence[];
  /** Its place among its siblings, or among the tops. */
  readonly index: number;
  readonly depth: number;
  readonly cut: Cut | undefined;
  /** The middle of the top edge of its box. This and the heights are set by the layout. */
  x: number;
  y: number;
  boxHeight: number;
}

/** Which part of a model to draw. */
export interface DiagramScope extends TopsScope {
  /** Draw only the highlight's minimal tree. */
  readonly minimal?: boolean;
}

/** The graph that a scope draws. */
export interface Branches {
  readonly tops: readonly string[];
  /** What hangs under an event, or `working` for a measure that is not descended. */
  readonly under: (name: string) => readonly string[] | 'working';
  /** Whether a gate is a named tree that is left to a page of its own, and so has nothing under it. */
  readonly isApart?: (name: string) => boolean;
}

function minimalBranches(model: Model, highlight: Highlight): Branches {
  const { top, lit, working } = highlight;
  const works = new Set(working);
  return {
    tops: [top],
    under(name) {
      if (!lit.has(name)) return name === top ? [] : 'working';
      const event = drawnEvent(model, name);
      // With nothing under it, a NOT gate would look like a transfer to nowhere.
      if (event.kind === 'gate' && (event.type === 'not' || event.type === 'nor')) return event.inputs;
      if (event.kind !== 'dependent') return drawnInputs(model, name).filter((input) => lit.has(input));
      const { causes = [], working: failures = [] } = interruptionOn(model, highlight, name) ?? {};
      return [...causes, ...failures.filter((failure) => works.has(failure) && !lit.has(failure))];
    },
  };
}

export function branchesOf(model: Model, scope: DiagramScope): Branches {
  const { highlight, minimal } = scope;
  if (minimal && highlight && model.events.has(highlight.top)) return minimalBranches(model, highlight);
  return drawnTops(model, scope);
}

/** Where each event is at home: a gate is drawn in full there, and as a transfer everywhere else. */
export interface Homes {
  /** For each event that the tops reach, shallowest first: the gate that it is at home under. */
  readonly parents: ReadonlyMap<string, string | undefined>;
  /** A number for each gate that is used more than once. */
  readonly transfers: ReadonlyMap<string, number>;
}

/** An event's home is its shallowest use, which does not depend on what is folded. */
export function findHomes(model: Model, { tops, under, isApart }: Branches, highlight?: Highlight): Homes {
  const parents = new Map<string, string | undefined>(tops.map((top) => [top, undefined]));
  const transfers = new Map<string, number>();
  for (const name of parents.keys()) {
    const children = under(name);
    if (children === 'working') continue;
    for (const child of children) {
      if (!parents.has(child)) parents.set(child, name);
      else if (!transfers.has(child) && isDescended(model.events.get(child), under) && !isApart?.(child))
        transfers.set(child, transfers.size + 1);
    }
  }
  if (highlight) moveHomesOntoChain(model, parents, highlight);
  return { parents, transfers };
}

function isDescended(event: TreeEvent | undefined, under: Branches['under']): boolean {
  return event?.kind === 'gate' && under(event.name) !== 'working';
}

/** A lit chain then runs unbroken from its top, instead of jumping through transfers. */
function moveHomesOntoChain(
  model: Model,
  parents: Map<string, string | undefined>,
  { top, lit }: Highlight,
): void {
  const reached = new Set([top]);
  for (const name of reached) {
    if (!parents.has(name)) continue;
    for (const input of inputsOf(model.events.get(name))) {
      if (!lit.has(input) || reached.has(input)) continue;
      reached.add(input);
      parents.set(input, name);
    }
  }
}

/** The same for as long as this event is an input of this gate. */
export function idOf({ event, parent }: Occurrence): string {
  return JSON.stringify([event.name, parent?.event.name]);
}

export function topOf(occurrence: Occurrence): Occurrence {
  let top = occurrence;
  while (top.parent) top = top.parent;
  return top;
}

export function findOccurrence(
  occurrences: readonly Occurrence[],
  name: string,
  parent: string | undefined,
): Occurrence | undefined {
  return occurrences.find((it) => it.event.name === name && it.parent?.event.name === parent);
}

const NO_CHILDREN: readonly Occurrence[] = [];

interface Step {
  readonly parent: Occurrence | undefined;
  readonly names: readonly string[];
  readonly made: Occurrence[];
}

/** Unrolls a graph into trees, in reading order. `expand` gives an occurrence's children, or why it has none. */
export function unroll(
  model: Model,
  tops: readonly string[],
  expand: (event: TreeEvent, parent: string | undefined) => readonly string[] | Cut,
): Occurrence[] {
  const occurrences: Occurrence[] = [];
  const overrulings = overrulingsOf(model);
  const path: Step[] = [{ parent: undefined, names: tops, made: [] }];
  while (path.length > 0) {
    const depth = path.length - 1;
    const { parent, names, made } = path[depth]!;
    const index = made.length;
    if (index === names.length) {
      path.pop();
      continue;
    }
    const event = drawnEvent(model, names[index]!);
    const under = expand(event, parent?.event.name);
    const cut = typeof under === 'string' ? under : undefined;
    const inputs = typeof under === 'string' || under.length === 0 ? undefined : under;
    const children: Occurrence[] | undefined = inputs && [];
    const occurrence = {
      event,
      overruling: overrulings.get(event.name),
      parent,
      children: children ?? NO_CHILDREN,
      index,
      depth,
      cut,
      x: 0,
      y: 0,
      boxHeight: 0,
    };
    occurrences.push(occurrence);
    made.push(occurrence);
    if (inputs && children) path.push({ parent: occurrence, names: inputs, made: children });
  }
  return occurrences;
}
