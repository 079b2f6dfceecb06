// Finds the events, dependencies or groups that a reader could not tell apart by their labels.
import { memoize } from './memo';
import type { Named } from './types';

type Items = ReadonlyMap<string, Named>;

/** Readers do not notice case or spacing. */
function asRead(text: string): string {
  return text.toLowerCase().replace(/\s+/g, '');
}

const NONE: ReadonlySet<string> = new Set();

/**
 * Gives the texts that stand for more than one item, as a label or as a name. An edit changes few
 * items, so the counts are carried over from the items that were asked about last.
 */
function repeatFinder(): (items: Items) => ReadonlySet<string> {
  const counts = new Map<string, number>();
  let counted: Items = new Map();
  let repeated = NONE;
  return memoize((items: Items) => {
    let changed: Set<string> | undefined;
    const tally = (text: string, step: 1 | -1): void => {
      const times = (counts.get(text) ?? 0) + step;
      if (times === 0) counts.delete(text);
      else counts.set(text, times);
      if (step === 1 && times === 2) (changed ??= new Set(repeated)).add(text);
      if (step === -1 && times === 1) (changed ??= new Set(repeated)).delete(text);
    };
    const count = ({ name, label }: Named, step: 1 | -1): void => {
      const ofName = asRead(name);
      const ofLabel = label ? asRead(label) : ofName;
      tally(ofName, step);
      if (ofLabel !== ofName) tally(ofLabel, step);
    };
    let kept = 0;
    // Most items keep their place, and stepping through a map is quicker than looking them up.
    const inOrder = counted.values();
    for (const item of items.values()) {
      const old = inOrder.next().value === item ? item : counted.get(item.name);
      if (old) kept++;
      if (old && old.label === item.label) continue;
      if (old) count(old, -1);
      count(item, 1);
    }
    if (kept < counted.size) for (const old of counted.values()) if (!items.has(old.name)) count(old, -1);
    counted = items;
    return (repeated = changed ?? repeated);
  });
}

const [repeatsOfEvents, repeatsOfOthers] = [repeatFinder(), repeatFinder()];

/** Whether the item's label also reads as the label or the name of another of the items. */
export function needsName(items: Items, item: Named): boolean {
  if (!item.label || item.label === item.name) return false;
  // Asking about a few dependencies must not throw away the counts of many events.
  return ('kind' in item ? repeatsOfEvents : repeatsOfOthers)(items).has(asRead(item.label));
}

/** Whether the first `length` characters of the item's label are also how another item's caption begins. */
export function beginsLikeAnother(items: Items, { name, label = name }: Named, length: number): boolean {
  const beginning = label.slice(0, Math.max(0, length));
  for (const other of items.values())
    if (other.name !== name && (other.label || other.name).startsWith(beginning)) return true;
  return false;
}
