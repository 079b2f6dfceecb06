import { InputError } from '../../model/errors';
import { goalsOf, parentsOf } from '../../model/graph';
import { isFault } from '../../model/model';
import { probabilityAt } from '../../model/probability';
import type { Gate, Model, TreeEvent } from '../../model/types';
import { extrasOf, plainConnective, writeExtras } from '../extras';
import { frequencyOf } from '../frequencies';
import { identifiersFor } from '../identifiers';
import { caution, dataCaution, remark, NoticeCollector } from '../notices';
import { refuseAny, refuseLatent, refuseMeasures, refuseUnfinished, TREE, type Carried } from '../omissions';
import { caseless } from '../spellings';
import type { Notice, Writing } from '../types';
import { KEYWORDS } from './commands';
import { OPERATORS } from './gates';
import { EXTRAS_COMMENT } from './lines';

export const FTAP_CARRIES: Carried = {
  model: ['title', 'description', 'revision', 'missionTime', 'events'],
  gate: TREE.gate,
  fault: TREE.fault,
  probability: TREE.probability,
  house: TREE.house,
};

const MAX_NAME = 32;
const WIDTH = 80;
const RESERVED = [...KEYWORDS, ...OPERATORS.keys()];

const renamed = (names: string): Notice =>
  remark(`Names that FTAP cannot hold were replaced, and come back when Faultline opens the file: ${names}.`);
const unquantified = (names: string): Notice =>
  dataCaution(`Written with no probability, which other tools may refuse or replace: ${names}.`);
const evaluated = (names: string): Notice =>
  remark(
    `FTAP has no such event model, so other tools get the probability at the present mission time for ${names}.`,
  );
const houses = (names: string): Notice =>
  caution(
    `House events were written with the probability 1 or 0. Faultline restores them, but other tools may list them in cut sets: ${names}.`,
  );

function refuseLosses(model: Model): void {
  const events = [...model.events.values()];
  const refuse = (what: string, lost: Iterable<{ name: string }>): void =>
    refuseAny(
      'FTAP',
      what,
      Array.from(lost, ({ name }) => name),
      '.xml or .faultline',
    );
  refuseMeasures(model, 'FTAP');
  refuse(
    'conflicts and their dependent events',
    events.filter(({ kind }) => kind === 'dependent'),
  );
  refuse('common cause groups', model.commonCauses.values());
  refuse(
    'XOR gates',
    events.filter((event) => event.kind === 'gate' && event.type === 'xor' && event.inputs.length > 1),
  );
  refuseLatent(model, 'FTAP');
  refuseUnfinished(model, 'FTAP');
}

function identifiersOf({ events }: Model): Map<string, string> {
  const owners = new Map([...events.keys()].toReversed().map((name) => [caseless(name), name]));
  const isAllowed = (name: string): boolean =>
    name.length <= MAX_NAME &&
    /^[\w%][\w%#./-]*$/.test(name) &&
    // A number could pass for a vote or a probability.
    !/^[\d.]+([de]-?\d+)?$|^\W$|^_$/i.test(name) &&
    !RESERVED.includes(caseless(name)) &&
    owners.get(caseless(name)) === name;
  return identifiersFor(events.keys(), isAllowed, { maxLength: MAX_NAME, reserved: RESERVED });
}

/** Further lines are indented, which marks them as continuing the first. */
function wrap(start: string, words: readonly string[]): string {
  const lines = [start];
  for (const [i, word] of words.entries()) {
    if (i > 0 && lines.at(-1)!.length + word.length >= WIDTH) lines.push(' '.repeat(8));
    lines[lines.length - 1] += ` ${word}`;
  }
  return lines.join('\n');
}

/** FTAP negates inputs and not gates, so NOT, NAND and NOR follow De Morgan's laws. */
function gateText(gate: Gate, idOf: (name: string) => string): string {
  const { type, k } = plainConnective(gate, gate.inputs.length);
  const sign = ['not', 'nand', 'nor'].includes(type) ? '-' : '';
  const operator = k ?? (type === 'and' || type === 'nor' ? '*' : '+');
  return wrap(
    `${idOf(gate.name)} ${operator}`,
    gate.inputs.map((input) => sign + idOf(input)),
  );
}

function valueOf(event: TreeEvent, { missionTime }: Model, collector: NoticeCollector): number | undefined {
  if (event.kind === 'house') {
    collector.add(houses, event.name);
    return Number(event.state);
  }
  if (!isFault(event)) return undefined;
  const { name, probability } = event;
  const frequency = frequencyOf(event) ?? 0;
  if (!probability && frequency > 1) return frequency;
  if (probability?.model !== 'fixed') collector.add(probability ? evaluated : unquantified, name);
  return probability && probabilityAt(probability, missionTime);
}

/** As CAFTA writes a value, but with more digits where it takes more to give the same number back. */
function valueText(value: number): string {
  const short = value.toExponential(6);
  const text = Number(short) === value ? short : value.toExponential();
  return text.toUpperCase().replace(/(?<=E[+-])\d$/, '0$&');
}

function detailsOf(event: TreeEvent, id: string, model: Model): string | undefined {
  return writeExtras({
    ...extrasOf(event, id),
    probability: isFault(event) && event.probability?.model !== 'fixed' ? event.probability : undefined,
    state: event.kind === 'house' ? event.state : undefined,
    loose: (event.kind !== 'gate' && parentsOf(model, event.name).length === 0) || undefined,
  });
}

/** FTAP in the layout of CAFTA's exports. Labels, notes, event models and exact names travel in comments. */
export function writeFtap(model: Model): Writing {
  refuseLosses(model);
  // With no dependent event left, a dependency changes nothing but which gates are goals.
  const goals = goalsOf({ ...model, dependencies: new Map() });
  if (goals.length === 0) throw new InputError('FTAP needs a goal to process, but the model has no gate.');
  const ids = identifiersOf(model);
  const idOf = (name: string): string => ids.get(name)!;
  const collector = new NoticeCollector();
  const [gates, values, comments]: [string[], string[], string[]] = [[], [], []];
  for (const event of model.events.values()) {
    const id = idOf(event.name);
    if (id !== event.name) collector.add(renamed, event.name);
    if (event.kind === 'gate') gates.push(gateText(event, idOf));
    const value = valueOf(event, model, collector);
    const mark = isFault(event) && frequencyOf(event) !== undefined ? ' I' : '';
    if (value !== undefined) values.push(`${' '.repeat(9)}${valueText(value)} ${id}${mark}`);
    const details = detailsOf(event, id, model);
    if (details) comments.push(`${EXTRAS_COMMENT}${id} ${details}`);
  }
  const { title, description, revision, missionTime } = model;
  const lines = [
    `**CHAR${MAX_NAME}`,
    EXTRAS_COMMENT + writeExtras({ title, description, revision, missionTime }),
    ...gates,
    'ENDTREE',
    wrap('PROCESS', goals.map(idOf)),
    'IMPORT',
    ...values,
    `LIMIT    ${valueText(0)}`,
    // Some readers end a list at a comment, so these stand after the lists, where CAFTA puts its own.
    `**FTITLE: ${title.replace(/[\s\p{C}]+/gu, ' ')}`.trimEnd(),
    ...comments,
    '*XEQ',
  ];
  return { text: `${lines.join('\n')}\n`, notices: collector.notices() };
}
