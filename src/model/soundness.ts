import { inputsOf, isFault } from './model';
import { parameterDefect, probabilityDefect } from './probability';
import type { CommonCauseGroup, Model, TreeEvent } from './types';

export const MAX_EVENTS = 200_000;

/** Of controls, of laws, and of measures. */
export const MAX_MEASURES = 1000;

/** A breach of what every model guarantees. Readers look up the subject's line to place the message. */
export interface Defect {
  readonly subject: 'model' | 'event' | 'dependency' | 'group' | 'tree' | 'control' | 'measure';
  readonly name: string;
  readonly reason: string;
}

/** A path of gates that ends where it began, if there is one. */
export function findCycle(
  events: Model['events'],
  starts: Iterable<string> = events.keys(),
): string[] | undefined {
  const onPath = new Map<string, boolean>();
  for (const start of starts) {
    if (onPath.has(start)) continue;
    const path = [{ name: start, done: 0 }];
    onPath.set(start, true);
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const input = inputsOf(events.get(step.name))[step.done++];
      if (input === undefined) {
        onPath.set(step.name, false);
        path.pop();
      } else if (onPath.get(input)) {
        const names = path.map(({ name }) => name);
        return [...names.slice(names.indexOf(input)), input];
      } else if (!onPath.has(input)) {
        onPath.set(input, true);
        path.push({ name: input, done: 0 });
      }
    }
  }
  return undefined;
}

export function describeCycle(cycle: readonly string[]): string {
  return (cycle.length > 12 ? [...cycle.slice(0, 6), '…', ...cycle.slice(-4)] : cycle).join(' → ');
}

export function eventDefect(model: Model, event: TreeEvent): string | undefined {
  if (event.name === '') return 'An event has no name.';
  const it = `"${event.name}"`;
  if (event.kind === 'gate') {
    const unknown = event.inputs.find((input) => !model.events.has(input));
    if (unknown !== undefined) return `Gate ${it} has the input "${unknown}", which is not defined.`;
    if (new Set(event.inputs).size < event.inputs.length) return `Gate ${it} has the same input twice.`;
    if (event.type !== 'atleast')
      return event.k === undefined ? undefined : `Gate ${it} has a k, but is not a k-of-n gate.`;
    if (!Number.isSafeInteger(event.k) || (event.k ?? 0) < 1)
      return `Gate ${it} needs a whole number from 1 up as its k.`;
  } else if (event.kind === 'dependent') {
    if (!model.dependencies.has(event.dependency))
      return `${it} is in the dependency "${event.dependency}", which is not defined.`;
    if (event.covered !== undefined && !model.events.has(event.covered))
      return `${it} covers "${event.covered}", which is not defined.`;
  } else if (event.kind !== 'house' && event.probability) {
    const defect = probabilityDefect(event.probability);
    if (defect) return `${it}: ${defect}.`;
  }
  return undefined;
}

function groupDefect(model: Model, group: CommonCauseGroup, grouped: Set<string>): string | undefined {
  if (group.name === '') return 'it has no name';
  for (const member of group.members) {
    if (!isFault(model.events.get(member)))
      return `its member "${member}" is not a basic or undeveloped event`;
    if (grouped.has(member)) return `"${member}" is already a member of a group`;
    grouped.add(member);
  }
  const factorDefects = group.factors.map((factor) =>
    parameterDefect({ title: 'A factor', range: 'probability' }, factor),
  );
  return factorDefects.find(Boolean) ?? (group.probability && probabilityDefect(group.probability));
}

function treeDefect({ trees = [], events }: Model): Defect | undefined {
  const named = new Map<string, string>();
  for (const { name, top } of trees) {
    const defect = (reason: string): Defect => ({ subject: 'tree', name, reason });
    if (!events.has(top)) return defect(`Tree "${name}" has the top "${top}", which is not defined.`);
    if (named.has(top))
      return defect(`The trees "${named.get(top)}" and "${name}" have the same top, "${top}".`);
    named.set(top, name);
  }
  return undefined;
}

function measuresDefect(model: Model): Defect | undefined {
  const { controls = [], laws = [], measures = [] } = model;
  for (const [what, { length }] of Object.entries({ controls, laws, measures })) {
    const reason = `The model has ${length} ${what}; the limit is ${MAX_MEASURES}.`;
    if (length > MAX_MEASURES) return { subject: 'model', name: model.title, reason };
  }
  const names = { control: new Set<string>(), measure: new Set<string>() };
  for (const subject of ['control', 'measure'] as const)
    for (const { name } of model[`${subject}s`] ?? []) {
      if (name === '') return { subject, name, reason: `A ${subject} has no name.` };
      if (names[subject].has(name)) return { subject, name, reason: `Two ${subject}s are named "${name}".` };
      names[subject].add(name);
    }
  for (const { name, min = 0, max = 0 } of controls)
    if (!Number.isFinite(min) || !Number.isFinite(max))
      return { subject: 'control', name, reason: `The bounds of the control "${name}" must be numbers.` };
  for (const { name, fails, when, over = [] } of measures) {
    const missing =
      [fails, when].find((event) => event !== undefined && !model.events.has(event)) ??
      over.find((other) => !names.measure.has(other));
    const reason = `Measure "${name}" names "${missing}", which is not defined.`;
    if (missing !== undefined) return { subject: 'measure', name, reason };
  }
  return undefined;
}

/** The first reason why a model is unsound: a dangling name, a cycle, or a number out of range. */
export function findDefect(model: Model): Defect | undefined {
  const whole =
    model.events.size > MAX_EVENTS
      ? `The model has ${model.events.size} events; the limit is ${MAX_EVENTS}`
      : parameterDefect({ title: 'The mission time', range: 'non-negative' }, model.missionTime);
  if (whole) return { subject: 'model', name: model.title, reason: `${whole}.` };
  for (const event of model.events.values()) {
    const reason = eventDefect(model, event);
    if (reason) return { subject: 'event', name: event.name, reason };
  }
  for (const { name, independent } of model.dependencies.values()) {
    if (name === '') return { subject: 'dependency', name, reason: 'A dependency has no name.' };
    if (independent !== undefined && !model.events.has(independent)) {
      return {
        subject: 'dependency',
        name,
        reason: `Dependency "${name}" has the independent event "${independent}", which is not defined.`,
      };
    }
  }
  const grouped = new Set<string>();
  for (const group of model.commonCauses.values()) {
    const defect = groupDefect(model, group, grouped);
    if (defect)
      return { subject: 'group', name: group.name, reason: `Common cause group "${group.name}": ${defect}.` };
  }
  const cycle = findCycle(model.events);
  if (!cycle) return treeDefect(model) ?? measuresDefect(model);
  return {
    subject: 'event',
    name: cycle.at(-2)!,
    reason: `The gates form a cycle: ${describeCycle(cycle)}.`,
  };
}
