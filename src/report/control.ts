// What a report says as a controlled document: who signed it off, its history and its assumptions.
import { assumptionsOf, historyOf } from '../model/control/contents';
import {
  allSignatories,
  lapsedText,
  ROLE_TITLES,
  signOffOf,
  WHAT_A_SIGN_OFF_IS,
  type Signatory,
} from '../model/control/signOffs';
import type { Model, SignOff } from '../model/types';
import { counted } from '../model/words';
import { withPointer, type Chapter } from './chapter';
import { markup, paragraphs, table, type Content } from './markup';

const prose = (text: string): Content => markup`<span class="prose">${text}</span>`;

function statusCell({ standing, status }: Signatory): Content {
  if (standing === 'lapsed') return markup`<strong class="finding">${status}</strong>`;
  return standing === 'unsigned' ? markup`<em>${status}</em>` : status;
}

/** For the title page. Nothing for a model that names nobody. */
export function signOffTable(model: Model): Content {
  const rows = allSignatories(model).map((it) => [
    ROLE_TITLES[it.role],
    it.name || 'Not named',
    statusCell(it),
  ]);
  return (
    rows.length > 0 &&
    markup`<div class="sign-offs">${table(['Role', 'Name', 'Sign-off'], rows)}<p><small>${WHAT_A_SIGN_OFF_IS}</small></p></div>\n`
  );
}

/** The start of each printed page's foot, as the inside of a CSS string. Escapes keep the user's text as text. */
export function footerNumber({ documentNumber, revision }: Model): string {
  if (!documentNumber?.trim()) return '';
  const text = `${documentNumber}${revision ? `, revision ${revision}` : ''} · `.replace(/\s+/g, ' ');
  return text.replace(/[^\w ,.-]/gu, (sign) => `\\${sign.codePointAt(0)!.toString(16)} `);
}

function signOffRow(model: Model, signOff: SignOff): Content[] {
  const { role, name, date, revision } = signOff;
  const now =
    signOff === signOffOf(model, role)
      ? statusCell(allSignatories(model).find((it) => it.role === role)!)
      : 'Replaced by a later one';
  return [revision, date, `${name} (${ROLE_TITLES[role].toLowerCase()})`, now];
}

export const controlChapter: Chapter = {
  title: 'Document control',
  content({ model }) {
    const assumptions = assumptionsOf(model).map((text) => markup`<li>${prose(text)}</li>`);
    const history = historyOf(model).map((it) => [it.revision, it.date, it.by, prose(it.change)]);
    const signOffs = (model.signOffs ?? []).map((signOff) => signOffRow(model, signOff));
    if (assumptions.length + history.length + signOffs.length === 0) return undefined;
    return markup`<div class="control">${[
      assumptions.length > 0 && markup`<h3>Assumptions</h3><ol>${assumptions}</ol>\n`,
      history.length > 0 && [
        markup`<h3>Revision history</h3>`,
        table(['Revision', 'Date', 'By', 'What changed'], history),
      ],
      signOffs.length > 0 && [
        markup`<h3>Record of sign-offs</h3>`,
        paragraphs([WHAT_A_SIGN_OFF_IS], 'opening'),
        table(['Revision', 'Date', 'By', 'Status'], signOffs),
      ],
    ]}</div>`;
  },
  caveat: ({ model }) => lapsedText(model),
  summary({ model }) {
    const { length } = assumptionsOf(model);
    return ['Assumptions', length > 0 && withPointer(counted(length, 'assumption'), controlChapter)];
  },
};
