import { create } from 'zustand';
import { messageOf } from '../../model/errors';

/** Why storage cannot be used. */
export interface Trouble {
  readonly kind: 'full' | 'outdated' | 'blocked';
  readonly detail: string;
}

/** Something that happened to the user's work, shown until it is dismissed. */
interface Incident {
  readonly tone: 'warning' | 'error';
  readonly text: string;
  /** The model to look at. */
  readonly id: string;
}

export interface StorageState {
  /** Of the open model. An untouched example or blank tree is not stored. */
  readonly status: 'untouched' | 'saving' | 'saved' | 'failed' | 'deleted';
  readonly savedAt: number;
  readonly openId: string;
  /** How many other models have edits that exist in this tab only. */
  readonly stranded: number;
  readonly trouble: Trouble | undefined;
  readonly incident: Incident | undefined;
  /** Rises whenever storage has changed, in any tab. */
  readonly revision: number;
}

export const useStorage = create<StorageState>(() => ({
  status: 'untouched',
  savedAt: 0,
  openId: '',
  stranded: 0,
  trouble: undefined,
  incident: undefined,
  revision: 0,
}));

export function troubleOf(error: unknown): Trouble {
  const name = error instanceof Error ? error.name : '';
  const kind = name === 'QuotaExceededError' ? 'full' : name === 'VersionError' ? 'outdated' : 'blocked';
  return { kind, detail: messageOf(error) };
}

export function report(incident: Incident | undefined): void {
  useStorage.setState({ incident });
}

export function formatTime(time: number): string {
  return new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' });
}
