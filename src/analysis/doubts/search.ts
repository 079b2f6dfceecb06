import { groupOf } from '../../model/commonCause';
import { coneOf, type Cone } from '../../model/graph';
import { expandMeasures } from '../../model/measures/overrulings';
import { eventNamed, isFault } from '../../model/model';
import type { Model } from '../../model/types';
import type { GoalCheck } from '../check/types';
import { EventCircuit } from '../smt/circuit';
import { SolverGaveUp, type Z3 } from '../smt/z3';
import { certainFaults, switchedHouses } from './conditions';
import { omittedFromProofs } from './omitted';
import { gather, safeTops } from './results';
import { sameFaults } from './sameFault';
import { partOf } from './supposition';
import { alikeFaults, isCertain } from './suspects';
import type { DoubtSearch, Finding } from './types';
import { undevelopedSets } from './undeveloped';
import { isPlainlyReachable, unreachable } from './unreachable';

type Question = (z3: Z3) => Finding[];

function questionsOf(original: Model, cone: Cone): Question[] {
  const model = expandMeasures(original);
  const { top } = cone;
  const events = cone.events.map((name) => eventNamed(model, name));
  const faults = events.filter(isFault);
  const names = (some: readonly { name: string }[]): string[] => some.map(({ name }) => name);
  // A fault outside the cone matters too, if a common cause ties it to one inside.
  const groups = new Set(cone.faults.flatMap((name) => groupOf(model, name) ?? []));
  const tied = [...groups].flatMap(({ members }) => members.map((name) => eventNamed(model, name)));
  const alike = alikeFaults(new Set([...faults, ...tied.filter(isFault)]));
  // The house event that stands for a demand that cannot be met is nobody's assumption.
  const houses = names(events.filter(({ kind, name }) => kind === 'house' && original.events.has(name)));
  const certain = names(faults.filter((fault) => isCertain(model, fault)));
  const undeveloped = names(faults.filter(({ kind }) => kind === 'undeveloped'));
  const questions: (Question | false)[] = [
    alike.size > 0 && ((z3) => sameFaults(z3, partOf(model, cone), cone, alike)),
    houses.length > 0 && ((z3) => switchedHouses(z3, partOf(model, cone), cone, houses)),
    certain.length > 0 && ((z3) => certainFaults(z3, partOf(model, cone), cone, certain)),
    !isPlainlyReachable(new EventCircuit(model, cone), top) &&
      ((z3) => unreachable(z3, new EventCircuit(model, cone), top, original.events)),
    undeveloped.length > 1 && ((z3) => undevelopedSets(z3, partOf(model, cone), cone, undeveloped)),
  ];
  return questions.filter((question) => question !== false);
}

export interface DoubtPlan {
  /** What needs no solver. */
  readonly findings: readonly Finding[];
  /** Most models have none, and then Z3 need not be started. */
  readonly questions: readonly Question[];
}

/** `safe` are the gates that the check has proved safe. */
export function planDoubts(model: Model, safe: readonly string[]): DoubtPlan {
  const expanded = expandMeasures(model);
  const cones = safe.map((top) => coneOf(expanded, top));
  return {
    findings: omittedFromProofs(model, cones),
    questions: cones.flatMap((cone) => questionsOf(model, cone)),
  };
}

/** Tells whether every question was answered. */
export function askQuestions(
  z3: Z3,
  questions: readonly Question[],
  onFindings: (findings: readonly Finding[]) => void,
): boolean {
  try {
    for (const question of questions) onFindings(question(z3));
    return true;
  } catch (error) {
    if (error instanceof SolverGaveUp) return false;
    throw error;
  }
}

/** The doubts about these results of the check, as docs/doubts.md defines them. */
export function findDoubts(z3: Z3, model: Model, goals: readonly GoalCheck[]): DoubtSearch {
  const { findings, questions } = planDoubts(model, safeTops(goals));
  const found = [findings];
  const complete = askQuestions(z3, questions, (more) => found.push(more));
  return { doubts: gather(found.flat()), complete };
}
