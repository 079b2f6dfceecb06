import { spellList } from '../model/words';
import type { Notice } from './types';

const MAX_LISTED = 5;
const MAX_QUOTED = 80;

export function remark(message: string): Notice {
  return { message, affectsResults: false };
}

export function caution(message: string): Notice {
  return { message, affectsResults: true };
}

export function dataCaution(message: string): Notice {
  return { ...caution(message), numbersOnly: true };
}

/** Text from a file, made safe and short enough for a one-line message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > MAX_QUOTED ? `${text.slice(0, MAX_QUOTED)}…` : text);
}

/** As in `"a", "b" and 12 more`. */
export function listNames(names: Iterable<string>): string {
  const all = [...names];
  if (all.length <= MAX_LISTED + 1) return spellList(all.map(quote));
  return spellList([...all.slice(0, MAX_LISTED).map(quote), `${all.length - MAX_LISTED} more`]);
}

/** Gathers the names that one kind of notice is about, so that a thousand of them make one notice. */
export class NoticeCollector {
  private readonly kinds = new Map<(names: string) => Notice, Set<string>>();

  add(kind: (names: string) => Notice, name: string): void {
    this.kinds.set(kind, (this.kinds.get(kind) ?? new Set<string>()).add(name));
  }

  notices(): Notice[] {
    return [...this.kinds].map(([kind, names]) => kind(listNames(names)));
  }
}
