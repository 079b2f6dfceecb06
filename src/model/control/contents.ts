// What a controlled document prints. A row that was added and not filled in is left out.
import type { HistoryEntry, Model } from '../types';

export function assumptionsOf({ assumptions = [] }: Model): string[] {
  return assumptions.filter((text) => text.trim() !== '');
}

export function historyOf({ history = [] }: Model): HistoryEntry[] {
  return history.filter(({ revision, change }) => (revision + change).trim() !== '');
}
