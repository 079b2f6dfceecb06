import { overruledIn, overrulingLabel, overrulingsOf } from '../../model/measures/overrulings';
import type { Model } from '../../model/types';
import type { EventCircuit } from '../smt/circuit';
import { faultSetOf } from './results';
import { holdsIn, reasonsIn, replay } from './trace';
import type { Violation } from './types';
import { eventCaption } from './wording';

/** A sentence of more words than these keeps its start and its end. */
const FIRST_WORDS = 120;
const LAST_WORDS = 40;

/** A longer chain is not followed to its end, where the sentence just names the fault. */
const MOST_MENTIONS = 1000;

/** One mention of a true event. Only an event's first mention has causes. */
interface Clause {
  readonly event: number;
  readonly causes: Clause[];
  /** The false events that it rests on. */
  readonly absent: number[];
}

function needsOneCause(model: Model, circuit: EventCircuit, event: number): boolean {
  const found = circuit.events[event]!;
  return found.kind === 'gate' ? found.type === 'or' : !overrulingsOf(model).has(found.name);
}

function negatedInputs(circuit: EventCircuit, event: number): number[] {
  const found = circuit.events[event]!;
  const negates = found.kind === 'gate' && ['not', 'nor', 'nand', 'xor'].includes(found.type);
  return negates ? circuit.inputs[event]!.filter((input) => !circuit.holds(input)) : [];
}

/** The chain as a tree. A gate that needs several causes leaves out those that a longer branch of it has named. */
function outline(model: Model, circuit: EventCircuit, goal: number): { root: Clause; whole: boolean } {
  const lastMention = new Map<number, number>();
  const path: { clause: Clause; since: number; pending: number[] }[] = [];
  let mentions = 0;
  const mention = (event: number): Clause => {
    const first = !lastMention.has(event);
    lastMention.set(event, ++mentions);
    const clause: Clause = { event, causes: [], absent: [] };
    if (first) {
      const { causes, working } = reasonsIn(model, circuit, event);
      clause.absent.push(...working, ...negatedInputs(circuit, event));
      const isLeaf = (cause: number): number => Number(circuit.causesOf(cause).length === 0);
      path.push({ clause, since: mentions, pending: causes.sort((a, b) => isLeaf(a) - isLeaf(b)).reverse() });
    }
    return clause;
  };
  const root = mention(goal);
  for (let step = path.at(-1); step && mentions < MOST_MENTIONS; step = path.at(-1)) {
    const cause = step.pending.pop();
    if (cause === undefined) path.pop();
    else if (needsOneCause(model, circuit, step.clause.event) || (lastMention.get(cause) ?? 0) <= step.since)
      step.clause.causes.push(mention(cause));
  }
  return { root, whole: path.length === 0 };
}

/**
 * A chain in words, from the goal down, as in `"Blood loss" ← "Leak detection fails" ← "Leak" ∧
 * ¬"Oxygenation supervision fails"`. Labels come from `current`, which may be a later revision.
 */
export function sentenceOf(model: Model, top: string, violation: Violation, current = model): string {
  const circuit = replay(model, top, violation);
  // An overruling's own label names all who can win, and here one has.
  const caption = (event: number): string => {
    const name = circuit.nameOf(event);
    const how = circuit.equationOf(event) && overruledIn(model, name, holdsIn(circuit));
    if (!how) return eventCaption(current, name, model);
    return overrulingLabel(current, how.measure, [
      { measures: [how.measure, ...how.winners], laws: how.laws },
    ]);
  };
  const quoted = (event: number): string => `"${caption(event).replace(/\s+/g, ' ')}"`;
  const joined = (terms: (Clause | string)[][], operator: string): (Clause | string)[] =>
    terms.flatMap((term, i) => (i > 0 ? [operator, ...term] : term));

  const explain = ({ event, causes, absent }: Clause): (Clause | string)[] => {
    const alone = causes.length + absent.length === 1;
    const present = causes.map((cause) =>
      alone || cause.causes.length + cause.absent.length === 0 ? [cause] : ['(', cause, ')'],
    );
    const negated = absent.map((other) => [`¬${quoted(other)}`]);
    if (causes.length < 2 || !needsOneCause(model, circuit, event))
      return joined([...present, ...negated], '∧');
    const either = joined(present, '∨');
    return absent.length === 0 ? either : joined([['(', ...either, ')'], ...negated], '∧');
  };

  const { root, whole } = outline(model, circuit, circuit.numberOf(top));
  const words: string[] = [];
  const pending: (Clause | string)[] = [root];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === 'string') {
      words.push(next);
      continue;
    }
    words.push(quoted(next.event));
    const reasons = explain(next);
    if (reasons.length > 0) words.push('←');
    for (const part of reasons.reverse()) pending.push(part);
  }
  const fault = faultSetOf(violation).flatMap((name, i) => [
    i > 0 ? '∧' : '←',
    quoted(circuit.numberOf(name)),
  ]);
  const end = whole ? words.slice(1 - LAST_WORDS) : fault;
  const shown =
    words.length > FIRST_WORDS + LAST_WORDS ? [...words.slice(0, FIRST_WORDS), '…', ...end] : words;
  return shown.reduce((text, word, i) =>
    word === ')' || shown[i - 1] === '(' ? text + word : `${text} ${word}`,
  );
}
