import { ownProbability } from '../model/commonCause';
import { measureNumber, rivalsOf } from '../model/drawn';
import { parentsOf } from '../model/graph';
import { NO_VIOLATIONS, type Highlight, type ViolationMarks } from '../model/highlight';
import { memoize } from '../model/memo';
import { isFault } from '../model/model';
import { formatProbability } from '../model/probability';
import { problemsOf, type Problem } from '../model/problems';
import { ifIndependent } from '../model/sharedCause';
import { treeTitle } from '../model/trees';
import type { Model } from '../model/types';
import { badgesOf, type Badge } from './badges';
import type { ChangeMark } from './changeMarks';
import type { TreeDiagram } from './diagram';
import { isCondition, linesOf, showsName } from './geometry';
import type { Cut, Occurrence } from './occurrences';
import { symbolOf, wordOf, type SymbolKind } from './symbols';

/** `violated` is on the chain of a violation, though not of the result that is lit. */
export type HighlightTone = 'plain' | 'violated' | 'lit' | 'fault' | 'working' | 'dim';

/** Results to write on the diagram. */
export interface Annotations {
  /** By gate and dependent event. A fault always shows its own. */
  readonly probabilities?: ReadonlyMap<string, number>;
  /** By fault: a level from 0 to 1, and the figure that it stands for. */
  readonly heat?: ReadonlyMap<string, Heat>;
  /** By event: how it differs from another revision. */
  readonly changes?: ReadonlyMap<string, ChangeMark>;
  readonly violations?: ViolationMarks;
}

export type MarkedDiagram = TreeDiagram & Pick<Annotations, 'violations'>;

export interface Heat {
  readonly level: number;
  readonly text: string;
  /** Why the fault makes the goal less likely, if it does. */
  readonly remark?: string | undefined;
}

/** All that decides how one occurrence looks, as plain data. */
export interface Appearance {
  readonly eventName: string;
  readonly lines: readonly string[];
  /** Under the label, where there is one. */
  readonly name?: string;
  readonly boxHeight: number;
  readonly symbol: SymbolKind | 'condition';
  readonly word?: string;
  readonly cut?: Cut;
  readonly fed: boolean;
  readonly tone: HighlightTone;
  readonly badges: readonly Badge[];
  /** For an overruling, the numbers of the measures that can have a part in it. */
  readonly rivals?: readonly number[];
  /** How many gates use a repeated event. */
  readonly uses?: number;
  /** The number that joins a gate to its transfers. */
  readonly transfer?: number;
  /** Where a transfer leads on paper, such as `Sheet 7`. */
  readonly leadsTo?: string;
  /** The name of the other tree that this stands for. */
  readonly tree?: string;
  readonly probability?: string;
  /** The gate's probability is not what independent inputs would give. */
  readonly sharedCause?: boolean;
  /** The numbers of the violations that begin here or, where the inputs are not drawn, among them. */
  readonly violations?: readonly number[];
  readonly heat?: Heat;
  readonly change?: ChangeMark;
  readonly problem?: Problem;
}

const marked = memoize(({ faults, working }: Highlight) => ({
  faults: new Set(faults),
  working: new Set(working),
}));

export function toneOf(
  highlight: Highlight | undefined,
  name: string,
  violations = NO_VIOLATIONS,
): HighlightTone {
  if (highlight) {
    const { faults, working } = marked(highlight);
    if (faults.has(name)) return 'fault';
    if (highlight.lit.has(name)) return 'lit';
    if (working.has(name)) return 'working';
    if (highlight.undetermined?.has(name)) return 'plain';
  }
  if (violations.chains.has(name) || violations.numbers.has(name)) return 'violated';
  if (!highlight) return violations.working.has(name) ? 'working' : 'plain';
  // Only what is known to be on no chain is dimmed.
  return violations.whole && !violations.working.has(name) ? 'dim' : 'plain';
}

export function isLit(tone: HighlightTone): boolean {
  return tone === 'lit' || tone === 'fault';
}

/** Whether it is the failure of a measure that interrupts others. */
export function isMeasure({ badges }: Appearance): boolean {
  return badges.some(({ role }) => role === 'I' || role === 'failure');
}

const worstProblems = memoize((model: Model) => {
  const worst = new Map<string, Problem>();
  for (const problem of problemsOf(model))
    for (const name of problem.events) if (!worst.has(name)) worst.set(name, problem);
  return worst;
});

export function appearanceOf(
  { model, highlight, transfers }: Pick<TreeDiagram, 'model' | 'highlight' | 'transfers'>,
  occurrence: Occurrence,
  { probabilities, heat, changes, violations }: Annotations = {},
): Appearance {
  const { event, overruling, cut, boxHeight, children } = occurrence;
  const { name } = event;
  const probability = isFault(event) ? ownProbability(model, event) : probabilities?.get(name);
  const uses = event.kind === 'gate' ? 0 : parentsOf(model, name).length;
  return {
    eventName: name,
    lines: linesOf(event),
    name: showsName(event) ? name : undefined,
    boxHeight,
    symbol: isCondition(occurrence) ? 'condition' : symbolOf(event),
    word: wordOf(event),
    // Where the gate's own place is folded away, a triangle would lead nowhere.
    cut: cut === 'transfer' && !transfers.has(name) ? 'folded' : cut,
    fed: children.length > 0,
    tone: cut === 'working' ? 'working' : toneOf(highlight, name, violations),
    badges: badgesOf(model).get(name) ?? [],
    rivals:
      overruling &&
      rivalsOf(overruling)
        .map((rival) => measureNumber(model, rival))
        .sort((a, b) => a - b),
    uses: uses > 1 ? uses : undefined,
    transfer: transfers.get(name),
    tree: cut === 'tree' ? treeTitle(model, name) : undefined,
    probability: probability === undefined ? undefined : formatProbability(probability),
    sharedCause:
      event.kind === 'gate' && probabilities && ifIndependent(model, event, probabilities) !== undefined,
    violations:
      violations?.numbers.get(name) ??
      (cut && cut !== 'working' ? violations?.chains.get(name)?.numbers : undefined),
    heat: heat?.get(name),
    change: changes?.get(name),
    problem: worstProblems(model).get(name),
  };
}
