// A derived note is recognised by its form, so that deriving again replaces it and keeps what people wrote around it.
const DERIVED =
  /^Failure predicate[^`\n]*: `[^`]*`(?:\nOne gate for each critical set\. .*)?(?:\nGiven: `[^`]*`)?/m;

const quoted = (text: string): string => `\`${text.replaceAll('`', "'")}\``;

interface NoteParts {
  /** Whose names the predicate uses, if not those of the analysed class. */
  readonly of?: string;
  readonly given?: string;
  readonly fallback?: string;
}

export function predicateNote(predicate: string, { of, given, fallback }: NoteParts = {}): string {
  return [
    `Failure predicate${of ? ` of ${of.replaceAll('`', "'")}` : ''}: ${quoted(predicate)}`,
    fallback && `One gate for each critical set. ${fallback}`,
    // Last, as its closing quote shows where words typed after it begin.
    given && `Given: ${quoted(given)}`,
  ]
    .filter(Boolean)
    .join('\n');
}

export function splitNote(note = ''): { derived: string; added: string } {
  return { derived: DERIVED.exec(note)?.[0] ?? '', added: note.replace(DERIVED, '').trim() };
}
