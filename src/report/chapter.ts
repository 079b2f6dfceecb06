import type { Evidence } from './evidence';
import type { Content } from './markup';

/** All that the report knows of a chapter. `report.ts` lists them. */
export interface Chapter {
  readonly title: string;
  /** Undefined leaves the chapter out, and the later ones are renumbered. */
  readonly content: (evidence: Evidence, chapters: readonly Chapter[]) => Content;
  /** What a reader who stops at the verdicts must be warned of. A pointer to the chapter is added. */
  readonly caveat?: (evidence: Evidence) => string | undefined;
  /** Its row in the table under the verdicts. */
  readonly summary?: (evidence: Evidence) => readonly [name: string, value: Content];
}

export function withPointer(text: string, { title }: Chapter): string {
  return `${text}: see “${title}”.`;
}
