import type { Model } from '../../model/types';
import { newId } from './layout';
import { FORK_SOURCE, putSave, type PendingSave } from './models';
import { modelText } from './modelText';
import { seal } from './sealed';
import { putSnapshot } from './snapshots';

const SNAPSHOT_INTERVAL = 10 * 60_000;

/** A save that leaves less than this share of the events is preceded by a snapshot. */
const LARGE_DELETION = 0.8;

/** One opening of a model in this tab, and how far storage is behind it. */
export class EditingSession {
  id = newId();
  /** Deleted by another tab while it was open here. */
  deleted = false;
  failed = false;
  /** The last state that is known to be in storage. */
  stored: PendingSave | undefined;
  private settled: Model | undefined;
  private bases: readonly string[] = [];
  private drafted: { readonly model: Model; readonly draft: PendingSave } | undefined;
  private snapshotAt = 0;

  constructor(
    public model: Model,
    public source: string,
    /** An example or a blank tree needs no storing until it is edited. */
    disposable = false,
  ) {
    if (disposable) this.settled = model;
  }

  get dirty(): boolean {
    return this.model !== this.settled;
  }

  /** Takes up a draft that a closed tab left behind. */
  static resume(model: Model, draft: PendingSave): EditingSession {
    const session = new EditingSession(model, draft.source);
    session.id = draft.id;
    session.drafted = { model, draft };
    session.bases = [...draft.bases, draft.stamp];
    return session;
  }

  /** Takes on a state that was read from storage. The next save takes a snapshot of it. */
  adopt(model: Model, stored: PendingSave): void {
    this.id = stored.id;
    this.model = this.settled = model;
    this.stored = stored;
    this.bases = [stored.stamp];
    this.drafted = undefined;
    this.snapshotAt = 0;
    this.deleted = false;
  }

  /** Has the model stored again, though it has not changed. */
  unsettle(): void {
    this.settled = this.drafted = undefined;
  }

  draft(): PendingSave {
    const { id, model, source, bases } = this;
    if (this.drafted?.model === model) return this.drafted.draft;
    const { title, events } = model;
    const sealed = seal(modelText(model));
    const draft = {
      id,
      stamp: newId(),
      title,
      source,
      events: events.size,
      savedAt: Date.now(),
      sealed,
      bases,
    };
    this.drafted = { model, draft };
    // A tab that is closing cannot wait to learn whether this draft was stored.
    this.bases = [...bases, draft.stamp];
    // From here storage may hold the draft, so an undo to the last saved state needs saving too.
    this.settled = undefined;
    return draft;
  }

  /** Tells whether the edits had to become a model of their own. `reuse` is as for `putSave`. */
  async save(reuse: boolean): Promise<boolean> {
    const { model, stored: before } = this;
    const draft = this.draft();
    const { id, stamp, forked } = await putSave(draft, reuse);
    this.id = id;
    if (forked) this.source = FORK_SOURCE;
    this.stored = { ...draft, id, stamp };
    this.settled = model;
    this.bases = [stamp];
    this.drafted = undefined;
    this.deleted = false;
    if (before && before.sealed.checksum !== draft.sealed.checksum) await this.keep(before, draft);
    return forked;
  }

  private async keep({ events, savedAt, sealed }: PendingSave, next: PendingSave): Promise<void> {
    if (next.savedAt - this.snapshotAt < SNAPSHOT_INTERVAL && next.events >= events * LARGE_DELETION) return;
    try {
      await putSnapshot({ model: this.id, kind: 'automatic', name: '', events, savedAt }, sealed);
      this.snapshotAt = next.savedAt;
    } catch {
      // The edit itself is saved. Where there is no room for a snapshot, the next save tries again.
    }
  }
}
