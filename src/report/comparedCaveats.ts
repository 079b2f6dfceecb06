import { caveatsOf } from '../model/caveats';
import type { ComparisonEvidence } from './evidence';

/** Those of the report's own model stand beside its verdicts already. */
export function comparedCaveats({ original, revised }: ComparisonEvidence): string[] {
  const caveats = [original, revised].flatMap(({ model, file, isSnapshot }) =>
    file === undefined
      ? []
      : caveatsOf(model).map((caveat) => `In ${isSnapshot ? '' : 'the compared file '}${file}: ${caveat}`),
  );
  return [...new Set(caveats)];
}
