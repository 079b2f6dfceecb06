// Pastes copied branches, and says whether they are the same events or new ones: one fault drawn as two
// events would pass for a redundancy.
import { quoted } from '../../model/differences';
import { pasteAsCopy, pasteAsSame, sharesEvents, type Fragment, type Pasted } from '../../model/edits/copy';
import { InputError } from '../../model/errors';
import { parentsOf } from '../../model/graph';
import { measuresOf } from '../../model/measures/ranking';
import { eventNamed, inputsOf } from '../../model/model';
import type { Model } from '../../model/types';
import { counted, spellList } from '../../model/words';
import { currentModel, undo } from '../../store/document';
import { remarkOnEdit, type EditRemark } from '../../store/editNotices';
import { notify } from '../../store/notices';
import { addBranches } from './actions';

export type PasteAs = 'copy' | 'same';

function pasteSame(model: Model, fragment: Fragment, parent: string | undefined): Pasted {
  const pasted = pasteAsSame(model, fragment, parent);
  const { length, 0: first } = pasted.doubtful;
  if (length > 0)
    notify(
      'warning',
      `${length > 1 ? `“${first}” and ${counted(length - 1, 'other')} were` : `“${first}” was`} pasted as new, because the label here differs. Merge any that are the same event.`,
    );
  return pasted;
}

function canPasteSame(model: Model, fragment: Fragment, parent: string | undefined): boolean {
  try {
    pasteAsSame(model, fragment, parent);
    return true;
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** New laws and measures bear on goals far from where the branch went, so they are told by name. */
export function measuresText(before: Model, after: Model): string {
  const added = (key: 'controls' | 'laws' | 'measures'): number =>
    (after[key]?.length ?? 0) - (before[key]?.length ?? 0);
  if (added('measures') === 0) return '';
  const measures = after.measures!.slice(-added('measures'));
  const names = measures.map((it) => quoted(measuresOf(after), it));
  const calls = [...new Set(measures.flatMap(({ when }) => when ?? []))]
    .filter((call) => !before.events.has(call) && parentsOf(after, call).length === 0)
    .map((call) => `the call ${quoted(after.events, eventNamed(after, call))}`);
  const more = [
    ...calls,
    ...(['control', 'law'] as const).flatMap((noun) =>
      added(`${noun}s`) > 0 ? counted(added(`${noun}s`), noun) : [],
    ),
  ];
  const ranked = before.measures?.length
    ? ` No priority holds yet between ${names.length > 1 ? 'these' : 'it'} and the other measures.`
    : '';
  return ` Added the ${names.length > 1 ? 'measures' : 'measure'} ${spellList(names, 3)} too${more.length > 0 ? `, with ${spellList(more, 4)}` : ''}.${ranked}`;
}

function remarkOn(
  before: Model,
  after: Model,
  fragment: Fragment,
  parent: string | undefined,
  as: PasteAs,
): EditRemark | undefined {
  const { tops, model } = fragment;
  const first = eventNamed(model, tops[0]!);
  const one = tops.length === 1 && inputsOf(first).length === 0;
  const what =
    tops.length > 1
      ? `${quoted(model.events, first)} and ${counted(tops.length - 1, 'other')}`
      : `${quoted(model.events, first)}${one ? '' : ' and its branch'}`;
  const measures = measuresText(before, after);
  if (!sharesEvents(before, fragment))
    return measures ? { text: () => `Pasted ${what}.${measures}` } : undefined;
  const instead = (label: string, other: PasteAs): EditRemark['instead'] => ({
    label,
    run: () => {
      undo();
      const refusal = pasteBranches(fragment, parent, other);
      if (refusal !== undefined) notify('warning', refusal);
    },
  });
  if (as === 'same')
    return {
      text: () =>
        `Pasted ${what} as the same ${one ? 'event' : 'events'}: one failure counts in every place.${measures}`,
      instead: instead(one ? 'Make it a new event' : 'Make them new events', 'copy'),
    };
  const text = one
    ? `Pasted ${what} as a new event, which fails independently of the original.`
    : `Pasted ${what} as new events, which fail independently of the originals.`;
  return {
    tone: 'warning',
    text: () => text + measures,
    instead: canPasteSame(before, fragment, parent)
      ? instead(one ? 'Make it the same event' : 'Make them the same events', 'same')
      : undefined,
  };
}

/** Gives the reason if it is refused. */
export function pasteBranches(
  fragment: Fragment,
  parent: string | undefined,
  as: PasteAs,
): string | undefined {
  const before = currentModel();
  const refusal = addBranches('Paste', parent, (model) =>
    (as === 'same' ? pasteSame : pasteAsCopy)(model, fragment, parent),
  );
  const after = currentModel();
  if (refusal === undefined) remarkOnEdit(() => remarkOn(before, after, fragment, parent, as));
  return refusal;
}
