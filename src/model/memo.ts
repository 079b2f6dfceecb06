/** Computes once for each immutable value, and keeps the answer only as long as the value lives. */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const answers = new WeakMap<K, V>();
  return (key) => {
    const known = answers.get(key);
    if (known !== undefined || answers.has(key)) return known as V;
    const answer = compute(key);
    answers.set(key, answer);
    return answer;
  };
}

const RECENT = 8;

interface Slot<V> {
  answer?: V | undefined;
  used: number;
}

/**
 * For answers as large as a model. The undo history keeps a thousand models alive, so only the answers
 * that were asked for last are kept.
 */
export function memoizeRecent<K extends object, V extends object>(compute: (key: K) => V): (key: K) => V {
  const slots = new WeakMap<K, Slot<V>>();
  let filled: WeakRef<Slot<V>>[] = [];
  let clock = 0;
  return (key) => {
    const slot = slots.get(key) ?? { used: 0 };
    slot.used = ++clock;
    if (slot.answer) return slot.answer;
    const answer = (slot.answer = compute(key));
    slots.set(key, slot);
    const alive = [slot, ...filled.flatMap((it) => it.deref() ?? [])].sort((a, b) => b.used - a.used);
    for (const old of alive.splice(RECENT)) old.answer = undefined;
    filled = alive.map((it) => new WeakRef(it));
    return answer;
  };
}
