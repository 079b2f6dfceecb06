import { InputError, type Place } from '../../model/errors';
import { definedTwice } from '../draft';
import type { Connective } from '../extras';
import { quote } from '../notices';
import type { TextFile } from '../types';

interface GateLine extends Connective {
  readonly name: string;
  /** A leading slash negates an input. */
  readonly inputs: string[];
  /** The n of a voting gate. */
  readonly n?: number;
  readonly place: Place;
}

export interface Logic {
  readonly project?: string;
  readonly gates: ReadonlyMap<string, GateLine>;
  /** The top gate of each tree that has just one. It is nearly always named after its tree. */
  readonly tops: ReadonlyMap<string, string>;
  /** The tree that each transfer leads to: the one of its own name, unless it names another. */
  readonly transfers: ReadonlyMap<string, string>;
  /** The end of each file whose last tree is not closed. */
  readonly openEnds: readonly Place[];
}

const TYPES = ['and', 'or', 'nand', 'nor', 'not', 'xor'] as const;

function gateLine([name, word, ...inputs]: string[], place: Place): GateLine {
  const type = TYPES.find((known) => known === word?.toLowerCase());
  if (type) return { name: name!, type, inputs, place };
  const [, k, n] = /^(\d+)\/(\d+)$/.exec(word ?? '') ?? [];
  if (k) return { name: name!, type: 'atleast', k: Number(k), n: Number(n), inputs, place };
  const found = word === undefined ? 'has no type' : `has the type ${quote(word)}`;
  throw new InputError(
    `Gate ${quote(name!)} ${found}. Expected AND, OR, NAND, NOR, TRAN or a vote such as 2/3.`,
    place,
  );
}

function sameLogic(a: GateLine, b: GateLine): boolean {
  return a.type === b.type && a.k === b.k && a.inputs.toSorted().join(' ') === b.inputs.toSorted().join(' ');
}

function topsOf(trees: ReadonlyMap<string, readonly GateLine[]>): Map<string, string> {
  const tops = new Map<string, string>();
  for (const [tree, gates] of trees) {
    const used = new Set(gates.flatMap(({ inputs }) => inputs.map((input) => input.replace(/^\//, ''))));
    const [top, second] = gates.filter(({ name }) => !used.has(name));
    if (top && !second) tops.set(tree, top.name);
  }
  return tops;
}

/** Reads `.FTL` files: for each tree a line `project, tree =`, a line for each gate, and `^EOS`. */
export function readLogic(files: readonly TextFile[]): Logic {
  const lines: GateLine[] = [];
  const trees = new Map<string, GateLine[]>();
  const transfers = new Map<string, string>();
  const openEnds: Place[] = [];
  let project: string | undefined;
  for (const { name: file, text } of files) {
    let tree: string | undefined;
    let last: GateLine | undefined;
    text.split('\n').forEach((raw, i) => {
      const line = raw.trim();
      const place = { file, line: i + 1 };
      const words = line.split(/\s+/);
      if (line === '' || line.startsWith('*')) return;
      if (/^\^EOS$/i.test(line)) tree = last = undefined;
      else if (line.endsWith('=')) {
        const parts = line
          .slice(0, -1)
          .split(',')
          .map((part) => part.trim());
        tree = parts[1] ?? parts[0];
        trees.set(tree!, []);
        if (parts.length > 1) project ??= parts[0];
        last = undefined;
      } else if (tree === undefined)
        throw new InputError(
          `Expected the start of a tree, as in "PROJECT, TREE =", but found ${quote(line)}.`,
          place,
        );
      else if (words[1]?.toUpperCase() === 'TRAN') transfers.set(words[0]!, words[2] ?? words[0]!);
      else if (
        last &&
        words
          .slice(0, 2)
          .some((word, at) => word.toUpperCase() === 'CONT' && (at === 0 || words[0] === last?.name))
      ) {
        for (const input of words.slice(words[0] === last.name ? 2 : 1)) last.inputs.push(input);
      } else {
        last = gateLine(words, place);
        lines.push(last);
        trees.get(tree)?.push(last);
      }
    });
    if (tree !== undefined) openEnds.push({ file, line: text.trimEnd().split('\n').length });
  }

  const gates = new Map<string, GateLine>();
  for (const gate of lines) {
    const { name, inputs, k, n, place } = gate;
    if (n !== undefined && n !== inputs.length)
      throw new InputError(`${quote(name)} is a ${k}/${n} gate, but has ${inputs.length} inputs.`, place);
    // Trees repeat the gates that they share.
    const first = gates.get(name);
    if (!first) gates.set(name, gate);
    else if (!sameLogic(first, gate))
      throw definedTwice(`Gate ${quote(name)}, with different logic,`, place, first.place);
  }
  if (gates.size === 0) throw new InputError('The file holds no gate.', { file: files[0]!.name, line: 1 });
  return { project, gates, tops: topsOf(trees), transfers, openEnds };
}
