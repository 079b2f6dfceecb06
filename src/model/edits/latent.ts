import { eventNamed, isFault, isLatent } from '../model';
import type { Model } from '../types';
import { withEvents } from './basics';

/** Tags the faults among these names as latent, or clears their tag. */
export function setLatent(model: Model, names: readonly string[], latent: boolean): Model {
  const changed = names
    .map((name) => eventNamed(model, name))
    .filter(isFault)
    .filter((fault) => isLatent(fault) !== latent)
    .map((fault) => ({ ...fault, latent: latent || undefined }));
  return changed.length === 0 ? model : withEvents(model, changed);
}
