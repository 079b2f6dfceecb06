/** A text with its checksum. Damage that left valid JSON would otherwise open as another model. */
export interface Sealed {
  readonly text: string;
  readonly checksum: number;
}

/** FNV-1a over UTF-16 units. Each step can be undone, so no change of a single unit goes unseen. */
function checksumOf(text: string): number {
  let hash = 0x811c9dc5 | 0;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >>> 0;
}

export function seal(text: string): Sealed {
  return { text, checksum: checksumOf(text) };
}

export function isIntact(stored: Partial<Sealed> | null | undefined): stored is Sealed {
  return typeof stored?.text === 'string' && stored.checksum === checksumOf(stored.text);
}
