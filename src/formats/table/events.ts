import { compact } from '../../model/edits/basics';
import { InputError } from '../../model/errors';
import { keptAs } from '../../model/fields';
import { isFault, isMarkedGoal } from '../../model/model';
import { EVENT_MODELS, probabilityAt, probabilityDefect } from '../../model/probability';
import { GATE_TYPES, type GateType, type Named, type Probability, type TreeEvent } from '../../model/types';
import { spellList } from '../../model/words';
import { quote } from '../notices';
import { HEADERS, squash, type TableColumn } from './columns';
import { NOTHING, type EventRecord } from './records';

type Type = GateType | Exclude<TreeEvent['kind'], 'gate'>;

const TYPES = new Map<string, Type | 'some gate'>([
  ...[...GATE_TYPES, ...(['basic', 'undeveloped', 'house', 'dependent'] as const)].map(
    (type) => [type, type] as const,
  ),
  ...['kofn', 'k/n', 'koon', 'koutofn', 'moon', 'vote', 'voting', 'vot'].map(
    (word) => [word, 'atleast'] as const,
  ),
  ...['be', 'primary', 'leaf', 'event'].map((word) => [word, 'basic'] as const),
  ...['gate', 'intermediate', 'top', 'goal'].map((word) => [word, 'some gate'] as const),
]);

const MODELS = new Map<string, Probability['model']>([
  ...(Object.keys(EVENT_MODELS) as Probability['model'][]).flatMap((model) =>
    [model, EVENT_MODELS[model].title].map((word) => [squash(word), model] as const),
  ),
  ['constant', 'fixed'],
  ['repairable', 'glm'],
]);

const PARAMETERS = [
  ...new Set(
    Object.values(EVENT_MODELS).flatMap(({ parameters }) => parameters.map(({ key }) => key as TableColumn)),
  ),
];

function refusal({ name, place }: EventRecord, reason: string): InputError {
  return new InputError(`${quote(name)} ${reason}.`, place);
}

function filled(text: string | undefined): string | undefined {
  return text === undefined || NOTHING.test(text) ? undefined : text;
}

/** The type that a row states, with the k and n of a type such as `2/3`. */
export function statedType(record: EventRecord): { type?: Type | 'some gate'; k?: number; n?: number } {
  const stated = [record.text.type, record.text.gate].flatMap((cell) => {
    if (filled(cell) === undefined) return [];
    const word = squash(cell!).replace(/(?<=.)(gate|event)$/, '');
    const vote = /^(\d+)(?:\/|of|oo|outof)(\d+)$/.exec(word) ?? /^(?:vot|atleast)(\d+)$/.exec(word);
    if (vote)
      return { type: 'atleast' as const, k: Number(vote[1]), n: vote[2] ? Number(vote[2]) : undefined };
    const type = TYPES.get(word);
    if (type) return { type };
    throw refusal(
      record,
      `has the type ${quote(cell!)}. The types are ${spellList([...GATE_TYPES, 'basic', 'undeveloped', 'house', 'dependent'])}`,
    );
  });
  const [first, second] = stated.filter(({ type }) => type !== 'some gate');
  if (first && second && first.type !== second.type)
    throw refusal(record, `is both ${first.type} and ${second.type}`);
  return second ?? first ?? stated[0] ?? {};
}

function truthOf(record: EventRecord, text: string | undefined, demand: string): boolean | undefined {
  if (text === undefined) return undefined;
  if (/^(true|1|yes|on|wahr|vrai)$/i.test(text)) return true;
  if (/^(false|0|no|off|falsch|faux)$/i.test(text)) return false;
  throw refusal(record, `${demand} must be true or false, not ${quote(text)}`);
}

function stateOf(record: EventRecord): boolean | undefined {
  const text = filled(record.text.state) ?? record.numbers.value?.toString();
  return truthOf(record, text, 'is a house event, whose state');
}

function keysOf(model: Probability['model']): string[] {
  return EVENT_MODELS[model].parameters.map(({ key }) => key);
}

/** The event model that a row gives. Parameters that it leaves out are kept from `old`. */
function probabilityOf(record: EventRecord, missionTime: number, old?: Probability): Probability | undefined {
  const { numbers } = record;
  const word = filled(record.text.model);
  const stated = word === undefined ? undefined : MODELS.get(squash(word));
  if (word !== undefined && !stated)
    throw refusal(
      record,
      `has the model ${quote(word)}. The models are ${spellList(Object.keys(EVENT_MODELS))}`,
    );
  // Beside a model's parameters, a probability is what they work out to.
  const given = PARAMETERS.filter((key) => key !== 'value' && numbers[key] !== undefined);
  if (!stated && given.length === 0 && numbers.value === undefined && (!old || numbers.time === undefined))
    return old;
  const needed = given.length === 0 && numbers.value !== undefined ? ['value'] : given;
  const fits = (model: Probability['model']): boolean => needed.every((key) => keysOf(model).includes(key));
  const model = stated ?? [...(old ? [old.model] : []), ...MODELS.values()].find(fits);
  if (!model || !given.every((key) => keysOf(model).includes(key)))
    throw refusal(
      record,
      `has ${spellList(given.map((key) => HEADERS[key][0]))}, which ${model ? `the ${model} model does not take` : 'no one model takes'}`,
    );

  const kept: Record<string, unknown> = old?.model === model ? { ...old } : { onDemand: 0, shift: 0 };
  const fields = [...keysOf(model), ...(model === 'fixed' ? [] : ['time'])].map(
    (key) => [key as TableColumn, numbers[key as TableColumn] ?? kept[key]] as const,
  );
  const missing = fields.find(([key, value]) => key !== 'time' && value === undefined);
  if (missing) throw refusal(record, `needs a ${HEADERS[missing[0]][0]} for the ${model} model`);
  const probability = compact({ model, ...Object.fromEntries(fields) }) as Probability;
  const defect = probabilityDefect(probability);
  if (defect) throw new InputError(`${quote(record.name)}: ${defect}.`, record.place);
  const worked = probabilityAt(probability, missionTime);
  if (numbers.value !== undefined && Math.abs(numbers.value - worked) > 0.01 * worked)
    throw refusal(
      record,
      `has the probability ${numbers.value}, but its ${model} model gives ${worked.toPrecision(3)}. Leave one of them empty`,
    );
  return probability;
}

export function givesProbability({ numbers }: EventRecord): boolean {
  return PARAMETERS.some((key) => numbers[key] !== undefined);
}

/** The event that a row describes. With `old`, an empty cell means "as it was". */
export function eventOf(
  record: EventRecord,
  inputs: readonly string[],
  missionTime: number,
  old?: TreeEvent,
): TreeEvent {
  const { name, text, numbers } = record;
  const common = <Kind extends TreeEvent['kind']>(kind: Kind): Named & { kind: Kind } => ({
    kind,
    ...(old && keptAs(kind, old)),
    ...compact({ name, label: text.label, note: text.note }),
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
    return compact({ ...common(type), probability });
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
