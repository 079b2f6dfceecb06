import { coveredOf, dependentsOf } from '../model/graph';
import { overrulingsOf } from '../model/measures/overrulings';
import { memoize } from '../model/memo';
import { isLatent } from '../model/model';
import type { Model } from '../model/types';
import type { Colour } from './colours';
import { SMALL_SIZE } from './geometry';
import { roundedRectangle, THIN, type Mark } from './marks';
import { measureText } from './text';

export const ROLE_TITLES = {
  I: 'Independent event',
  D: 'Dependent event',
  C: 'Covered event',
  call: 'Calls the measure',
  failure: 'Failure of the measure',
  overruled: 'A conflict overrules the measure',
  CCF: 'Common cause member',
  Latent: 'Latent fault: nothing reveals it in service',
} as const;

export type Role = keyof typeof ROLE_TITLES;

export interface Badge {
  readonly role: Role;
  /** Of the dependencies, the measures or the group in which the event has this role, counted from 1 in the model's order. A latent fault has none. */
  readonly numbers: readonly number[];
}

export const badgesOf = memoize((model: Model): ReadonlyMap<string, readonly Badge[]> => {
  const badges = new Map<string, { role: Role; numbers: number[] }[]>();
  const add = (name: string, role: Role, index: number): void => {
    const worn = badges.get(name) ?? [];
    const badge = worn.find((other) => other.role === role);
    if (badge) badge.numbers.push(index + 1);
    else badges.set(name, [...worn, { role, numbers: [index + 1] }]);
  };
  [...model.dependencies.values()].forEach(({ name, independent }, index) => {
    if (independent !== undefined) add(independent, 'I', index);
    for (const dependent of dependentsOf(model, name)) add(dependent.name, 'D', index);
    for (const covered of coveredOf(model, name)) add(covered, 'C', index);
  });
  const { measures = [] } = model;
  measures.forEach(({ when }, index) => when !== undefined && add(when, 'call', index));
  measures.forEach(({ fails }, index) => fails !== undefined && add(fails, 'failure', index));
  for (const [name, { measure }] of overrulingsOf(model)) add(name, 'overruled', measures.indexOf(measure));
  [...model.commonCauses.values()].forEach(({ members }, index) => {
    for (const member of members) add(member, 'CCF', index);
  });
  for (const event of model.events.values())
    if (isLatent(event))
      badges.set(event.name, [...(badges.get(event.name) ?? []), { role: 'Latent', numbers: [] }]);
  return badges;
});

const HEIGHT = 15;
const GAP = 3;

/** The roles that are no part of a conflict, and have square badges. */
const OWN_COLOURS: Partial<Record<Role, Colour>> = { CCF: 'commonCause', Latent: 'warning' };

/** What stands before and after the numbers on a measure's badges. Any other begins with its role. */
const MEASURE_FORMS: Partial<Record<Role, readonly [string, string]>> = {
  call: ['→M', ''],
  failure: ['M', ''],
  overruled: ['M', ' overruled'],
};

export function isOfMeasure(role: Role): boolean {
  return role in MEASURE_FORMS;
}

/** The role of an event that occurs through a conflict, and with no fault of its own. */
export function isInterruption(role: Role): boolean {
  return role === 'D' || role === 'overruled';
}

function badgeText({ role, numbers }: Badge): string {
  const [before, after] = MEASURE_FORMS[role] ?? [role, ''];
  return `${before}${numbers.slice(0, 3).join(',')}${numbers.length > 3 ? '…' : ''}${after}`;
}

export function badgeWidth(badge: Badge): number {
  return Math.max(22, Math.ceil(measureText(badgeText(badge), SMALL_SIZE, true)) + 10);
}

export function badgesWidth(badges: readonly Badge[]): number {
  return badges.reduce((sum, badge) => sum + badgeWidth(badge) + GAP, 0);
}

/** A row of badges that ends at `right`, centred on `y`. Only an interruption's is solid. */
export function badgeMarks(badges: readonly Badge[], right: number, y: number): Mark[] {
  let end = right;
  return badges.toReversed().flatMap((badge): Mark[] => {
    const text = badgeText(badge);
    const width = badgeWidth(badge);
    const left = end - width;
    end = left - GAP;
    const colour = OWN_COLOURS[badge.role] ?? 'conflict';
    const solid = isInterruption(badge.role);
    const d = roundedRectangle(left, y - HEIGHT / 2, width, HEIGHT, colour === 'conflict' ? HEIGHT / 2 : 2);
    return [
      { d, fill: solid ? colour : 'paper', stroke: colour, width: THIN },
      { text, x: left + width / 2, y: y + 3.7, size: SMALL_SIZE, fill: solid ? 'paper' : colour, bold: true },
    ];
  });
}
