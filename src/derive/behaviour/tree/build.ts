import { gateNamed, namer, sound, withEvents } from '../../../model/edits/basics';
import { InputError } from '../../../model/errors';
import { branchOf } from '../../../model/graph';
import { caption, uniqueName, voteLogic } from '../../../model/model';
import type { Model, TreeEvent } from '../../../model/types';
import type { Dcca } from '../types';
import { factor, type Formula } from './factor';
import { pairsOf, withPair } from './pairing';

const MAX_LABEL = 110;

/** Adds events for formulas over faults to a model. A fault takes the event that is paired with it, if any. */
class Builder {
  private readonly freshName: ReturnType<typeof namer>;
  private readonly added = new Map<string, TreeEvent>();
  private readonly eventOf: Map<string, string>;
  private readonly gates = new Map<string, string>();

  constructor(
    private model: Model,
    private readonly faults: readonly string[],
    /** Where several events stand for one fault, these are taken first. */
    preferred: ReadonlySet<string> = new Set(),
  ) {
    this.freshName = namer(model);
    const pairs = [...pairsOf(model, faults)].sort(
      ([a], [b]) => Number(preferred.has(a)) - Number(preferred.has(b)),
    );
    this.eventOf = new Map(pairs.map(([event, fault]) => [fault, event]));
  }

  add(event: TreeEvent): string {
    this.added.set(event.name, event);
    return event.name;
  }

  unique(name: string): string {
    return uniqueName(name, { has: (other) => this.added.has(other) || this.model.events.has(other) });
  }

  gateName(): string {
    const name = this.freshName('gate');
    return this.faults.includes(name) ? this.gateName() : this.unique(name);
  }

  house(state: boolean): string {
    const [name, label] = state
      ? ['design_error', 'Design error: no fault is needed']
      : ['no_cause', 'No run reaches the hazard'];
    return this.add({ kind: 'house', name: this.unique(name), label, state });
  }

  private labelOf(k: number, inputs: readonly string[]): string {
    const plain = inputs.every((input) => this.added.get(input)?.kind !== 'gate');
    const captions = inputs.map((input) =>
      caption(this.added.get(input) ?? this.model.events.get(input) ?? { name: input }),
    );
    const words =
      k === 1
        ? captions.join(' or ')
        : k === inputs.length
          ? captions.join(' and ')
          : `${k} of ${captions.join(', ')}`;
    if (plain && words.length <= MAX_LABEL) return words;
    if (k === 1) return `Any of ${inputs.length} causes`;
    return k === inputs.length ? `${k} causes together` : `At least ${k} of ${inputs.length} faults`;
  }

  eventFor(formula: Formula): string {
    if (typeof formula !== 'string') {
      const inputs = formula.inputs.map((input) => this.eventFor(input));
      const key = JSON.stringify([formula.k, inputs.toSorted()]);
      if (!this.gates.has(key)) {
        const label = this.labelOf(formula.k, inputs);
        this.gates.set(key, this.add({ name: this.gateName(), label, ...voteLogic(formula.k, inputs) }));
      }
      return this.gates.get(key)!;
    }
    if (!this.eventOf.has(formula)) {
      const name = this.add({ kind: 'basic', name: this.unique(formula) });
      this.eventOf.set(formula, name);
      this.model = withPair(this.model, name, formula);
    }
    return this.eventOf.get(formula)!;
  }

  finish(): Model {
    return sound(withEvents(this.model, this.added.values()));
  }
}

/** Adds a goal whose minimal cut sets are the critical sets, with what they have in common factored out. */
export function generateTree(model: Model, dcca: Dcca): { model: Model; goal: string } {
  const { hazard, criticalSets } = dcca;
  if (!dcca.complete)
    throw new InputError('The search did not finish, so a tree made from it would lack causes.');
  if (dcca.contradictory)
    throw new InputError('The model has no runs, so a tree made from it would lack every cause.');
  const builder = new Builder(model, dcca.faults);
  let logic: ReturnType<typeof voteLogic>;
  if (!criticalSets[0]?.length) logic = voteLogic(1, [builder.house(criticalSets.length > 0)]);
  else {
    const formula = factor(criticalSets);
    const { k, inputs } = typeof formula === 'string' ? { k: 1, inputs: [formula] } : formula;
    logic = voteLogic(
      k,
      inputs.map((input) => builder.eventFor(input)),
    );
  }
  const goal = builder.add({
    name: builder.unique(/^\w+$/.test(hazard) ? hazard : 'hazard'),
    label: `Hazard: ${hazard}`,
    note: 'Generated from the minimal critical sets of the behaviour.',
    ...logic,
  });
  return { model: builder.finish(), goal };
}

/** Makes each set a further cause of the goal. A goal that is no OR gate moves down, under one of its name. */
export function addCriticalSets(
  model: Model,
  goal: string,
  faults: readonly string[],
  sets: Dcca['criticalSets'],
): Model {
  const builder = new Builder(model, faults, new Set(branchOf(model, [goal])));
  const gate = gateNamed(model, goal);
  const { type, k, inputs } = gate;
  const drawn =
    type === 'or'
      ? inputs
      : [builder.add({ kind: 'gate', name: builder.gateName(), label: 'Causes as drawn', type, k, inputs })];
  const causes = sets.map((set) =>
    set.length === 0 ? builder.house(true) : builder.eventFor(factor([set])),
  );
  builder.add({ ...gate, type: 'or', k: undefined, inputs: [...new Set([...drawn, ...causes])] });
  return builder.finish();
}
