import type { Dcca } from './types';

export function nothingProved(hazard: string, faults: readonly string[]): Dcca {
  return { hazard, faults, criticalSets: [], complete: false, completeToSize: -1, warnings: [], notices: [] };
}
