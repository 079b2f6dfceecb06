import { isLink } from '../../formats/link/fragment';
import { messageOf } from '../../model/errors';
import { notify } from '../../store/notices';

/** Tells whether it did. The code that reads a link loads only now. */
export async function followLink(fragment: string): Promise<boolean> {
  try {
    return await (await import('./open')).openLink(fragment);
  } catch (error) {
    notify('error', `The link could not be opened. ${messageOf(error)}`);
    return false;
  }
}

/** Opens the model that the address carries, and tells whether there was one. */
export async function openLinkedModel(): Promise<boolean> {
  const fragment = location.hash;
  if (!isLink(fragment)) return false;
  // A reload should bring back the user's edits, and not make another copy.
  history.replaceState(null, '', location.pathname + location.search);
  return followLink(fragment);
}

/** A link that is pasted into the address of an open editor loads no page. One may have come during the start. */
export function watchAddress(): void {
  addEventListener('hashchange', () => void openLinkedModel());
  void openLinkedModel();
}
