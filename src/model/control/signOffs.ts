// Who has signed a model off, and whether that still holds, in the words that every view uses.
import { SIGN_OFF_ROLES, type Model, type SignOff, type SignOffRole } from '../types';
import { substanceFingerprint, wordingFingerprint } from './fingerprint';

export const NO_SIGNATURE = 'A sign-off is a record, not a digital signature.';

export const WHAT_A_SIGN_OFF_IS = `${NO_SIGNATURE} Anyone who can edit the model can enter one. It lapses after any change to the logic or the numbers.`;

export const ROLE_TITLES: Record<SignOffRole, string> = {
  author: 'Author',
  checker: 'Checker',
  approver: 'Approver',
};

/** `reworded` stands too, but labels, assumptions or other words have changed since. */
export type Standing = 'unsigned' | 'standing' | 'reworded' | 'lapsed';

export interface Signatory {
  readonly role: SignOffRole;
  /** Empty where nobody is named. */
  readonly name: string;
  readonly standing: Standing;
  /** As in "Signed off 2030-01-31, revision B". */
  readonly status: string;
}

/** The sign-off that counts. */
export function signOffOf(model: Model, role: SignOffRole): SignOff | undefined {
  return model.signOffs?.findLast((signOff) => signOff.role === role);
}

/** As in "2030-01-31, revision B". */
export function whenSigned({ date, revision }: SignOff): string {
  return revision ? `${date}, revision ${revision}` : date;
}

export function hasLapsed(model: Model, signOff: SignOff): boolean {
  return signOff.fingerprint !== substanceFingerprint(model);
}

function signatory(model: Model, signOff: SignOff): Signatory {
  const { role, name } = signOff;
  const when = whenSigned(signOff);
  if (hasLapsed(model, signOff)) {
    const status = `Lapsed: logic or numbers changed since ${when}`;
    return { role, name, standing: 'lapsed', status };
  }
  return signOff.wordingFingerprint === wordingFingerprint(model)
    ? { role, name, standing: 'standing', status: `Signed off ${when}` }
    : { role, name, standing: 'reworded', status: `Signed off ${when}; wording changed since` };
}

/** Whoever has signed in this role, and then whoever is named for it, if that is someone else. Never empty. */
export function signatoriesOf(model: Model, role: SignOffRole): Signatory[] {
  const signOff = signOffOf(model, role);
  const name = model[role]?.trim() ?? '';
  const unsigned: Signatory = { role, name, standing: 'unsigned', status: 'Not signed off' };
  if (!signOff) return [unsigned];
  return [signatory(model, signOff), ...(name && name !== signOff.name.trim() ? [unsigned] : [])];
}

/** Those of every role, or none for a model that names nobody. */
export function allSignatories(model: Model): Signatory[] {
  const all = SIGN_OFF_ROLES.flatMap((role) => signatoriesOf(model, role));
  return all.some(({ name }) => name) ? all : [];
}

/** As in "2 sign-offs have lapsed". Undefined if none has. */
export function lapsedText(model: Model): string | undefined {
  const { length } = allSignatories(model).filter(({ standing }) => standing === 'lapsed');
  if (length === 0) return undefined;
  return `${length === 1 ? 'A sign-off has' : `${length} sign-offs have`} lapsed, as the logic or the numbers changed`;
}
