import type { ManualPage } from './types';

export interface Found {
  readonly place: string;
  readonly page: string;
  readonly title: string;
  readonly excerpt: string;
}

const MOST_FOUND = 40;

export function wordsOf(query: string): string[] {
  return query.toLowerCase().match(/[^\s"“”]+/g) ?? [];
}

function excerptOf(text: string, at: number): string {
  const start = at < 50 ? 0 : text.lastIndexOf(' ', at - 40) + 1;
  const end = text.indexOf(' ', Math.max(at, start + 150));
  return (start > 0 ? '…' : '') + (end < 0 ? text.slice(start) : `${text.slice(start, end)}…`);
}

/** The sections that hold every word. A word counts most in a heading, and the words in a row more than apart. */
export function search(pages: readonly ManualPage[], query: string): Found[] {
  const words = wordsOf(query);
  const phrase = words.join(' ');
  const found = pages.flatMap((page) =>
    page.sections.flatMap(({ id, title, text }) => {
      const [heading, body] = [title.toLowerCase(), text.toLowerCase()];
      const all = `${page.title.toLowerCase()} ${heading} ${body}`;
      if (!words[0] || !words.every((word) => all.includes(word))) return [];
      const score =
        (heading.includes(phrase) ? 20 : 0) +
        5 * words.filter((word) => heading.includes(word)).length +
        Math.min(4, body.split(phrase).length - 1);
      const excerpt = excerptOf(text, body.indexOf(body.includes(phrase) ? phrase : words[0]));
      return { place: `${page.id}#${id}`, page: page.title, title, excerpt, score };
    }),
  );
  return found.sort((a, b) => b.score - a.score).slice(0, MOST_FOUND);
}
