import { eventCaption, faultText } from '../analysis/check/wording';
import { latentRegister, namesAllLatentFaults, type RegisterEntry } from '../analysis/latent/register';
import { LATENT_SET_MEANING } from '../analysis/latent/wording';
import { captionOf, isLatent } from '../model/model';
import type { Model } from '../model/types';
import { counted, spellList } from '../model/words';
import type { Chapter } from './chapter';
import type { Evidence } from './evidence';
import { markup, paragraphs, table } from './markup';

const MOST_PARTNERS = 6;
const MOST_GOALS = 5;

export const LATENT_MEANING = `A latent fault is one that nothing reveals in service, so it does not count as the single fault. ${LATENT_SET_MEANING} Each latent fault that is in one needs a test or an alarm.`;

export function hasLatentFaults({ events }: Model): boolean {
  return [...events.values()].some(isLatent);
}

export function registerOf({ goals }: Evidence): RegisterEntry[] {
  return latentRegister(goals.map(({ check }) => check));
}

/** Names the goals to which more latent faults may matter, if there are any. */
export function partialText({ model, goals }: Evidence): string | undefined {
  const tops = goals
    .filter(({ check }) => !namesAllLatentFaults(check))
    .map(({ check }) => `"${captionOf(model, check.top)}"`);
  return tops.length > 0
    ? `This list is partial: more latent faults may matter to ${spellList(tops, MOST_GOALS)}.`
    : undefined;
}

export function noneText(evidence: Evidence): string {
  return partialText(evidence) ? 'No latent set was found.' : 'No goal has a latent set.';
}

/** A line for each of the first `most` sets that hold the fault, and one for the rest. */
export function partnerLines(model: Model, { partners, whole }: RegisterEntry, most: number): string[] {
  const lines = partners
    .slice(0, most)
    .map((set) => set.map((name) => eventCaption(model, name)).join(' ∧ '));
  const more = partners.length - lines.length;
  if (more > 0) return [...lines, `And ${whole ? '' : 'at least '}${counted(more, 'more set')}`];
  if (whole) return lines;
  return [...lines, lines.length > 0 ? 'There may be more sets' : 'Its sets are beyond those listed'];
}

export const latentChapter: Chapter = {
  title: 'Latent faults',
  content(evidence) {
    const { model, goals } = evidence;
    if (goals.length === 0 || !hasLatentFaults(model)) return undefined;
    const entries = registerOf(evidence);
    const rows = entries.map((entry, i) => {
      const { fault, top } = entry;
      const note = model.events.get(fault)?.note;
      return [
        fault !== entries[i - 1]?.fault && [
          faultText(model, fault),
          note && markup`<small class="note">${note}</small>`,
        ],
        captionOf(model, top),
        partnerLines(model, entry, MOST_PARTNERS).map((line) => markup`<div>${line}</div>`),
      ];
    });
    return [
      paragraphs([LATENT_MEANING], 'opening'),
      paragraphs([partialText(evidence)], 'caveat'),
      rows.length > 0
        ? table(['Latent fault', 'Goal', 'Reaches it together with'], rows)
        : paragraphs([noneText(evidence)]),
    ];
  },
  caveat(evidence) {
    const { size } = new Set(registerOf(evidence).map(({ fault }) => fault));
    if (size === 0) return undefined;
    return `${partialText(evidence) ? 'At least ' : ''}${counted(size, 'latent fault needs', 'latent faults need')} a test or an alarm`;
  },
};
