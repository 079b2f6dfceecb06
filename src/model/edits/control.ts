// Edits of what makes a model a controlled document.
import { substanceFingerprint, wordingFingerprint } from '../control/fingerprint';
import { ROLE_TITLES, signOffOf } from '../control/signOffs';
import { InputError } from '../errors';
import type { HistoryEntry, Model, SignOffRole } from '../types';
import { compact } from './basics';

const unlessEmpty = <T>(list: readonly T[] | undefined): readonly T[] | undefined =>
  list?.length ? list : undefined;

/** Empty text removes it. A sign-off stays with whoever gave it. */
export function setDocumentField(model: Model, field: 'documentNumber' | SignOffRole, text: string): Model {
  return compact({ ...model, [field]: text || undefined });
}

export function setAssumptions(model: Model, assumptions: readonly string[]): Model {
  return compact({ ...model, assumptions: unlessEmpty(assumptions) });
}

/** The model's revision becomes that of the last entry. */
export function setHistory(model: Model, history: readonly HistoryEntry[]): Model {
  const revision = history.at(-1)?.revision ?? model.revision;
  return compact({ ...model, history: unlessEmpty(history), revision: revision || undefined });
}

/** After B comes C, after 1.09 comes 1.10, and after anything else a blank. */
function nextRevision(revision: string): string {
  if (/^[a-y]$/i.test(revision)) return String.fromCharCode(revision.charCodeAt(0) + 1);
  const [digits] = /\d{1,9}$/.exec(revision) ?? [];
  if (!digits) return '';
  return revision.slice(0, -digits.length) + String(Number(digits) + 1).padStart(digits.length, '0');
}

/** The first entry is for the revision that the model has, and each later one starts the next. */
export function addRevision(model: Model, date: string): Model {
  const { history = [], revision: current, author = '' } = model;
  const revision = history.length === 0 ? (current ?? 'A') : nextRevision(current ?? '');
  return setHistory(model, [...history, { revision, date, by: author, change: '' }]);
}

/** For a file whose revision and history were edited apart. A revision that the history lacks joins it. */
export function reconcileRevision(model: Model): Model {
  const { history, revision = '' } = model;
  if (!history?.length || history.at(-1)!.revision === revision) return model;
  const isNew = revision !== '' && history.every((entry) => entry.revision !== revision);
  return setHistory(model, isNew ? [...history, { revision, date: '', by: '', change: '' }] : history);
}

/** Records that whoever is named for the role accepts the model as it is now. */
export function signOff(model: Model, role: SignOffRole, date: string): Model {
  const name = model[role]?.trim();
  if (!name) throw new InputError(`Enter the ${ROLE_TITLES[role].toLowerCase()}’s name first.`);
  const given = compact({
    role,
    name,
    date,
    revision: model.revision,
    fingerprint: substanceFingerprint(model),
    wordingFingerprint: wordingFingerprint(model),
  });
  return { ...model, signOffs: [...(model.signOffs ?? []), given] };
}

/** Removes the role's latest sign-off. */
export function withdrawSignOff(model: Model, role: SignOffRole): Model {
  const latest = signOffOf(model, role);
  return compact({ ...model, signOffs: unlessEmpty(model.signOffs?.filter((it) => it !== latest)) });
}
