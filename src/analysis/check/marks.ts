// Marks all violations at once, so that none can pass for harmless while another is looked at.
import { drawnAs } from '../../model/commonCause';
import { branchOf, coneOf } from '../../model/graph';
import type { ViolationMarks } from '../../model/highlight';
import { expandMeasures } from '../../model/measures/overrulings';
import { memoize } from '../../model/memo';
import { inputsOf } from '../../model/model';
import type { Model } from '../../model/types';
import { numberViolations, type NumberedViolation } from './numbering';
import { faultSetOf, isSettled } from './results';
import { traceOf, type Trace } from './trace';
import type { GoalCheck, Violation } from './types';

/** Chains can total the square of a model's size, and the editor marks them between two frames. */
const MOST_STEPS = 1_000_000;
/** A step looks at one input. Putting an event on a chain costs about this many. */
const STEPS_PER_EVENT = 20;

/** A running check reports the same violations again with each new one. */
const slotOf = memoize<Violation, { trace?: Trace }>(() => ({}));

/** The faults of the user's model that a violation begins with: for a common cause, those that it fails. */
export function faultsOf(model: Model, violation: Violation): readonly string[] {
  return [...new Set(faultSetOf(violation).flatMap((fault) => drawnAs(model, fault)))];
}

/** Whether a violation can bear on the branch of `within`, as far as that can be told without its chain. */
function reachOf(
  model: Model,
  within: string | undefined,
): (it: NumberedViolation) => 'yes' | 'maybe' | 'no' {
  if (within === undefined || !model.events.has(within)) return () => 'yes';
  const [branch, cone] = [
    new Set(branchOf(model, [within])),
    new Set(coneOf(expandMeasures(model), within).faults),
  ];
  return ({ top, violation }) => {
    if (branch.has(top)) return 'yes';
    const faults = faultsOf(model, violation);
    return faults.length === 0 || faults.some((fault) => cone.has(fault)) ? 'maybe' : 'no';
  };
}

export interface MarkedViolations extends ViolationMarks {
  readonly marked: readonly NumberedViolation[];
}

/** With `within`, only the violations of goals in that gate's branch, and those whose chain runs through it. */
export function markViolations(
  model: Model,
  checks: readonly GoalCheck[],
  within?: string,
): MarkedViolations {
  const numbers = new Map<string, number[]>();
  const chains = new Map<string, { numbers: number[]; inputs: Set<string> }>();
  const working = new Set<string>();
  const marked: NumberedViolation[] = [];
  let [steps, whole] = [0, checks.every((check) => isSettled(check) && !check.latentCutShort)];
  const all = numberViolations(model, checks);
  const reach = reachOf(model, all.size > 0 ? within : undefined);

  const follow = ({ chain, working: measures }: Trace, number: number): void => {
    const onChain = new Set(chain);
    for (const name of chain) {
      const link = chains.get(name) ?? { numbers: [], inputs: new Set() };
      chains.set(name, link);
      link.numbers.push(number);
      for (const input of inputsOf(expandMeasures(model).events.get(name)))
        if (onChain.has(input)) link.inputs.add(input);
    }
    for (const name of measures) working.add(name);
  };

  for (const it of all.values()) {
    const { number, top, violation } = it;
    const reaches = reach(it);
    if (reaches === 'no') continue;
    const trace =
      steps < MOST_STEPS ? (slotOf(violation).trace ??= traceOf(model, top, violation)) : undefined;
    for (const name of trace?.chain ?? []) steps += STEPS_PER_EVENT + inputsOf(model.events.get(name)).length;
    if (!trace) whole = false;
    else if (reaches === 'yes' || trace.chain.includes(within!)) follow(trace, number);
    else continue;
    marked.push(it);
    const goal = reaches === 'yes' ? top : within!;
    for (const name of faultSetOf(violation).length === 0 ? [goal] : faultsOf(model, violation))
      if (!numbers.get(name)?.push(number)) numbers.set(name, [number]);
  }
  return { numbers, chains, working, whole, marked };
}
