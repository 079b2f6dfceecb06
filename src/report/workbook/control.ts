import type { Cell, Line, Sheet } from '../../formats/workbook/writeTypes';
import { assumptionsOf, historyOf } from '../../model/control/contents';
import { allSignatories, ROLE_TITLES, WHAT_A_SIGN_OFF_IS } from '../../model/control/signOffs';
import type { Model } from '../../model/types';
import { resultSheet } from './sheet';

/** For the summary. None for a model that names nobody. */
export function signOffFacts(model: Model): [string, Cell][] {
  const facts = allSignatories(model).map(({ role, name, standing, status }): [string, Cell] => {
    const value = `${name || 'Not named'}. ${status}.`;
    return [ROLE_TITLES[role], standing === 'lapsed' ? { value, tone: 'finding' } : value];
  });
  return facts.length > 0 ? [...facts, ['Sign-offs', WHAT_A_SIGN_OFF_IS]] : [];
}

/** The model's assumptions and its revision history, each if it has any. */
export function controlSheets(model: Model): Sheet[] {
  const lines: Line[] = model.documentNumber ? [['Document', model.documentNumber]] : [];
  return [
    {
      name: 'Assumptions',
      header: ['No.', 'Assumption'],
      rows: assumptionsOf(model).map((text, i) => [i + 1, text]),
    },
    {
      name: 'Revision history',
      header: ['Revision', 'Date', 'By', 'What changed'],
      rows: historyOf(model).map(({ revision, date, by, change }) => [revision, date, by, change]),
    },
  ]
    .filter(({ rows }) => rows.length > 0)
    .map((sheet) => resultSheet({ ...sheet, lines }));
}
