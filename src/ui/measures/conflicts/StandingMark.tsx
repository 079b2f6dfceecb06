import { Ban, Circle, Crown } from 'lucide-react';
import type { ReactNode } from 'react';
import type { MeasureConflict } from '../../../model/measures/found';
import { winsIn } from '../../../model/measures/ranking';
import type { Model } from '../../../model/types';

export const STANDINGS = {
  open: { icon: Circle, text: 'Can be overruled' },
  wins: { icon: Crown, text: 'Wins' },
  never: { icon: Ban, text: 'Can never be met' },
} as const;

export type Standing = keyof typeof STANDINGS;

export function standingIn(model: Model, conflict: MeasureConflict, member: number): Standing {
  if (conflict.measures.length === 1) return 'never';
  return winsIn(model, conflict, conflict.measures[member]!) ? 'wins' : 'open';
}

export function StandingMark({ standing }: { readonly standing: Standing }): ReactNode {
  const { icon: Icon } = STANDINGS[standing];
  return <Icon className="standing-mark" data-standing={standing} />;
}
