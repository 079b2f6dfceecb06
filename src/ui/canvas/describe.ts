import { ROLE_TITLES } from '../../diagram/badges';
import type { Face, Tone } from '../../diagram/face';
import { caption } from '../../model/model';
import type { TreeEvent } from '../../model/types';
import { counted, typeTitle } from '../../model/words';

const TONES: Partial<Record<Tone, string>> = { lit: 'occurs', fault: 'fault', working: 'working' };

/** In words, all that an occurrence shows: for screen readers and as its tooltip. */
export function describe(event: TreeEvent, face: Face): string {
  const { name, cut, tone, badges, uses, transfer, probability, heat, problem } = face;
  const parts = [
    caption(event),
    name,
    typeTitle(event),
    event.kind === 'gate' && counted(event.inputs.length, 'input'),
    event.kind === 'house' && String(event.state),
    face.symbol === 'condition' && 'condition',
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
