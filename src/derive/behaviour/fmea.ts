import { counted } from '../../model/words';
import type { Dcca } from './types';

export interface FmeaRow {
  readonly fault: string;
  /** The smallest critical set that holds it, if any does. */
  readonly smallest: readonly string[] | undefined;
  readonly setCount: number;
  /** What the fault does by itself. */
  readonly effect: string;
}

function effectOf(
  { criticalSets, completeToSize, faults }: Dcca,
  smallest: readonly string[] | undefined,
): string {
  if (criticalSets[0]?.length === 0) return 'Unknown: the hazard needs no fault';
  if (smallest?.length === 1) return 'Causes the hazard';
  if (smallest) return `Tolerated; critical with ${counted(smallest.length - 1, 'more fault')}`;
  if (completeToSize === faults.length) return 'In no minimal critical set';
  return completeToSize < 1 ? 'Not yet known' : 'Tolerated; may be critical with others';
}

/** A row for each fault, with the single points of failure first. */
export function fmeaOf(dcca: Dcca): FmeaRow[] {
  const found = new Map<string, { smallest: readonly string[]; setCount: number }>();
  for (const set of dcca.criticalSets) {
    for (const fault of set) {
      const entry = found.get(fault);
      if (entry) entry.setCount++;
      else found.set(fault, { smallest: set, setCount: 1 });
    }
  }
  const rank = ({ smallest }: FmeaRow): number => smallest?.length ?? dcca.faults.length + 1;
  return dcca.faults
    .map((fault) => {
      const { smallest, setCount = 0 } = found.get(fault) ?? {};
      return { fault, smallest, setCount, effect: effectOf(dcca, smallest) };
    })
    .sort((a, b) => rank(a) - rank(b));
}
