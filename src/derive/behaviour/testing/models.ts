import { readFileSync } from 'node:fs';
import { readFaultline } from '../../../formats';
import { questionOf, readSmv } from '../smv/read';
import type { Tuning } from '../symbolic/manager';
import { SymbolicSystem } from '../symbolic/system';
import type { DccaRequest } from '../types';

export const crossing = readFaultline(readFileSync('public/examples/railroad-crossing.faultline', 'utf8'), {
  file: 'crossing',
});

export function systemOf(request: DccaRequest, tuning?: Tuning): SymbolicSystem {
  return new SymbolicSystem(questionOf(readSmv(request.source), request), tuning);
}

/** The hazard needs `k` of `n` counters to fill, and a counter fills only under its own persistent fault. */
export function counters(n: number, k: number, full = 3): DccaRequest {
  const units = Array.from({ length: n }, (_, i) => `unit[${i + 1}]`);
  return {
    source: `MODULE counter VAR broken : boolean; level : 0..${full}; IVAR load : boolean;
      ASSIGN init(broken) := FALSE; next(broken) := broken union TRUE; init(level) := 0;
      next(level) := load ? min(level + 1, ${full} - toint(!broken)) : level;
      MODULE main VAR unit : array 1..${n} of counter;`,
    hazard: `count(${units.map((unit) => `${unit}.level = ${full}`).join(', ')}) >= ${k}`,
    faults: units.map((unit) => `${unit}.broken`),
  };
}
