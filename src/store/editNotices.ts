// Says what each edit did to the logic, unless that is plain on screen. One such notice shows at a time.
import { elsewhereText } from '../model/differences';
import { onOpen } from './document';
import { dismissNotice, showNotice, withdrawActions, type NoticeAction } from './notices';
import { differencesOf, isLatest, onRevision, revisionText, takeBack, type Revision } from './revisions';

/** What an edit knows of itself that the two models do not show. */
export interface EditRemark {
  /** Is given the words for the edit's differences. */
  readonly text: (told: string) => string;
  /** Another way to have made the edit. The notice waits for this choice. */
  readonly instead?: NoticeAction | undefined;
  readonly tone?: 'warning' | undefined;
}

let shown = 0;
let waiting: { readonly revision: Revision; remark?: () => EditRemark | undefined }[] = [];

/** Has the notice of the edit just made worded by `remark`, which is called once the diagram is painted. */
export function remarkOnEdit(remark: () => EditRemark | undefined): void {
  const last = waiting.at(-1);
  if (last && isLatest(last.revision)) last.remark = remark;
}

function isPlain(revision: Revision): boolean {
  const differences = differencesOf(revision);
  if (differences.length === 0) return true;
  // What is undone or redone may be anywhere in the model.
  if (revision.how !== 'edit') return false;
  const { before, after } = revision;
  return (
    before.events.size === 0 ||
    (after.events.size <= before.events.size + 1 && differences.every(({ plain }) => plain))
  );
}

function tell(revision: Revision, remark: EditRemark | undefined): void {
  if (!remark && isPlain(revision)) return;
  const told = [revisionText(revision), elsewhereText(revision.after, differencesOf(revision))]
    .filter(Boolean)
    .join(' ');
  const back = takeBack(revision);
  const instead = back && remark?.instead;
  dismissNotice(shown);
  shown = showNotice({
    tone: remark?.tone ?? 'info',
    text: remark?.text(told) ?? told,
    actions: [instead, back].filter((action) => action !== undefined),
    lasting: instead !== undefined,
  });
}

onOpen(() => {
  waiting = [];
  dismissNotice(shown);
});

/** `afterPaint` keeps the comparison, which reads the whole model, from delaying the diagram. Gives what stops it. */
export function startEditNotices(afterPaint: (work: () => void) => void): () => void {
  return onRevision((revision) => {
    withdrawActions(shown);
    waiting.push({ revision });
    afterPaint(() => {
      for (const it of waiting.splice(0)) tell(it.revision, it.remark?.());
    });
  });
}
