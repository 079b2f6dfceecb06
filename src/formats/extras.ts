import { z } from 'zod';
import { compact } from '../model/edits/basics';
import { InputError, type Place } from '../model/errors';
import { DEFAULT_MISSION_TIME, isMarkedGoal } from '../model/model';
import { probabilityAt, probabilityDefect } from '../model/probability';
import { GATE_TYPES, type Gate, type Probability, type TreeEvent } from '../model/types';
import { inlineJson } from './faultline/json';
import { probabilitySchema, treeSchema } from './faultline/schema';

// Extras are what we tuck into an attribute or a comment of another tool's format, so that the file
// reopens as the model that it came from. They never override the file's logic or numbers: someone
// may have edited those since.

const named = {
  name: z.string().min(1).optional(),
  label: z.string().optional(),
  note: z.string().optional(),
};

const event = z.object({
  ...named,
  source: z.string().optional(),
  kind: z.literal('undeveloped').optional(),
  type: z.enum(GATE_TYPES).optional(),
  k: z.int().min(1).optional(),
  goal: z.literal(true).optional(),
  probability: probabilitySchema.optional(),
  /** Of a member of a group, which has no attributes of its own. */
  latent: z.literal(true).optional(),
  /** Of a house event. */
  state: z.boolean().optional(),
  /** No gate's input, and so kept though the file's logic never names it. */
  loose: z.literal(true).optional(),
});

const extrasSchema = event.extend({
  title: z.string().optional(),
  description: z.string().optional(),
  revision: z.string().optional(),
  missionTime: z.number().min(0).optional(),
  trees: z.array(treeSchema).optional(),
  members: z.array(event.extend({ id: z.string() })).optional(),
  dependencies: z.array(z.object({ id: z.string(), ...named })).optional(),
});

export type Extras = z.infer<typeof extrasSchema>;

export function readExtras(text: string, place: Place): Extras {
  // Text that was copied from a web page has no-break spaces, which JSON allows only within strings.
  const json = text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"?|\s/g, (match) =>
    match.startsWith('"') ? match : ' ',
  );
  try {
    return extrasSchema.parse(JSON.parse(json));
  } catch {
    throw new InputError('The details that Faultline wrote here are damaged. Restore or delete them.', place);
  }
}

/** Undefined if there is nothing to keep. */
export function writeExtras(extras: Extras): string | undefined {
  const text = inlineJson(extras);
  return text === '{}' ? undefined : text;
}

export type Connective = Pick<Gate, 'type' | 'k'>;

/** The same gate in the terms that every tool takes: 1-of-n is an OR, a NAND of one input is a NOT. */
export function plainConnective({ type, k }: Connective, inputs: number): Connective {
  if (inputs === 1 && (k ?? 1) === 1) return { type: ['not', 'nand', 'nor'].includes(type) ? 'not' : 'or' };
  if (type === 'inhibit' || k === inputs) return { type: 'and' };
  return k === 1 ? { type: 'or' } : compact({ type, k });
}

/** What to keep of an event that is written under `id`, with a gate in its plain terms. */
export function extrasOf(event: TreeEvent, id: string): Extras {
  const recast = event.kind === 'gate' && plainConnective(event, event.inputs.length).type !== event.type;
  return {
    name: id === event.name ? undefined : event.name,
    label: event.label,
    note: event.note,
    kind: event.kind === 'undeveloped' ? event.kind : undefined,
    goal: isMarkedGoal(event) || undefined,
    ...(recast && { type: event.type, k: event.k }),
  };
}

/** The event model that was written as its value at the mission time, if the file still gives that value. */
export function restoreProbability(
  found: Probability | undefined,
  { probability }: Extras,
  { missionTime = DEFAULT_MISSION_TIME }: Extras = {},
): Probability | undefined {
  if (found?.model !== 'fixed' || !probability || probabilityDefect(probability)) return found;
  const value = probabilityAt(probability, missionTime);
  // Browsers differ in the last digit of an exponential.
  return Math.abs(value - found.value) <= 1e-12 * value ? probability : found;
}

/** The gate's type before it was written, if that still means what the file says. */
export function restoreConnective(found: Connective, inputs: number, { type, k }: Extras): Connective {
  if (type === undefined || (type === 'atleast') !== (k !== undefined)) return found;
  const plain = plainConnective({ type, k }, inputs);
  return plain.type === found.type && plain.k === found.k ? compact({ type, k }) : found;
}
