// A derived note is recognised by its form, so that deriving again replaces it and keeps what people wrote around it.
const DERIVED =
  /^Failure predicate[^`\n]*: `[^`]*`(?:\nGiven: `[^`]*`)?(?:\nOne gate for each critical set\. .*)?/m;

const quoted = (text: string): string => `\`${text.replaceAll('`', "'")}\``;

export interface NoteParts {
  /** Whose names the predicate uses, if not those of the analysed class. */
  readonly of?: string;
  readonly given?: string;
  readonly fallback?: string;
}

export function predicateNote(predicate: string, { of, given, fallback }: NoteParts = {}): string {
  return [
    `Failure predicate${of ? ` of ${of.replaceAll('`', "'")}` : ''}: ${quoted(predicate)}`,
    given && `Given: ${quoted(given)}`,
    fallback && `One gate for each critical set. ${fallback}`,
  ]
    .filter(Boolean)
    .join('\n');
}

export function splitNote(note = ''): { derived: string; added: string } {
  return { derived: DERIVED.exec(note)?.[0] ?? '', added: note.replace(DERIVED, '').trim() };
}
