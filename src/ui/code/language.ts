import { completeAnyWord, completeFromList } from '@codemirror/autocomplete';
import { HighlightStyle, StreamLanguage, syntaxHighlighting, type StringStream } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { EXPRESSION_KEYWORDS, NAME_PATTERN } from '../../model/syntax/tokens';

const NAME = new RegExp(`^${NAME_PATTERN.source}`);

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: 'var(--accent)', fontWeight: '600' },
  { tag: [tags.number, tags.bool], color: 'var(--warning)' },
  { tag: tags.comment, color: 'var(--text-muted)', fontStyle: 'italic' },
  { tag: tags.meta, color: 'var(--conflict)' },
]);

/** Highlighting and completion for a language with SMV's tokens and these keywords. */
export function languageWith(keywords: readonly string[]): Extension {
  const words = new Set([...EXPRESSION_KEYWORDS, ...keywords]);
  const token = (stream: StringStream, state: { inComment: boolean }): string | null => {
    if (state.inComment || stream.match('/--')) {
      state.inComment = !stream.match(/^.*?--\//);
      if (state.inComment) stream.skipToEnd();
      return 'comment';
    }
    if (stream.match(/^--+\s*@(hazard|faults?)\b.*/)) return 'meta';
    if (stream.match(/^--.*/)) return 'comment';
    if (stream.match(/^\d+(\.\d+)?/)) return 'number';
    if (!stream.match(NAME)) stream.next();
    const word = stream.current();
    if (word === 'TRUE' || word === 'FALSE') return 'bool';
    return words.has(word) ? 'keyword' : null;
  };
  const language = StreamLanguage.define({
    startState: () => ({ inComment: false }),
    token,
    languageData: { commentTokens: { line: '--' }, closeBrackets: { brackets: ['(', '[', '{'] } },
  });
  return [
    language,
    language.data.of({ autocomplete: completeFromList([...words]) }),
    language.data.of({ autocomplete: completeAnyWord }),
    syntaxHighlighting(COLOURS),
  ];
}
