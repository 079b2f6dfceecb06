// Finds a model's own words in what is typed: its controls by name or by label, their values, and their units.
import { memoize } from '../../../model/memo';
import type { Control } from '../../../model/types';

export type Controls = ReadonlyMap<string, Control>;

interface Known {
  readonly name: string;
  /** Absent for a value. */
  readonly control?: Control;
}

interface Vocabulary {
  readonly controls: Controls;
  /** By `loosely`. */
  readonly loose: ReadonlyMap<string, readonly Control[]>;
  readonly values: ReadonlySet<string>;
}

const MOST_WORDS = 6;
const QUOTED = /"([^"\n]+)"|[“„]([^"“”\n]+)[”“]/y;
const NEXT_WORD = /[^\S\n]*[\p{L}\p{N}_](?:[\p{L}\p{N}_$#\\]|-(?!>))*/uy;

/** Without case, and with "_" for a space. */
export function loosely(words: string): string {
  return words.toLowerCase().replace(/[\s_]+/g, '_');
}

export const known = memoize((controls: Controls): Vocabulary => {
  const loose = new Map<string, Control[]>();
  for (const control of controls.values())
    for (const key of new Set([control.name, control.label ?? control.name].map(loosely)))
      loose.set(key, [...(loose.get(key) ?? []), control]);
  const values = new Set([...controls.values()].flatMap((it) => (it.type === 'choice' && it.values) || []));
  return { controls, loose, values };
});

function only<T>(items: readonly T[] = []): T | undefined {
  return items.length === 1 ? items[0] : undefined;
}

function lookUp(words: string, { controls, loose, values }: Vocabulary, choice?: Control): Known | undefined {
  if (choice?.values?.includes(words)) return { name: words };
  const named = controls.get(words);
  if (named || values.has(words)) return { name: words, ...(named && { control: named }) };
  const value = only(choice?.values?.filter((it) => loosely(it) === loosely(words)));
  if (value !== undefined) return { name: value };
  const control = only(loose.get(loosely(words)));
  return control && { name: control.name, control };
}

/** The longest run of words here that stands for one control or value. `choice` is the one that was named last. */
export function knownAt(
  source: string,
  at: number,
  vocabulary: Vocabulary,
  choice: Control | undefined,
): (Known & { readonly typed: string }) | undefined {
  QUOTED.lastIndex = NEXT_WORD.lastIndex = at;
  const quoted = QUOTED.exec(source);
  const runs: (readonly [typed: string, words: string])[] = quoted
    ? [[quoted[0], quoted[1] ?? quoted[2]!]]
    : [];
  while (runs.length < MOST_WORDS && NEXT_WORD.test(source)) {
    const typed = source.slice(at, NEXT_WORD.lastIndex);
    runs.unshift([typed, typed]);
  }
  for (const [typed, words] of runs) {
    const found = lookUp(words, vocabulary, choice);
    if (found) return { ...found, typed };
  }
  return undefined;
}

/** Case tells milli from mega, so it counts. Only the litre has two signs. */
export function plainUnit(unit: string): string {
  return unit
    .replace(/\s*\/\s*/g, '/')
    .replace(/\b([mdcu]?)L\b/g, '$1l')
    .replaceAll('μ', 'µ');
}

const unitsOf = memoize((controls: Controls) => {
  const units = new Set([...controls.values()].flatMap(({ unit }) => (unit ? plainUnit(unit) : [])));
  return { units, longest: Math.max(0, ...[...units].map(({ length }) => length)) };
});

/** A control's unit, if it stands here and is not the start of a longer one. */
export function unitAt(
  source: string,
  at: number,
  controls: Controls,
): { typed: string; unit: string } | undefined {
  const { units, longest } = unitsOf(controls);
  for (let end = Math.min(source.length, at + longest + 4); end > at; end--) {
    const typed = source.slice(at, end);
    const isWhole = /^(?:$|\.$|[\s&|)}<>=!,;:?≤≥≠])/.test(source.slice(end, end + 2));
    if (isWhole && units.has(plainUnit(typed))) return { typed, unit: plainUnit(typed) };
  }
  return undefined;
}
