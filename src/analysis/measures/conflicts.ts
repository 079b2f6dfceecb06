// Finds every conflict, as docs/measures.md describes.
//
// The least sets of demands that no known values meet are put to Z3. Either it proves that one holds a conflict,
// or it gives new values. When none is left, every set without a conflict has a setting that meets it.
import { foundIn, noneFound, withFound, type FoundConflicts } from '../../model/measures/found';
import type { Value } from '../../model/measures/formula';
import { arithmeticOf, controlProblem } from '../../model/measures/reading';
import type { Model } from '../../model/types';
import { counted } from '../../model/words';
import { Meter, UnfinishedError } from '../bdd/budget';
import { BddTable } from '../bdd/kernel/bdd';
import { FALSE, highOf, levelOf, lowOf, TRUE } from '../bdd/kernel/diagram';
import { SolverGaveUp, type Z3 } from '../smt/z3';
import { withDemands, type DemandSolver, type Setting } from './demandSolver';
import { sweepOf, type Sweep } from './sweep';
import { unmetBy, type KnownValues, type Option } from './unmet';

/** Among measures that share controls. */
const MAX_CONFLICTS = 2000;

/** Of a list that is cut short, so many are kept as examples. */
const EXAMPLES = 20;

/** A few seconds for one group. */
const BUDGET = { steps: 1e8, memory: 2 ** 28 };
const STEPS_PER_QUESTION = 10_000;

/** New values are gathered from this many sets before the diagram is built again. */
const SETTINGS_PER_ROUND = 30;

const CONFIRMATIONS = 10;

type Conflict = FoundConflicts['conflicts'][number];

type Members = Conflict['measures'];

class TooMany extends Error {}

const isSame = (a: Value, b: Value): boolean => (typeof a === 'object' ? a.equals(b as typeof a) : a === b);

/** Keeps the values that the setting cannot do without, as each one more makes every later round dearer. */
function learn(
  demands: DemandSolver,
  known: Map<string, Value[]>,
  setting: Setting,
  measures: readonly number[],
): void {
  for (const [name, value] of setting) {
    const values = known.get(name)!;
    if (values.some((other) => isSame(other, value))) continue;
    if (values.some((other) => demands.meets(setting.set(name, other), measures))) continue;
    setting.set(name, value);
    values.push(value);
  }
}

/** The levels that are true on the first path to TRUE. No subset of them leads there. */
function leastSet({ nodes }: BddTable, root: number): number[] {
  const levels: number[] = [];
  for (let edge = root; edge !== TRUE;) {
    const isNeeded = lowOf(nodes, edge) === FALSE;
    if (isNeeded) levels.push(levelOf(nodes, edge));
    edge = (isNeeded ? highOf : lowOf)(nodes, edge);
  }
  return levels;
}

function holdsAny(measures: ReadonlySet<number>, conflicts: readonly Members[]): boolean {
  return conflicts.some((members) => members.every((member) => measures.has(member)));
}

/** A second opinion on "no other exists": Z3 must meet large sets that hold no conflict. */
function confirm(demands: DemandSolver, conflicts: readonly Members[]): void {
  const { measures } = demands.group;
  const tries = Math.min(CONFIRMATIONS, measures.length);
  for (let i = 0; i < tries; i++) {
    const start = Math.floor((i * measures.length) / tries);
    const chosen = new Set<number>();
    for (const measure of [...measures.slice(start), ...measures.slice(0, start)])
      if (holdsAny(chosen.add(measure), conflicts)) chosen.delete(measure);
    if (!demands.canHold([...chosen])) throw new Error('Z3 knows of a conflict that the search has missed.');
  }
}

/** Adds to `conflicts` until they are all there. The values that it gives meet every set without one. */
function search(demands: DemandSolver, first: Setting, conflicts: Members[]): KnownValues {
  const sweep = sweepOf(demands);
  const table = new BddTable(new Meter(BUDGET, 'building'), sweep.measures.length);
  const known = new Map([...first].map(([name, value]) => [name, [value]]));
  const inParts = new Set(sweep.measures.filter((measure, level) => sweep.measures.indexOf(measure) < level));
  let explained = FALSE;
  for (let settings = 1; settings > 0;) {
    let open = table.and(unmetBy(table, demands, sweep, known), explained ^ 1);
    for (settings = 0; open !== FALSE && settings < SETTINGS_PER_ROUND;) {
      table.meter.spend(STEPS_PER_QUESTION);
      const levels = leastSet(table, open);
      const supersets = levels.reduceRight((all, level) => table.node(level, FALSE, all), TRUE);
      open = table.and(open, supersets ^ 1);
      const measures = [...new Set(levels.map((level) => sweep.measures[level]!))].sort((a, b) => a - b);
      // Known values meet every smaller set of these parts, so they are a conflict as they are if each is a whole demand.
      const isLeast = !measures.some((measure) => inParts.has(measure));
      if (isLeast || !holdsAny(new Set(measures), conflicts)) {
        const setting = demands.settingFor(measures);
        if (setting) {
          learn(demands, known, setting, measures);
          settings++;
          continue;
        }
        if (conflicts.length === MAX_CONFLICTS) throw new TooMany();
        conflicts.push(isLeast ? measures : demands.conflictAmong(measures));
      }
      explained = table.or(explained, supersets);
    }
  }
  confirm(demands, conflicts);
  return known;
}

/** How every set without a conflict can be met, in a group whose search is known to finish. */
export function optionsFor(demands: DemandSolver): { sweep: Sweep; options: Option[] } {
  const known = search(demands, demands.settingFor([])!, []);
  const [sweep, options] = [sweepOf(demands), [] as Option[]];
  unmetBy(new BddTable(new Meter(BUDGET, 'building'), sweep.measures.length), demands, sweep, known, options);
  return { sweep, options };
}

function reasonFor(error: unknown): string {
  if (error instanceof TooMany)
    return `There are more than ${counted(MAX_CONFLICTS, 'conflict')}, too many to list.`;
  if (error instanceof UnfinishedError) return 'Their demands can be combined in too many ways.';
  if (error instanceof SolverGaveUp) return error.message;
  throw error;
}

function smallestFirst({ measures: a }: Conflict, { measures: b }: Conflict): number {
  const differs = a.findIndex((measure, i) => measure !== b[i]);
  return a.length - b.length || a[differs]! - b[differs]!;
}

function findInGroup(demands: DemandSolver): FoundConflicts {
  const found: Members[] = [];
  const withLaws = (some: readonly Members[]): Conflict[] =>
    some.map((measures) => ({ measures, laws: demands.lawsAgainst(measures) }));
  const first = demands.settingFor([]);
  if (!first) return { conflicts: [], unfinished: [], contradiction: demands.lawsAgainst([]) };
  try {
    search(demands, first, found);
    return { conflicts: withLaws(found), unfinished: [] };
  } catch (error) {
    const unfinished = [{ measures: demands.group.measures, reason: reasonFor(error) }];
    return { conflicts: withLaws(found.slice(0, EXAMPLES)), unfinished };
  }
}

export function findConflicts(z3: Z3, model: Model): FoundConflicts {
  const arithmetic = arithmeticOf(model);
  try {
    // A control with no value is a Problem, which blocks every measure.
    const groups = arithmetic.groups
      .filter(({ controls }) => !controls.some(controlProblem))
      .map((group) => withDemands(z3, arithmetic, group, findInGroup));
    return (
      groups.find(({ contradiction }) => contradiction) ?? {
        conflicts: groups.flatMap(({ conflicts }) => conflicts).sort(smallestFirst),
        unfinished: groups
          .flatMap(({ unfinished }) => unfinished)
          .filter(({ measures }) => measures.length > 0),
      }
    );
  } catch (error) {
    // Laws that may contradict each other leave every measure in doubt.
    return noneFound(model, reasonFor(error));
  }
}

/** The model with its conflicts found, for code that has Z3 at hand. */
export function solved(z3: Z3, model: Model): Model {
  return foundIn(model) ? model : withFound(model, findConflicts(z3, model));
}
