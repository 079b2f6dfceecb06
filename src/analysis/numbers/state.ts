// Finds a state for given faults without a solver, so that a cut set can be lit at once.
import { gateValue, stateOf } from '../../model/evaluate';
import { coveredOf, type Cone } from '../../model/graph';
import { eventNamed, inputsOf } from '../../model/model';
import type { Model } from '../../model/types';

/** Events evaluated, in all. Choices are made near the goal and propagated, so real models need few passes. */
const MOST_WORK = 3e6;

/** Undefined stands for a value that still depends on an open choice. */
type Values = Map<string, boolean | undefined>;
type Choices = Map<string, boolean>;

/** Davis, Logemann and Loveland's backtracking, over which dependencies are active. */
class StateSearch {
  private work = 0;

  constructor(
    private readonly model: Model,
    private readonly cone: Cone,
    private readonly faults: ReadonlySet<string>,
  ) {}

  find(reachGoal: boolean): Set<string> | undefined {
    const { model, cone, faults } = this;
    const pending: Choices[] = [new Map()];
    this.work = 0;
    for (let choices; (choices = pending.pop()) && this.work < MOST_WORK;) {
      const values = this.propagate(choices);
      if (!values || (reachGoal && values.get(cone.top) === false)) continue;
      const open = this.nextChoice(values, choices);
      if (open === undefined) {
        const active = new Set(cone.dependencies.filter((name) => choices.get(name)));
        return stateOf(model, cone, faults, active) ?? undefined;
      }
      pending.push(new Map(choices).set(open, true), new Map(choices).set(open, false));
    }
    return undefined;
  }

  private values(choices: Choices): Values {
    const values: Values = new Map();
    for (const name of this.cone.events) {
      const event = eventNamed(this.model, name);
      if (event.kind === 'gate')
        values.set(
          name,
          gateValue(
            event,
            event.inputs.map((input) => values.get(input)),
          ),
        );
      else if (event.kind === 'dependent') values.set(name, choices.get(event.dependency));
      else values.set(name, event.kind === 'house' ? event.state : this.faults.has(name));
    }
    this.work += values.size;
    return values;
  }

  /** The right-hand side of a dependency's equation, followed by the events that it reads. */
  private equation(dependency: string, values: Values): [boolean | undefined, string[]] {
    const independent = this.model.dependencies.get(dependency)?.independent;
    const covered = coveredOf(this.model, dependency);
    if (independent === undefined || values.get(independent)) return [false, []];
    if (covered.every((name) => values.get(name) === false)) return [false, []];
    const acts = values.get(independent) === false && covered.some((name) => values.get(name));
    return acts ? [true, []] : [undefined, [independent, ...covered]];
  }

  /** Adds the choices that the equations force. Gives nothing if they contradict one that was made. */
  private propagate(choices: Choices): Values | undefined {
    for (;;) {
      const values = this.values(choices);
      const made = choices.size;
      for (const dependency of this.cone.dependencies) {
        const [forced] = this.equation(dependency, values);
        if (forced === undefined) continue;
        if (choices.get(dependency) === !forced) return undefined;
        choices.set(dependency, forced);
      }
      if (choices.size === made) return values;
    }
  }

  /** An open dependency that bears on a choice already made, or else on the goal, or else any. */
  private nextChoice(values: Values, choices: Choices): string | undefined {
    const isOpen = (name: string): boolean => values.get(name) === undefined;
    const waiting = [...choices.keys()].flatMap((dependency) => this.equation(dependency, values)[1]);
    for (let name = [...waiting, this.cone.top].find(isOpen); name !== undefined;) {
      const event = eventNamed(this.model, name);
      if (event.kind === 'dependent') return event.dependency;
      name = inputsOf(event).find(isOpen);
    }
    return this.cone.dependencies.find((dependency) => !choices.has(dependency));
  }
}

/**
 * The cone's true events with exactly these faults, in a state that reaches its top if one is found.
 * Where no state is found at all, only the faults are known to hold.
 */
export function holdingWith(model: Model, cone: Cone, faults: ReadonlySet<string>): Set<string> {
  const search = new StateSearch(model, cone, faults);
  return search.find(true) ?? search.find(false) ?? new Set(cone.faults.filter((fault) => faults.has(fault)));
}
