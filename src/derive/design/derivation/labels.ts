import { spellList } from '../../../model/words';
import type { InstanceFault, Instance, Signal } from '../language/types';
import { capitalised, inWords } from '../words';

/** `Train_Logic` as `train logic`. Letters and acronyms stay as they are. */
function classWords({ type }: Instance): string {
  return inWords(type.name).replace(/\b[A-Z](?=[a-z])/g, (letter) => letter.toLowerCase());
}

/** A part whose name abbreviates its class, as `chann` does Channel, is called by the class. */
function partWords(instance: Instance): string {
  const { path, parent } = instance;
  if (!parent) return classWords(instance);
  const own = inWords(path.slice(parent.path.length)).replace(/^[a-z]{3,}\b/, (word) => {
    const full = classWords(instance).split(' ')[0]!;
    return full.startsWith(word) ? full : word;
  });
  return parent.parent ? `${partWords(parent)} ${own}` : own;
}

export function failureLabel(instance: Instance, mode: string): string {
  return `${partWords(instance)} fails (${inWords(mode)})`;
}

export function faultLabel({ instance, mode }: InstanceFault): string {
  return capitalised(failureLabel(instance, mode.name));
}

/** An event as a gate above it can speak of it. */
export interface Topic {
  /** Starts in lower case. */
  readonly words: string;
  readonly predicate: string;
  /** For the deviation of one wire. */
  readonly wire?: { readonly effect: string; readonly owner: Instance };
}

export function deviationTopic({ name, port, owner, role }: Signal, expected: boolean): Topic {
  const effect = `${expected ? 'no' : 'spurious'} ${inWords(port)} ${role === 'output' ? 'from' : 'at'}`;
  return {
    words: `${effect} ${partWords(owner)}`,
    predicate: expected ? `!${name}` : name,
    wire: { effect, owner },
  };
}

function plural(noun: string): string {
  if (/(s|x|z|ch|sh)$/.test(noun)) return `${noun}es`;
  return /[^aeiou]y$/.test(noun) ? `${noun.slice(0, -1)}ies` : `${noun}s`;
}

function quantity(k: number, n: number): string {
  if (k === n) return n === 2 ? 'both' : `all ${n}`;
  return `at least ${k} of ${n}`;
}

const MAX_LABEL = 90;
const MAX_PREDICATE = 2000;

/** A gate that needs `k` of its inputs, on the way to `effect`. */
export function gateTopic(k: number, inputs: readonly Topic[], effect: string): Topic {
  const n = inputs.length;
  const predicates = inputs.map(({ predicate }) => (/ [&|] /.test(predicate) ? `(${predicate})` : predicate));
  const formula =
    k === 1 || k === n ? predicates.join(k === 1 ? ' | ' : ' & ') : `count(${predicates.join(', ')}) >= ${k}`;
  const predicate = formula.length > MAX_PREDICATE ? `${formula.slice(0, MAX_PREDICATE)}…` : formula;
  const first = inputs[0]!.wire;
  const owners = new Set(inputs.map(({ wire }) => wire?.owner));
  if (
    first &&
    owners.size === n &&
    inputs.every(({ wire }) => wire?.effect === first.effect && wire.owner.type === first.owner.type)
  ) {
    return { words: `${first.effect} ${quantity(k, n)} ${plural(classWords(first.owner))}`, predicate };
  }
  const listed = spellList(
    inputs.map(({ words }) => words),
    Infinity,
    k === 1 ? 'or' : 'and',
  );
  const isPlain =
    (k === 1 || k === n) &&
    listed.length <= MAX_LABEL &&
    inputs.every(({ predicate }) => !predicate.includes(' '));
  return { words: isPlain ? listed : `${quantity(k, n)} conditions for ${effect}`, predicate };
}
