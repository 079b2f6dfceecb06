import { needsName } from './alike';
import type { CommonCauseGroup, Dependency, Fault, Gate, Model, Named, TreeEvent } from './types';

export const DEFAULT_MISSION_TIME = 8760;

export type ModelParts = Partial<Omit<Model, 'events' | 'dependencies' | 'commonCauses'>> & {
  readonly events?: Iterable<TreeEvent>;
  readonly dependencies?: Iterable<Dependency>;
  readonly commonCauses?: Iterable<CommonCauseGroup>;
};

export function byName<T extends Named>(items: Iterable<T>): Map<string, T> {
  const map = new Map<string, T>();
  for (const item of items) map.set(item.name, item);
  return map;
}

/** Does not validate: whoever builds a model from outside data follows this with `findDefect`. */
export function createModel({
  events = [],
  dependencies = [],
  commonCauses = [],
  ...rest
}: ModelParts = {}): Model {
  return {
    title: 'Untitled',
    missionTime: DEFAULT_MISSION_TIME,
    reviews: [],
    ...rest,
    events: byName(events),
    dependencies: byName(dependencies),
    commonCauses: byName(commonCauses),
  };
}

export function eventNamed(model: Model, name: string): TreeEvent {
  const event = model.events.get(name);
  if (!event) throw new Error(`The model has no event named "${name}".`);
  return event;
}

export function isFault(event: TreeEvent | undefined): event is Fault {
  return event?.kind === 'basic' || event?.kind === 'undeveloped';
}

export function isLatent(event: TreeEvent | undefined): boolean {
  return isFault(event) && event.latent === true;
}

const NO_INPUTS: readonly string[] = [];

export function inputsOf(event: TreeEvent | undefined): readonly string[] {
  return event?.kind === 'gate' ? event.inputs : NO_INPUTS;
}

/** The label where there is one, else the name. It may not be unique: what people read is `captionOf`. */
export function caption(item: Named): string {
  return item.label || item.name;
}

/** As in "Pump fails (P1)", whether or not the label is unique. */
export function captionWithName({ name, label }: Named): string {
  return label && label !== name ? `${label} (${name})` : name;
}

/** As in `"Pump fails" (P1)`, for a sentence. */
export function quotedWithName(model: Model, name: string): string {
  const label = model.events.get(name)?.label || name;
  return label === name ? `"${name}"` : `"${label}" (${name})`;
}

/** The caption of one of a model's events, dependencies or groups, with its name if another reads alike. */
export function captionIn(items: ReadonlyMap<string, Named>, item: Named): string {
  return needsName(items, item) ? captionWithName(item) : caption(item);
}

/** What people read for an event. The name may not be in the model, as in a stale result. */
export function captionOf(model: Model, name: string): string {
  return captionIn(model.events, model.events.get(name) ?? { name });
}

/** `base` if it is free, else the first free one of `base_2`, `base_3`, … */
export function uniqueName(base: string, taken: { has(name: string): boolean }): string {
  let name = base;
  for (let n = 2; taken.has(name); n++) name = `${base}_${n}`;
  return name;
}

/** The plainest gate that fails when k of its inputs do. */
export function voteLogic(
  k: number,
  inputs: readonly string[],
): Pick<Gate, 'kind' | 'type' | 'k' | 'inputs'> {
  if (k === 1 || k === inputs.length) return { kind: 'gate', type: k === 1 ? 'or' : 'and', inputs };
  return { kind: 'gate', type: 'atleast', k, inputs };
}

/** Whether every name that is given is that of an event. */
export function hasEvents(model: Model, names: readonly (string | undefined)[]): boolean {
  return names.every((name) => name === undefined || model.events.has(name));
}

export function isMarkedGoal(event: TreeEvent | undefined): boolean {
  return event?.kind === 'gate' && event.goal === true;
}
