// What the editor must know of a link before it loads the code that reads one.

export const LINK_START = '#share';

/** Of the fragment. Browsers take far more, but what a link is sent through may not. */
export const MOST_LINK_CHARACTERS = 64_000;

/** Also for a link that was cut just after its first word, which is then told of. */
export function isLink(fragment: string): boolean {
  return fragment === LINK_START || /^#share(=|%3D)/i.test(fragment);
}

/** The fragment of a pasted text that is a link, whichever editor's address it has. */
export function linkIn(text: string): string | undefined {
  const fragment = /^<?(?:https?:[^\s#]*)?(#.*)$/s.exec(text.trim())?.[1];
  return fragment !== undefined && isLink(fragment) ? fragment : undefined;
}

/** A violation, by what tells it from the others of a model. It says nothing of whether it exists. */
export interface LinkedViolation {
  readonly goal: string;
  readonly fault: string | null;
  readonly conflicts: readonly string[];
  /** The latent faults of a latent set. */
  readonly latent?: readonly string[] | undefined;
}
