import { compact } from '../../model/edits/basics';
import { keptAs } from '../../model/fields';
import { isFault, isLatent, isMarkedGoal } from '../../model/model';
import type { Named, TreeEvent } from '../../model/types';
import { spellList } from '../../model/words';
import { quote } from '../notices';
import { latencyIn, truthIn } from '../truth';
import { filled, isFilled } from './columns';
import { probabilityOf } from './eventModels';
import { refusal, type EventRecord } from './eventRecord';
import { modeCaption } from './failureData';
import { TYPE_NAMES, typeNamed, type StatedType } from './typeWords';

export function statedType(record: EventRecord): StatedType {
  const stated = [record.text.type, record.text.gate].filter(isFilled).map((cell) => {
    const type = typeNamed(cell);
    if (type) return type;
    const hint = /^\d{4}-\d\d-\d\d$/.test(cell) ? ', as a spreadsheet makes a date of 2/3. Write 2oo3' : '';
    throw refusal(record, `has the type ${quote(cell)}${hint}. The types are ${spellList(TYPE_NAMES)}`);
  });
  const [first, second] = stated.filter(({ type }) => type !== 'some gate');
  if (first && second && first.type !== second.type)
    throw refusal(record, `is both ${first.type} and ${second.type}`);
  return second ?? first ?? stated[0] ?? {};
}

function truthOf(
  record: EventRecord,
  text: string | undefined,
  demand: string,
  read = truthIn,
): boolean | undefined {
  if (text === undefined) return undefined;
  const truth = read(text);
  if (truth !== undefined) return truth;
  throw refusal(record, `${demand} must be true or false, not ${quote(text)}`);
}

export function latencyOf(record: EventRecord): boolean | undefined {
  return truthOf(record, filled(record.text.latent), 'has a latent cell, which', latencyIn);
}

function stateOf(record: EventRecord): boolean | undefined {
  const text = filled(record.text.state) ?? record.numbers.value?.toString();
  return truthOf(record, text, 'is a house event, whose state');
}

/** The event that a row describes. With `old`, an empty cell means "as it was". */
export function eventOf(
  record: EventRecord,
  inputs: readonly string[],
  missionTime: number,
  old?: TreeEvent,
): TreeEvent {
  const { name, text, numbers } = record;
  const caption = modeCaption(record);
  const ownCaption = caption === name || !text.mode ? undefined : caption;
  const common = <Kind extends TreeEvent['kind']>(kind: Kind): Named & { kind: Kind } => ({
    kind,
    ...(old && keptAs(kind, old)),
    ...compact({ name, label: text.label ?? old?.label ?? ownCaption, note: text.note, source: text.source }),
  });
  const stated = statedType(record);
  const oldType = old?.kind === 'gate' ? old.type : old?.kind;
  const { dependency, independent, covered } = text;
  const hasConflict = [dependency, independent, covered].some(filled);
  const isBoolean = /^(true|false)$/i.test(text.state ?? '');
  const isGate = stated.type === 'some gate' || inputs.length > 0;
  let type = (stated.type === 'some gate' ? undefined : stated.type) ?? oldType;
  type ??= isGate ? (numbers.k === undefined ? undefined : 'atleast') : isBoolean ? 'house' : 'basic';
  if (type === undefined) throw refusal(record, 'is a gate, so it needs a type such as "and" or "or"');
  // Other tools know a dependent event as a basic event with three attributes.
  if (type === 'basic' && (hasConflict || old?.kind === 'dependent')) type = 'dependent';
  if (hasConflict && type !== 'dependent')
    throw refusal(record, `has a dependency, but is of the type ${quote(type)}`);

  const marked = truthOf(record, filled(text.goal), 'has an is-goal cell, which');
  if (type === 'basic' || type === 'undeveloped' || type === 'house' || type === 'dependent') {
    if (marked) throw refusal(record, 'is marked as a goal, which only a gate can be');
    if (isGate) throw refusal(record, `is a gate or has inputs, but is of the type ${quote(type)}`);
    if (type === 'house') {
      const state = stateOf(record) ?? (old?.kind === 'house' ? old.state : undefined);
      if (state === undefined) throw refusal(record, 'is a house event, so it needs a state: true or false');
      return compact({ ...common(type), state });
    }
    if (type === 'dependent') {
      const was = old?.kind === 'dependent' ? old : undefined;
      const within = dependency ?? was?.dependency;
      if (within === undefined) throw refusal(record, 'is a dependent event, so it needs a dependency');
      return compact({ ...common(type), dependency: within, covered: covered ?? was?.covered });
    }
    if (isBoolean) throw refusal(record, 'is true or false, which only a house event can be');
    const probability = probabilityOf(record, missionTime, isFault(old) ? old.probability : undefined);
    const latent = (latencyOf(record) ?? isLatent(old)) || undefined;
    return compact({ ...common(type), probability, latent });
  }

  const k = stated.k ?? numbers.k ?? (old?.kind === 'gate' && type === 'atleast' ? old.k : undefined);
  if (stated.n !== undefined && stated.n !== inputs.length)
    throw refusal(record, `is a ${stated.k}-of-${stated.n} gate, but has ${inputs.length} inputs`);
  const implied = type === 'atleast' ? k : type === 'and' ? inputs.length : type === 'or' ? 1 : undefined;
  if (numbers.k && numbers.k !== implied)
    throw refusal(record, `has a k of ${numbers.k}, which does not fit its type`);
  const goal = (marked ?? isMarkedGoal(old)) || undefined;
  return compact({ ...common('gate'), type, k: type === 'atleast' ? k : undefined, inputs, goal });
}
