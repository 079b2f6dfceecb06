// The rows of a controlled document that stand once under a drawing, however many sheets it has.
import { groupOf } from '../../model/commonCause';
import { quotedCaption } from '../../model/conflictWords';
import { assumptionsOf, historyOf } from '../../model/control/contents';
import { captionIn } from '../../model/model';
import type { HistoryEntry, Model } from '../../model/types';
import { byNaturalOrder } from '../../model/words';
import type { TableRow } from './tables';

/** Each source once, with the drawn events and groups whose data it gives. */
function sourceRows(model: Model, drawn: Iterable<string>): TableRow[] {
  const users = new Map<string, Set<string>>();
  const add = (source: string, user: string): unknown =>
    users.set(source, (users.get(source) ?? new Set<string>()).add(user));
  for (const name of drawn) {
    const own = model.events.get(name)?.source?.trim();
    if (own) add(own, quotedCaption(model, name));
    const group = groupOf(model, name);
    if (group?.source?.trim())
      add(group.source.trim(), `the group “${captionIn(model.commonCauses, group)}”`);
  }
  return [...users].map(([source, names], i) => ({
    heading: i === 0 ? 'Sources of data' : '',
    text: `${source}${/[.!?]$/.test(source) ? '' : '.'} For ${[...names].sort(byNaturalOrder).join(', ')}.`,
  }));
}

function historyRow({ revision, date, by, change }: HistoryEntry, index: number): TableRow {
  const head = [revision, date, by].filter(Boolean).join(', ');
  return { heading: index === 0 ? 'Revision history' : '', text: [head, change].filter(Boolean).join(': ') };
}

/** `drawn` names the events of the drawing. */
export function controlRows(model: Model, drawn: Iterable<string>): TableRow[] {
  return [
    ...assumptionsOf(model).map((text, i) => ({ heading: `Assumption ${i + 1}`, text })),
    ...sourceRows(model, drawn),
    ...historyOf(model).map(historyRow),
  ];
}
