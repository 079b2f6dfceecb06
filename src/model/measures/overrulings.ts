// Conflicts become dependencies, as common cause groups become faults, so that the engines need not know of measures.
import { expandCommonCauses } from '../commonCause';
import { memoize, memoizeRecent } from '../memo';
import { captionIn, uniqueName } from '../model';
import type { DependentEvent, Gate, GateType, Measure, Model, TreeEvent } from '../types';
import { spellList } from '../words';
import { conflictsOf, type MeasureConflict } from './found';
import { measuresOf, winsIn } from './ranking';

export type FinishedMeasure = Measure & { readonly fails: string; readonly when: string };

/** "This measure is overruled": one more input of its failure. It is not among the model's events. */
export interface Overruling {
  /** Its covered event is the measure's call. Its dependency has the same name. */
  readonly event: DependentEvent;
  readonly measure: FinishedMeasure;
  /** The conflicts in which the measure outranks no member. */
  readonly conflicts: readonly MeasureConflict[];
}

const LONGEST_LABEL = 130;

function isFinished(measure: Measure): measure is FinishedMeasure {
  return measure.fails !== undefined && measure.when !== undefined;
}

/** Common causes are named in the same way, and must have the same names with and without the overrulings. */
function isCommonCause(model: Model, name: string): boolean {
  const isLike = [...model.commonCauses.keys()].some((group) => name.startsWith(`${group}[`));
  return isLike && expandCommonCauses(model).events.has(name);
}

/** With its present label, as the measure may be that of an earlier revision. */
export function measureCaption(model: Model, measure: Measure): string {
  const measures = measuresOf(model);
  return captionIn(measures, measures.get(measure.name) ?? measure);
}

/** The other members of a conflict of an overruling. */
export function rivalsIn({ measures }: MeasureConflict, measure: Measure): FinishedMeasure[] {
  return measures.filter((other): other is FinishedMeasure => other.name !== measure.name);
}

/** As in "Slow overruled by Fast, or by Pump and Heater". */
export function overrulingLabel(
  model: Model,
  measure: Measure,
  conflicts: readonly MeasureConflict[],
): string {
  const own = measureCaption(model, measure);
  if (conflicts[0]!.measures.length === 1) return `${own}: its demand cannot be met`;
  const rivals = conflicts
    .slice(0, LONGEST_LABEL)
    .map((conflict) => spellList(rivalsIn(conflict, measure).map((rival) => measureCaption(model, rival))));
  const label = `${own} overruled by ${rivals.join(', or by ')}`;
  return label.length > LONGEST_LABEL ? `${own} overruled by other measures` : label;
}

/** By the names of their events. A measure that no conflict can overrule has none. */
export const overrulingsOf = memoize((model: Model): ReadonlyMap<string, Overruling> => {
  const lost = new Map<Measure, MeasureConflict[]>(model.measures?.map((measure) => [measure, []]));
  for (const conflict of conflictsOf(model).filter(({ measures }) => measures.every(isFinished)))
    for (const measure of conflict.measures)
      if (!winsIn(model, conflict, measure)) lost.get(measure)!.push(conflict);
  const overrulings = new Map<string, Overruling>();
  const taken = {
    has: (name: string) =>
      [model.events, model.dependencies, overrulings].some((it) => it.has(name)) ||
      isCommonCause(model, name),
  };
  for (const [measure, conflicts] of lost) {
    if (conflicts.length === 0 || !isFinished(measure)) continue;
    const gate = model.events.get(measure.fails);
    if (gate?.kind !== 'gate' || gate.type !== 'or') continue;
    const name = uniqueName(`${measure.name}[overruled]`, taken);
    const label = overrulingLabel(model, measure, conflicts);
    const event = { kind: 'dependent', name, label, dependency: name, covered: measure.when } as const;
    overrulings.set(name, { event, measure, conflicts });
  }
  return overrulings;
});

function expand(model: Model): Model {
  const overrulings = overrulingsOf(model);
  const events = new Map(model.events);
  const dependencies = new Map(model.dependencies);
  for (const { event, measure } of overrulings.values()) {
    const gate = events.get(measure.fails) as Gate;
    events.set(event.name, event).set(gate.name, { ...gate, inputs: [...gate.inputs, event.name] });
  }
  const add = (event: TreeEvent): string => {
    const name = uniqueName(event.name, { has: (it) => events.has(it) || isCommonCause(model, it) });
    events.set(name, { ...event, name });
    return name;
  };
  // The labels are for those who read the exported script.
  const gate = (name: string, label: string, type: GateType, inputs: readonly string[]): string =>
    add({ kind: 'gate', name, label, type, inputs });
  const acting = memoize(({ name, when, fails }: FinishedMeasure) =>
    gate(`${name}[acts]`, `${name} is called and works`, 'and', [
      when,
      gate(`${name}[works]`, `${name} has neither failed nor been overruled`, 'not', [fails]),
    ]),
  );
  for (const { event, measure, conflicts } of overrulings.values()) {
    const winning = conflicts.map((conflict, i) => {
      const rivals = rivalsIn(conflict, measure).map(acting);
      const name = `${measure.name}[rivals ${i + 1} act]`;
      if (rivals.length === 0)
        return add({
          kind: 'house',
          name,
          label: `The demand of ${measure.name} can never be met`,
          state: true,
        });
      return rivals.length === 1
        ? rivals[0]!
        : gate(name, `All others of one conflict of ${measure.name} act`, 'and', rivals);
    });
    const unopposed = `Of the conflicts in which ${measure.name} outranks nobody, none has all its other members acting`;
    const independent = gate(`${measure.name}[unopposed]`, unopposed, 'nor', winning);
    dependencies.set(event.name, { name: event.name, label: event.label, independent });
  }
  const { controls: _controls, laws: _laws, measures: _measures, ...tree } = model;
  return { ...tree, events, dependencies };
}

const expanded = memoizeRecent(expand);

/**
 * The model with each overruling as a dependent event, whose independent event is "in none of its conflicts do all
 * the others act". Take goals and problems from the original: the result knows of no measure.
 */
export function expandMeasures(model: Model): Model {
  return model.measures?.length ? expanded(model) : model;
}

/** How a measure comes to be overruled in one state. */
export interface Overruled {
  /** The overruling's event. */
  readonly event: string;
  readonly measure: FinishedMeasure;
  /** The others of a conflict, which all act. There are none where its own demand cannot be met. */
  readonly winners: readonly FinishedMeasure[];
  readonly laws: readonly string[];
}

/** For an event that holds in a state: nothing unless it is an overruling. Of several conflicts, the smallest. */
export function overruledIn(
  model: Model,
  event: string,
  holds: (name: string) => boolean,
): Overruled | undefined {
  const overruling = overrulingsOf(model).get(event);
  if (!overruling) return undefined;
  const { measure, conflicts } = overruling;
  const conflict = conflicts.find((it) =>
    rivalsIn(it, measure).every(({ when, fails }) => holds(when) && !holds(fails)),
  );
  return conflict && { event, measure, winners: rivalsIn(conflict, measure), laws: conflict.laws };
}
