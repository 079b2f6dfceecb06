import { markViolations } from '../analysis/check/marks';
import type { Annotations } from '../diagram/appearance';
import type { Evidence } from './evidence';

/** What the editor writes on the diagram after a check. */
export function annotationsOf({ model, goals, probabilities: ofGates }: Evidence): Annotations {
  const probabilities = new Map(ofGates);
  // A goal gets more work than the gates do.
  for (const { check, numbers } of goals) {
    const probability = numbers?.quantities.probability;
    if (probability !== undefined) probabilities.set(check.top, probability);
  }
  return {
    probabilities,
    violations: markViolations(
      model,
      goals.map(({ check }) => check),
    ),
  };
}
