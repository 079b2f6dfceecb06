// Building and editing a model in code. Each function gives a new model, and leaves the one it got as it is.
import { z } from 'zod';
import { readFaultline } from '../../formats/faultline/read';
import { documentOf } from '../../formats/faultline/write';
import { compact } from '../../model/edits/basics';
import { addCause as withCause } from '../../model/edits/causes';
import { addConflict as withConflict, type Conflict } from '../../model/edits/dependencies';
import { deleteEvents as withoutEvents } from '../../model/edits/remove';
import { renameEvent as withNewName } from '../../model/edits/rename';
import { InputError } from '../../model/errors';
import { byName, createModel as emptyModel, type ModelParts } from '../../model/model';
import type { Model, Named } from '../../model/types';
import { shareSource } from '../places';

export function isModel(value: unknown): value is Model {
  return typeof value === 'object' && value !== null && 'events' in value && value.events instanceof Map;
}

/**
 * A copy that has passed every check of a `.faultline` file. A program can change its objects in place, or
 * misspell a field, while the engines take a model for sound and remember results by its identity.
 */
export function checkedCopy(model: Model): Model {
  if (!isModel(model))
    throw new InputError('This is not a model. Get one from createModel, or from "await openModel".');
  const listMaps = (_: string, value: unknown): unknown =>
    value instanceof Map ? [...value.values()] : value;
  try {
    const copy = readFaultline(JSON.stringify(documentOf(model), listMaps));
    shareSource(model, copy);
    return copy;
  } catch (error) {
    // The place would be in a text that the caller has never seen.
    throw error instanceof InputError ? new InputError(error.reason) : error;
  }
}

const NAMED_ITEMS = z.array(z.looseObject({ name: z.string() }));

function withGiven<T extends Named>(
  known: ReadonlyMap<string, T>,
  field: string,
  given: Iterable<T> = [],
): Map<string, T> {
  const list =
    Symbol.iterator in Object(given) ? [...(given instanceof Map ? given.values() : given)] : undefined;
  if (!NAMED_ITEMS.safeParse(list).success)
    throw new InputError(`The field "${field}" must be a list of objects, each with a "name".`);
  const items = new Map<string, T>();
  for (const item of list as T[]) {
    if (items.has(item.name)) throw new InputError(`"${item.name}" is given twice.`);
    items.set(item.name, item);
  }
  return new Map([...known, ...items]);
}

function listWithGiven<T extends Named>(known: readonly T[] = [], field: string, given?: Iterable<T>): T[] {
  return [...withGiven(byName(known), field, given).values()];
}

/**
 * Adds the events, dependencies, common cause groups, controls, laws and measures, or replaces their namesakes.
 * Other fields are replaced.
 */
export function updateModel(model: Model, parts: ModelParts): Model {
  // A file's fields mean what its version says, and only its reader knows that.
  if ('version' in parts) throw new InputError('These are the fields of a file. Give its text to openModel.');
  const base = checkedCopy(model);
  return checkedCopy({
    ...base,
    ...compact(parts),
    events: withGiven(base.events, 'events', parts.events),
    dependencies: withGiven(base.dependencies, 'dependencies', parts.dependencies),
    commonCauses: withGiven(base.commonCauses, 'commonCauses', parts.commonCauses),
    controls: listWithGiven(base.controls, 'controls', parts.controls),
    // Anything but a list is left for the check to refuse.
    ...(base.laws && Array.isArray(parts.laws) && { laws: [...new Set([...base.laws, ...parts.laws])] }),
    measures: listWithGiven(base.measures, 'measures', parts.measures),
  });
}

/** The parts have the fields of a `.faultline` file. */
export function createModel(parts: ModelParts = {}): Model {
  return updateModel(emptyModel(), parts);
}

function withEventsNamed(model: Model, names: readonly (string | undefined)[]): Model {
  const copy = checkedCopy(model);
  for (const name of names)
    if (name === undefined || !copy.events.has(name))
      throw new InputError(`There is no event named "${name}".`);
  return copy;
}

/** Deletes events from all of their uses, with whatever only they needed. */
export function deleteEvents(model: Model, names: readonly string[]): Model {
  if (typeof names === 'string') throw new InputError('Give the names as a list.');
  return withoutEvents(withEventsNamed(model, names), names);
}

/** Every use of the event, and all else that names it, follows. */
export function renameEvent(model: Model, name: string, newName: string): Model {
  if (typeof newName !== 'string') throw new InputError('The new name must be a string.');
  return withNewName(withEventsNamed(model, [name]), name, newName);
}

/** Makes `cause` a cause of the event wherever that is used, so that the two count as one fault. */
export function addCause(model: Model, name: string, cause: string): Model {
  return withCause(withEventsNamed(model, [name, cause]), name, cause);
}

/** Says that one measure, by working, interrupts another. It adds the dependency and its dependent event. */
export function addConflict(model: Model, conflict: Conflict): Model {
  const { first, second, secondCovers, firstCovers, ...others } = conflict;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) throw new InputError(`A conflict has no field "${unknown}".`);
  const named = [first, second, secondCovers, firstCovers ?? first];
  return withConflict(withEventsNamed(model, named), conflict);
}
