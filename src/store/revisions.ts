import { differencesBetween, differencesText, type ModelDifference } from '../model/differences';
import { asEdited } from '../model/measures/found';
import { memoize } from '../model/memo';
import type { Model } from '../model/types';
import { currentModel, redo, undo, useDocument } from './document';
import type { NoticeAction } from './notices';

/** One step of the open document from a model to the next. */
export interface Revision {
  readonly how: 'edit' | 'undo' | 'redo';
  readonly before: Model;
  readonly after: Model;
}

let latest: Revision | undefined;

const listeners = new Set<(revision: Revision) => void>();

export function onRevision(listener: (revision: Revision) => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

useDocument.subscribe(({ model, origin, past, future }, previous) => {
  if (origin !== previous.origin) latest = undefined;
  else if (past !== previous.past || asEdited(model) !== asEdited(previous.model)) {
    const how =
      future.length > previous.future.length
        ? 'undo'
        : previous.future.at(-1)?.model === model
          ? 'redo'
          : 'edit';
    // Keystrokes that are merged into one undo step are taken back together.
    latest = {
      how,
      before: how === 'edit' ? (past.at(-1)?.model ?? previous.model) : previous.model,
      after: model,
    };
    for (const listener of listeners) listener(latest);
  }
});

export function isLatest(revision: Revision): boolean {
  return revision === latest && asEdited(revision.after) === asEdited(currentModel());
}

/** What takes a revision back, for as long as nothing has followed it. */
export function takeBack(revision: Revision): NoticeAction | undefined {
  if (!isLatest(revision)) return undefined;
  const [label, run] = revision.how === 'undo' ? (['Redo', redo] as const) : (['Undo', undo] as const);
  return { label, run: () => isLatest(revision) && run() };
}

/** For an undo, these are the differences of the edit that it took back. */
export const differencesOf = memoize(({ how, before, after }: Revision): readonly ModelDifference[] =>
  how === 'undo' ? differencesBetween(after, before) : differencesBetween(before, after),
);

const PREFIXES = { edit: '', undo: 'Undone: ', redo: 'Redone: ' } as const;

export function revisionText(revision: Revision): string {
  return PREFIXES[revision.how] + differencesText(differencesOf(revision));
}
