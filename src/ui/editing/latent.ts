import { setLatent } from '../../model/edits/latent';
import { isFault, isLatent } from '../../model/model';
import { currentModel, edit } from '../../store/document';
import { selectedNames } from '../../store/view';

export function tagLatent(names: readonly string[], latent: boolean): void {
  edit(latent ? 'Tag as latent' : 'Clear the latent tag', (model) => setLatent(model, names, latent));
}

export function selectedFaults(): string[] {
  return selectedNames().filter((name) => isFault(currentModel().events.get(name)));
}

export function isSelectionLatent(): boolean {
  const faults = selectedFaults();
  return faults.length > 0 && faults.every((name) => isLatent(currentModel().events.get(name)));
}
