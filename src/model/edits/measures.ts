import type { Model } from '../types';
import { compact } from './basics';

/** The measures after their events were renamed, or deleted where `map` gives nothing. */
export function redirectMeasures(
  model: Model,
  map: (event: string) => string | undefined,
): Model['measures'] {
  return model.measures?.map((measure) => {
    const [fails, when] = [measure.fails, measure.when].map((name) =>
      name === undefined ? name : map(name),
    );
    return fails === measure.fails && when === measure.when ? measure : compact({ ...measure, fails, when });
  });
}
