import { messageOf } from '../../model/errors';
import type { Snapshot } from '../../store/storage/layout';
import { troubleOf, type Trouble } from '../../store/storage/state';

export function describeTrouble({ kind, detail }: Trouble): string {
  if (kind === 'full') return 'This browser’s storage is full.';
  if (kind === 'outdated')
    return 'A newer Faultline has taken over this browser’s storage. Reload to use it.';
  return `This browser’s storage is blocked or unavailable (${detail.replace(/\.$/, '')}).`;
}

/** The browser's own errors, which may have no message at all, are put in our words. */
export function describeError(error: unknown): string {
  return error instanceof DOMException ? describeTrouble(troubleOf(error)) : messageOf(error);
}

const KINDS: Record<Snapshot['kind'], string> = {
  automatic: 'Automatic',
  named: 'Unnamed',
  replaced: 'Before a restore',
  damaged: 'Damaged autosave',
};

export function snapshotTitle({ kind, name }: Snapshot): string {
  return name || KINDS[kind];
}
