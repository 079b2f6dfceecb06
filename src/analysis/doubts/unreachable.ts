import { isFault } from '../../model/model';
import type { Model } from '../../model/types';
import type { EventCircuit } from '../smt/circuit';
import { withSession } from '../smt/session';
import type { Z3 } from '../smt/z3';
import { reachesWith } from './trial';
import type { Finding } from './types';

/** The shares of the faults that are failed in turn. Without negation or conflicts, the first settles it. */
const SHARES = [1, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3];

/** The descent to what blocks a goal stops after about this many questions to Z3. */
const MOST_QUESTIONS = 500;

/** Whether evaluation shows that the goal can be reached, which spares most models the solver. */
export function isPlainlyReachable(circuit: EventCircuit, top: string): boolean {
  // Multiples of an irrational number spread evenly, and the same in every run.
  return SHARES.some((share, round) =>
    reachesWith(
      circuit,
      top,
      circuit.faults.filter((_, i) => ((i + 1) * (round + 1) * Math.SQRT2) % 1 < share),
    ),
  );
}

/**
 * A doubt if no set of faults reaches the goal. It names the goal, then the lowest of the user's `own` events
 * that are never true: an answer can be kept about no others.
 */
export function unreachable(z3: Z3, circuit: EventCircuit, top: string, own: Model['events']): Finding[] {
  return withSession(z3, circuit, (session) => {
    const answers = new Map<number, boolean>();
    const isNeverTrue = (goal: number): boolean => {
      if (!answers.has(goal))
        answers.set(goal, !session.possible({ equations: circuit.equations, goal }, []));
      return answers.get(goal)!;
    };
    const blocked = new Set([circuit.numberOf(top)]);
    if (![...blocked].every(isNeverTrue)) return [];
    const lowest: string[] = [];
    for (const number of blocked) {
      const event = circuit.events[number]!;
      const needsInputs = event.kind === 'gate' && !['not', 'nor', 'nand'].includes(event.type);
      const causes = (needsInputs ? circuit.inputs[number]! : []).filter(
        (input) =>
          answers.size < MOST_QUESTIONS &&
          own.has(circuit.nameOf(input)) &&
          !isFault(circuit.events[input]) &&
          isNeverTrue(input),
      );
      for (const cause of causes) blocked.add(cause);
      if (causes.length === 0 && event.name !== top) lowest.push(event.name);
    }
    return [{ kind: 'unreachable', events: [top, ...lowest], goals: [top] }];
  });
}
