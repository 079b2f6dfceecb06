import { compact } from '../../model/edits/basics';
import { InputError, placed } from '../../model/errors';
import { ancestorsOf, goalsOf, parentsOf } from '../../model/graph';
import { byName, DEFAULT_MISSION_TIME, eventNamed, uniqueName } from '../../model/model';
import type { Gate, Probability, TreeEvent } from '../../model/types';
import { definedTwice, Draft } from '../draft';
import { restoreConnective, type Connective } from '../extras';
import { stemOf } from '../fileNames';
import { caution, listNames, quote, remark } from '../notices';
import { parseNumber } from '../numbers';
import type { Reading, TextFile } from '../types';
import { readStatements, type Statement, type Word } from './statements';

const STATIC_GATES = ['and', 'or', 'not', 'nand', 'nor', 'xor'] as const;
const VOTE = /^(?:(\d+)of(\d+)|vot(\d+))$/;
const DYNAMIC = /^(pand|por|seq|[whc]sp|spare|[fpr]dep|mutex|sand|\d*insp\d*|inspection)(?![a-z])/;

/** Attributes of dynamic analysis, with the value at which each does nothing. Dormancy needs a spare gate. */
const NEUTRAL = new Map([
  ['cov', 1],
  ['res', 0],
  ['repl', 1],
  ['repair', 0],
  ['phases', 1],
]);

function isBare(word: Word | undefined, text: string): boolean {
  return word?.quoted === false && word.text.toLowerCase() === text;
}

function isGateType({ text, quoted }: Word): boolean {
  const type = text.toLowerCase();
  return !quoted && (STATIC_GATES.some((gate) => gate === type) || VOTE.test(type) || DYNAMIC.test(type));
}

class Reader {
  readonly draft: Draft;
  /** The statement that defines each name in the file. */
  readonly defined = new Map<string, Statement>();

  constructor(private readonly file: string) {
    this.draft = new Draft(file);
  }

  error({ line }: Word, reason: string): InputError {
    return new InputError(reason, { file: this.file, line });
  }

  declare(statement: Statement): void {
    const { text, line } = statement.words[0]!;
    const first = this.defined.get(text)?.words[0];
    const { file } = this;
    if (first) throw definedTwice(`The event ${quote(text)}`, { file, line }, { file, line: first.line });
    this.defined.set(text, statement);
  }

  nameOf(word: Word, user: string): string {
    const statement = this.defined.get(word.text);
    if (statement) return statement.extras.name ?? word.text;
    throw this.error(word, `${user} ${quote(word.text)}, which is not defined.`);
  }

  /** Refuses what is wrong with a statement on its own, before any name is looked up. */
  check({ words }: Statement): void {
    const [name, type] = words as [Word, Word?];
    if (type && isGateType(type) && DYNAMIC.test(type.text.toLowerCase()))
      throw this.error(
        type,
        `${quote(name.text)} is a ${type.text} gate, which is dynamic. Only static fault trees are supported.`,
      );
    // A line that opens with a name, and then a gate type or a setting, is the next statement.
    const isGate = !isBare(words[2], '=');
    const runOn = words.findIndex((word, i) => {
      if (i < 3 || words[i - 1]!.line === words[i - 2]!.line) return false;
      return isGateType(word) || (isBare(words[i + 1], '=') && (isGate || words[i - 1]!.quoted));
    });
    if (runOn !== -1)
      throw this.error(words[runOn - 2]!, `The statement of ${quote(name.text)} has no ";" at its end.`);
  }

  eventOf({ words, extras }: Statement): TreeEvent {
    const [first, type, ...rest] = words as [Word, Word?, ...Word[]];
    const named = { name: extras.name ?? first.text, label: extras.label, note: extras.note };
    if (!type || isBare(rest[0], '='))
      return compact({
        kind: extras.kind ?? 'basic',
        ...named,
        probability: this.probabilityOf(first, words.slice(1)),
      });
    const found = this.connectiveOf(first, type, rest.length);
    if (rest.length === 0) throw this.error(first, `Gate ${quote(first.text)} has no inputs.`);
    const inputs = rest.map((input) => this.nameOf(input, `Gate ${quote(first.text)} has the input`));
    return compact({
      kind: 'gate',
      ...named,
      ...restoreConnective(found, new Set(inputs).size, extras),
      inputs,
      goal: extras.goal,
    });
  }

  private connectiveOf(name: Word, word: Word, inputs: number): Connective {
    const type = STATIC_GATES.find((gate) => gate === word.text.toLowerCase());
    if (type) return { type };
    const [, k, n, vote] = VOTE.exec(word.text.toLowerCase()) ?? [];
    if (n !== undefined && Number(n) !== inputs)
      throw this.error(word, `${quote(name.text)} is a ${word.text} gate, but has ${inputs} inputs.`);
    if (Number(k ?? vote) > inputs)
      throw this.error(word, `${quote(name.text)} needs ${k ?? vote} failed inputs, but has only ${inputs}.`);
    if (k ?? vote) return { type: 'atleast', k: Number(k ?? vote) };
    throw this.error(
      word,
      `Expected a gate such as and, or or 2of3, or prob= or lambda=, after ${quote(name.text)}, but found ${quote(word.text)}.`,
    );
  }

  private probabilityOf(name: Word, words: readonly Word[]): Probability | undefined {
    const it = quote(name.text);
    const values = new Map<string, number>();
    for (let i = 0; i < words.length; i += 3) {
      const [key, sign, text] = words.slice(i, i + 3) as [Word, Word?, Word?];
      if (!isBare(sign, '=') || !text)
        throw this.error(
          key,
          `Expected a setting such as prob=0.01 or a ";" after ${it}, but found ${quote(key.text)}.`,
        );
      const attribute = key.text.toLowerCase();
      const value = parseNumber(text.text);
      if (value === undefined)
        throw this.error(text, `The ${attribute} of ${it} is ${quote(text.text)}, which is not a number.`);
      if (values.has(attribute)) throw this.error(key, `${it} has ${attribute}= twice.`);
      if (!['prob', 'lambda', 'dorm'].includes(attribute) && NEUTRAL.get(attribute) !== value)
        throw this.error(
          key,
          `${it} has ${attribute}=${text.text}, which is not supported. A basic event takes prob= or lambda=.`,
        );
      values.set(attribute, value);
    }
    const [value, rate] = [values.get('prob'), values.get('lambda')];
    if (value && rate)
      throw this.error(
        name,
        `${it} has both prob= and lambda=, which tools combine in different ways. Keep one.`,
      );
    if (rate !== undefined && (rate !== 0 || value === undefined)) return { model: 'exponential', rate };
    return value === undefined ? undefined : { model: 'fixed', value };
  }
}

/** Makes `top` the first goal. */
function withGoal(reading: Reading, top: string): Reading {
  const { model, notices } = reading;
  const above = new Set(ancestorsOf(model, [top]).filter((name) => name !== top));
  let events = [...model.events.values()].filter(({ name }) => !above.has(name));
  const event = eventNamed(model, top);
  const goal: Gate =
    event.kind === 'gate'
      ? event
      : { kind: 'gate', name: uniqueName('toplevel', model.events), type: 'or', inputs: [top] };
  const kept = { ...model, events: byName(events) };
  const goals = goalsOf(kept).filter((name) => parentsOf(kept, name).length === 0);
  if (goals[0] !== goal.name) events = [goal, ...events.filter((other) => other !== goal)];
  const others = goals.filter((name) => name !== goal.name);
  const more = [
    above.size > 0 && remark(`Gates above the toplevel event were left out: ${listNames(above)}.`),
    others.length > 0 &&
      remark(`Gates that the toplevel event never reaches are kept as further goals: ${listNames(others)}.`),
  ];
  return {
    ...reading,
    model: { ...model, events: byName(events) },
    notices: [...notices, ...more.filter((notice) => notice !== false)],
  };
}

/** Reads the static part of the Galileo format. */
export function readGalileo(file: TextFile): Reading {
  const { statements, heading } = readStatements(file);
  const reader = new Reader(file.name);
  let top: Word | undefined;
  for (const statement of statements) {
    const [first, second, third] = statement.words as [Word, Word?, Word?];
    if (!isBare(first, 'toplevel')) {
      reader.check(statement);
      reader.declare(statement);
    } else if (top)
      throw reader.error(first, `This is a second toplevel statement; the first is on line ${top.line}.`);
    else if (!second || third)
      throw reader.error(first, 'The toplevel statement takes one name, and then a ";".');
    else top = second;
  }
  if (!top)
    throw new InputError('There is no toplevel statement to name the goal.', { file: file.name, line: 1 });
  for (const statement of reader.defined.values())
    reader.draft.addEvent(reader.eventOf(statement), { file: file.name, line: statement.words[0]!.line });
  const last = statements.at(-1)!;
  if (!last.closed) {
    const place = { file: file.name, line: last.words.at(-1)!.line };
    reader.draft.notices.push(
      caution(placed('The last statement has no ";", so the file may have been cut short.', place)),
    );
  }
  const goal = reader.nameOf(top, 'The toplevel event is');
  const { title = stemOf(file.name), description, revision, missionTime = DEFAULT_MISSION_TIME } = heading;
  return withGoal(reader.draft.finish(compact({ title, description, revision, missionTime })), goal);
}
