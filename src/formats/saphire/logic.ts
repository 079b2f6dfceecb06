import { InputError, placed, type Place } from '../../model/errors';
import { definedTwice } from '../draft';
import type { Connective } from '../extras';
import type { GateSet } from '../namedTrees';
import { caution, quote } from '../notices';
import { caseless, Spellings } from '../spellings';
import type { Notice, TextFile } from '../types';
import { PROJECT_LINE } from './records';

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
  /** SAPHIRE 8 can export the name of one of the trees in place of the project's. */
  readonly isProjectATree: boolean;
  /** Here and in their inputs, each name has one spelling. */
  readonly gates: ReadonlyMap<string, GateLine>;
  readonly trees: readonly GateSet[];
  /** The gate that each transfer leads to, if its tree is there. */
  readonly transfers: ReadonlyMap<string, string | undefined>;
  /** Versions 6 and 7 describe a gate in a comment, as `* NAME,text`. Keyed without case. */
  readonly comments: ReadonlyMap<string, string>;
  readonly notices: readonly Notice[];
}

const TYPES = ['and', 'or', 'nand', 'nor', 'not', 'xor'] as const;

function gateLine([name, word, ...inputs]: string[], place: Place): GateLine {
  // A stray comma or an invisible character would split one event into two.
  const odd = [name!, ...inputs].find((text) => /,$|\p{C}/u.test(text));
  if (odd) throw new InputError(`${quote(odd)} is not a name.`, place);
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

/** The top gate of each tree that has just one. It is nearly always named after its tree. */
function topsOf(trees: ReadonlyMap<string, readonly GateLine[]>): Map<string, string> {
  const tops = new Map<string, string>();
  for (const [tree, gates] of trees) {
    const used = new Set(gates.flatMap(({ inputs }) => inputs.map((input) => input.replace(/^\//, ''))));
    const [top, second] = gates.filter(({ name }) => !used.has(name));
    if (top && !second) tops.set(tree, top.name);
  }
  return tops;
}

function resolve(
  transfers: ReadonlyMap<string, string>,
  gates: ReadonlyMap<string, GateLine>,
  tops: ReadonlyMap<string, string>,
): Map<string, string | undefined> {
  const named = new Map([...gates.keys()].map((name) => [caseless(name), name]));
  return new Map([...transfers].map(([name, tree]) => [name, named.get(tree) ?? tops.get(tree)]));
}

function cutShort(place: Place): Notice {
  return caution(
    placed(
      'The last tree has no ^EOS, so the file may have been cut short. A gate that was lost reads as a basic event.',
      place,
    ),
  );
}

/** The words of a gate's line. Some programs repeat the heading's "=" after the top gate's name. */
function wordsOf(line: string): string[] {
  return line.replace(/^([^\s=]+)\s*=\s*(?=([a-z]+|\d+\/\d+)\s)/i, '$1 ').split(/\s+/);
}

function isGateLine([, word = '']: readonly string[]): boolean {
  return /^(tran|\d+\/\d+)$/i.test(word) || TYPES.some((type) => type === word.toLowerCase());
}

/** Reads `.FTL` files: for each tree a line `project, tree =`, a line for each gate, and `^EOS`. */
export function readLogic(files: readonly TextFile[]): Logic {
  const lines: GateLine[] = [];
  const trees = new Map<string, GateLine[]>();
  const headings: { name: string; lines: GateLine[]; place: Place }[] = [];
  const transfers = new Map<string, string>();
  const comments = new Map<string, string>();
  const openEnds: Place[] = [];
  const spellings = new Spellings();
  const spell = (word: string): string =>
    word.startsWith('/') ? `/${spellings.of(word.slice(1))}` : spellings.of(word);
  let project: string | undefined;
  for (const { name: file, text } of files) {
    /** The gates of the tree that is open. */
    let tree: GateLine[] | undefined;
    let last: GateLine | undefined;
    text.split('\n').forEach((raw, i) => {
      const line = raw.trim();
      const place = { file, line: i + 1 };
      const words = wordsOf(line);
      const [first, second] = words.slice(0, 2).map(caseless);
      if (line === '') return;
      if (line.startsWith('*')) {
        const [, name, description] = /^\*\s*([^\s,]+)\s*,(.+)/.exec(line) ?? [];
        if (name && description) comments.set(caseless(name), description.trim());
      } else if (/^\^EOS$/i.test(line)) tree = last = undefined;
      else if (line.endsWith('=')) {
        // The project's name may hold commas.
        const parts = line.slice(0, -1).split(',');
        const at = parts.findLastIndex((part) => part.trim());
        tree = [];
        const name = parts[at]?.trim() ?? '';
        trees.set(caseless(name), tree);
        headings.push({ name, lines: tree, place });
        if (at > 0) project ??= parts.slice(0, at).join(',').trim();
        last = undefined;
      } else if (!isGateLine(words) && PROJECT_LINE.test(line))
        project ??= PROJECT_LINE.exec(line)![1]!.trim();
      else if (!tree && !isGateLine(words))
        throw new InputError(
          `Expected the start of a tree, as in "PROJECT, TREE =", but found ${quote(line)}.`,
          place,
        );
      else if (second === 'tran') transfers.set(spell(words[0]!), caseless(words[2] ?? words[0]!));
      else if (last && second === 'cont' && first === caseless(last.name))
        for (const input of words.slice(2)) last.inputs.push(spell(input));
      else if (last && first === 'cont' && !isGateLine(words))
        for (const input of words.slice(1)) last.inputs.push(spell(input));
      else {
        last = gateLine(
          words.map((word, at) => (at === 1 ? word : spell(word))),
          place,
        );
        lines.push(last);
        (tree ??= []).push(last);
      }
    });
    if (tree) openEnds.push({ file, line: text.trimEnd().split('\n').length });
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
  return {
    project,
    isProjectATree: trees.size > 1 && trees.has(caseless(project ?? '')),
    gates,
    trees: headings.map(({ lines: own, ...heading }) => ({ ...heading, gates: own.map(({ name }) => name) })),
    transfers: resolve(transfers, gates, topsOf(trees)),
    comments,
    notices: [...openEnds.map(cutShort), ...spellings.notices()],
  };
}
