import type { Appearance, HighlightTone } from '../../diagram/appearance';
import { ROLE_TITLES } from '../../diagram/badges';
import { caption } from '../../model/model';
import type { TreeEvent } from '../../model/types';
import { counted, typeTitle } from '../../model/words';

const TONES: Partial<Record<HighlightTone, string>> = { lit: 'occurs', fault: 'fault', working: 'working' };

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
    TONES[tone],
    ...badges.map(({ role, numbers }) => `${ROLE_TITLES[role].toLowerCase()} ${numbers.join(' and ')}`),
    uses && `used ${uses} times`,
    probability && `probability ${probability}`,
    heat && `importance ${heat.text}`,
    problem && `${problem.severity}: ${problem.message}`,
  ];
  return parts.filter(Boolean).join(', ');
}
