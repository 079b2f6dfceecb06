import { isMeasure, type Appearance, type HighlightTone } from '../../diagram/appearance';
import { ROLE_TITLES } from '../../diagram/badges';
import { caption } from '../../model/model';
import type { TreeEvent } from '../../model/types';
import { counted, spellList, typeTitle } from '../../model/words';

const TONES: Partial<Record<HighlightTone, string>> = {
  violated: 'on the chain of a violation',
  lit: 'occurs',
  fault: 'fault',
  working: 'does not occur',
};

/** In words, all that an occurrence shows: for screen readers and as its tooltip. */
export function describe(event: TreeEvent, appearance: Appearance): string {
  const { name, cut, tone, badges, uses, transfer, probability, heat, problem } = appearance;
  const parts = [
    caption(event),
    name,
    typeTitle(event),
    event.kind === 'gate' && counted(event.inputs.length, 'input'),
    event.kind === 'house' && String(event.state),
    appearance.symbol === 'condition' && 'condition',
    cut === 'transfer' && `transfer ${transfer ?? ''}, drawn elsewhere`,
    cut === 'tree' && `transfer to the tree ${appearance.tree}`,
    tone === 'working' && isMeasure(appearance)
      ? 'does not occur: its measure works, and so overrules another'
      : TONES[tone],
    appearance.violations && `violation ${spellList(appearance.violations.map(String), 10)}`,
    event.kind === 'dependent' && 'no fault but a measure that is overruled',
    ...badges.map(({ role, numbers }) =>
      `${ROLE_TITLES[role].toLowerCase()} ${numbers.join(' and ')}`.trim(),
    ),
    appearance.rivals?.length && `can lose to measure ${spellList(appearance.rivals.map(String), 10, 'or')}`,
    appearance.rivals && 'follows from the measures, and cannot be edited',
    uses && `used ${uses} times`,
    probability && `probability ${probability}`,
    appearance.sharedCause && 'its inputs share a cause, so are not independent',
    heat && `importance ${heat.text}`,
    heat?.remark,
    problem && `${problem.severity}: ${problem.message}`,
  ];
  return parts.filter(Boolean).join(', ');
}
