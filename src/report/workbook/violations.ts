import { numberViolations, violationsOf } from '../../analysis/check/numbering';
import { sentenceOf } from '../../analysis/check/sentence';
import type { GoalCheck } from '../../analysis/check/types';
import {
  causeText,
  checkCaveats,
  eventLabel,
  STATUS_TITLES,
  verdictText,
} from '../../analysis/check/wording';
import { stillOpen } from '../../analysis/doubts/results';
import { MOST_SENTENCES } from '../../analysis/doubts/sheet';
import { joinNames } from '../../formats/table/cells';
import type { Cell, Sheet } from '../../formats/workbook/writeTypes';
import { caveatsOf } from '../../model/caveats';
import { reviewOf } from '../../model/edits/settings';
import { counted } from '../../model/words';
import type { Evidence } from '../evidence';
import { forGoals, noteRow, resultSheet, sentences, warning } from './sheet';

const HEADER = [
  'Goal',
  'Fault',
  'Label',
  'Caused by a conflict',
  'Chain',
  'Status',
  'Review',
  'Violation',
  'Note',
];

export function isWholeList({ complete, inconsistent, confirmation }: GoalCheck): boolean {
  return complete && inconsistent.length === 0 && confirmation?.status !== 'disagrees';
}

export function violationsSheet({ model, goals, doubts }: Evidence): Sheet {
  const open = stillOpen(model, doubts);
  const checks = goals.map(({ check }) => check);
  const numbered = numberViolations(model, checks);
  const withLatent = checks.some(({ latentSets }) => latentSets.length > 0);
  const header = withLatent ? HEADER.toSpliced(-1, 0, 'Latent faults') : HEADER;
  const rows = checks.flatMap((check): Cell[][] => {
    const { top } = check;
    const violations = violationsOf(check);
    const note = sentences([
      `${verdictText(check, open)}.`,
      ...checkCaveats(model, check),
      violations.length > MOST_SENTENCES &&
        `Only the first ${counted(MOST_SENTENCES, 'chain')} are spelt out.`,
      ...caveatsOf(model),
    ]);
    if (violations.length === 0) return [noteRow(header, top, note)];
    return violations.map((violation, i) => {
      const { fault, conflicts, latent } = violation;
      const review = latent ? undefined : reviewOf(model, top, fault);
      return [
        top,
        fault ?? '',
        latent ? causeText(model, violation) : eventLabel(model, fault),
        conflicts.length > 0 ? 'Yes' : 'No',
        i < MOST_SENTENCES ? sentenceOf(model, top, violation, model) : '',
        latent ? '' : STATUS_TITLES[review?.status ?? 'open'],
        review?.note ?? '',
        numbered.get(violation)!.number,
        ...(withLatent ? [joinNames(latent ?? [])] : []),
        i === 0 ? note : '',
      ];
    });
  });
  const partial = checks.filter((check) => !isWholeList(check)).length;
  return resultSheet({
    name: 'Violations',
    lines: warning(
      partial > 0 &&
        `This list is cut short or not proved whole${forGoals(partial, checks.length)}. The note in a goal's first row says why.`,
    ),
    header,
    rows,
  });
}
