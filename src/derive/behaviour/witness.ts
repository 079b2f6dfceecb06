import { InputError } from '../../model/errors';
import type { State } from './machine';
import { errorAtEnd, replayWitness } from './replay';
import { shortestRun } from './symbolic/explore';
import { FALSE } from './symbolic/nodes';
import type { SymbolicSystem } from './symbolic/system';
import type { Run, RunError } from './types';

/** A shortest run to the hazard in which only faults of `set` are ever active. */
export function witnessOf(system: SymbolicSystem, set: readonly string[]): Run {
  const { question } = system;
  const states = shortestRun(
    system,
    system.permitting((fault) => set.includes(question.faults[fault]!.name)),
    system.hazard,
  );
  if (!states) throw new InputError(`No run reaches the hazard with only {${set.join(', ')}} active.`);
  return replayWitness(question, states, set);
}

function failingRun(system: SymbolicSystem): State[] {
  const { diagrams, encoding, failing } = system;
  if (failing.initial !== FALSE) return [encoding.pick(failing.initial)];
  const states = shortestRun(
    system,
    system.permitting(() => true),
    diagrams.keep(diagrams.and(failing.sources, system.valid)),
  )!;
  const last = states.at(-1)!;
  const whole = system.relationWith(encoding.variables);
  const from = diagrams.and(
    encoding.valuesOf(last, encoding.variables),
    system.permitting(() => true),
  );
  return [...states, encoding.pick(whole.successors(diagrams.and(from, failing.steps)), last)];
}

/** The error at the end of a shortest run that has one. There must be such a run. */
export function runErrorOf(system: SymbolicSystem): RunError {
  const error = errorAtEnd(system.question, failingRun(system));
  if (!error)
    throw new Error('A run to an error did not replay against the model. This is a defect in Faultline.');
  return error;
}
