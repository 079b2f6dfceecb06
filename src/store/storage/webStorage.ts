// The two things that are kept outside the database, because they must be written without waiting.
import { attempt } from '../attempt';
import type { PendingSave } from './models';
import { isIntact } from './sealed';

const OPEN = 'faultline.open';
/** The number is the version of the layout. */
const UNSAVED = 'faultline.unsaved.1.';

/** What a reload opens: `model:ID`, `example:ID` or `blank`. */
type Opened = string;

/** Each tab remembers what it has open. A new tab takes the stored model that was last open in any. */
export function rememberOpened(opened: Opened): void {
  attempt(() => sessionStorage.setItem(OPEN, opened));
  if (opened.startsWith('model:')) attempt(() => localStorage.setItem(OPEN, opened));
}

export function lastOpened(): Opened {
  return attempt(() => sessionStorage.getItem(OPEN) ?? localStorage.getItem(OPEN)) ?? '';
}

/** Leaves a draft for the next start to save, and tells whether there was room for it. */
export function stash(draft: PendingSave): boolean {
  const put = (): true => (localStorage.setItem(UNSAVED + draft.stamp, JSON.stringify(draft)), true);
  return attempt(put) ?? false;
}

export function unstash(stamp: string): void {
  attempt(() => localStorage.removeItem(UNSAVED + stamp));
}

/** The oldest first. */
export function stashedDrafts(): PendingSave[] {
  return (attempt(() => Object.keys(localStorage)) ?? [])
    .filter((key) => key.startsWith(UNSAVED))
    .flatMap((key) => attempt(() => JSON.parse(localStorage.getItem(key)!) as PendingSave | null) ?? [])
    .filter((draft) => isIntact(draft.sealed))
    .sort((a, b) => a.savedAt - b.savedAt);
}
