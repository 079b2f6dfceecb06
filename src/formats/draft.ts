import { compact } from '../model/edits/basics';
import { InputError, placeText, type Place } from '../model/errors';
import { createModel, uniqueName, type ModelParts } from '../model/model';
import { problemsOf, type Problem } from '../model/problems';
import { findDefect, MAX_EVENTS, type Defect } from '../model/soundness';
import type {
  CommonCauseGroup,
  Control,
  Dependency,
  Gate,
  Measure,
  NamedTree,
  TreeEvent,
} from '../model/types';
import { caution, quote, NoticeCollector } from './notices';
import type { Notice, Reading } from './types';

const NOUNS = {
  event: 'The event',
  dependency: 'The dependency',
  group: 'The common cause group',
  tree: 'The tree',
  control: 'The control',
  measure: 'The measure',
};

const repeatedInput = (gates: string): Notice =>
  caution(
    `An input that stands twice counts twice in these k-of-n or XOR gates, so check that it is meant: ${gates}.`,
  );

/** As in `line 3`, with the file or the sheet if it is another than that of `from`. */
export function seenFrom(from: Place, { file, sheet, line }: Place): string {
  const near = placeText({ sheet, line });
  return file === from.file ? near : `${near} of ${file}`;
}

/** The error for a second definition of one name. */
export function definedTwice(what: string, place: Place, first: Place): InputError {
  return new InputError(`${what} is defined twice; the first is on ${seenFrom(place, first)}.`, place);
}

/** A model while it is being read. It remembers where each part came from, so that a defect has a line. */
export class Draft {
  readonly events = new Map<string, TreeEvent>();
  readonly dependencies = new Map<string, Dependency>();
  private readonly treeTops = new Set<string>();
  readonly notices: Notice[] = [];
  readonly collector = new NoticeCollector();
  private readonly groups: CommonCauseGroup[] = [];
  private readonly trees: NamedTree[] = [];
  private readonly controls: Control[] = [];
  private readonly laws: { law: string; place: Place }[] = [];
  private readonly measures: Measure[] = [];
  private readonly places: Record<Defect['subject'], Map<string, Place>> = {
    model: new Map(),
    event: new Map(),
    dependency: new Map(),
    group: new Map(),
    tree: new Map(),
    control: new Map(),
    measure: new Map(),
  };

  constructor(private readonly file: string) {}

  addEvent(event: TreeEvent, place: Place): void {
    this.claim('event', event.name, place);
    if (this.events.size === MAX_EVENTS)
      throw new InputError(`The model has over ${MAX_EVENTS} events, which is the limit.`, place);
    this.events.set(event.name, event);
  }

  addDependency(dependency: Dependency, place: Place): void {
    this.claim('dependency', dependency.name, place);
    this.dependencies.set(dependency.name, dependency);
  }

  /** For formats in which each dependent event names its dependency's independent event again. */
  mentionDependency(dependency: Dependency, place: Place): void {
    const known = this.dependencies.get(dependency.name);
    if (!known) return this.addDependency(dependency, place);
    const [first, second] = [known.independent, dependency.independent];
    if (second === undefined || first === second) return;
    if (first !== undefined)
      throw new InputError(
        `Dependency ${quote(known.name)} has two independent events, ${quote(first)} and ${quote(second)}.`,
        place,
      );
    this.dependencies.set(known.name, { ...known, independent: second });
  }

  addGroup(group: CommonCauseGroup, place: Place): void {
    this.claim('group', group.name, place);
    this.groups.push(group);
  }

  addControl(control: Control, place: Place): void {
    this.claim('control', control.name, place);
    this.controls.push(control);
  }

  addLaw(law: string, place: Place): void {
    this.laws.push({ law, place });
  }

  addMeasure(measure: Measure, place: Place): void {
    this.claim('measure', measure.name, place);
    this.measures.push(measure);
  }

  addTree(tree: NamedTree, place: Place): void {
    this.claim('tree', tree.name, place);
    this.trees.push(tree);
    this.treeTops.add(tree.top);
  }

  /** Names decide no result, so another tool's file is not refused for them. A top keeps its first name. */
  suggestTree(tree: NamedTree, place: Place): void {
    if (this.events.has(tree.top) && !this.treeTops.has(tree.top))
      this.addTree(compact({ ...tree, name: uniqueName(tree.name, this.places.tree) }), place);
  }

  /** The model, once it is known to be sound. `place` is where its own settings were read. */
  finish(parts: ModelParts, place: Place = { file: this.file }): Reading {
    for (const event of this.events.values()) if (event.kind === 'gate') this.separateInputs(event);
    const model = createModel({
      ...parts,
      events: this.events.values(),
      dependencies: this.dependencies.values(),
      commonCauses: this.groups,
      ...(this.controls.length > 0 && { controls: this.controls }),
      ...(this.laws.length > 0 && { laws: this.laws.map(({ law }) => law) }),
      ...(this.measures.length > 0 && { measures: this.measures }),
      ...(this.trees.length > 0 && { trees: this.trees }),
    });
    const defect = findDefect(model);
    if (defect) throw new InputError(defect.reason, this.places[defect.subject].get(defect.name) ?? place);
    const unfinished = new Map<string, Place>();
    for (const problem of problemsOf(model).filter(({ severity }) => severity === 'error'))
      if (problem.events[0] !== undefined && !unfinished.has(problem.events[0]))
        unfinished.set(problem.events[0], this.placeOf(problem) ?? place);
    return {
      model,
      notices: [...this.notices, ...this.collector.notices()],
      ...(unfinished.size > 0 && { unfinished }),
    };
  }

  private placeOf({ place, events }: Problem): Place | undefined {
    if (!place) return this.places.event.get(events[0]!);
    if ('law' in place) return this.laws[place.law]?.place;
    return 'control' in place
      ? this.places.control.get(place.control)
      : this.places.measure.get(place.measure);
  }

  private claim(subject: keyof typeof NOUNS, name: string, place: Place): void {
    const first = this.places[subject].get(name);
    if (first) throw definedTwice(`${NOUNS[subject]} ${quote(name)}`, place, first);
    this.places[subject].set(name, place);
  }

  /**
   * A gate's inputs are distinct. Where a gate counts them, a repeat passes through a gate of its own:
   * dropping it would make 2-of-3(a, a, b) need two faults, and so turn it safe.
   */
  private separateInputs(gate: Gate): void {
    const inputs = new Set(gate.inputs);
    if (inputs.size === gate.inputs.length) return;
    if (gate.type === 'atleast' || gate.type === 'xor') {
      this.collector.add(repeatedInput, gate.name);
      const seen = new Set<string>();
      for (const [i, input] of gate.inputs.entries()) {
        if (seen.has(input)) {
          const name = uniqueName(`${gate.name}_input_${i + 1}`, this.events);
          this.events.set(name, { kind: 'gate', name, type: 'or', inputs: [input] });
          inputs.add(name);
        }
        seen.add(input);
      }
    }
    this.events.set(gate.name, { ...gate, inputs: [...inputs] });
  }
}
