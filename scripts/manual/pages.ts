// Turns `docs/*.md` into the pages of the editor's manual.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Marked, type MarkedToken, type Token } from 'marked';
import { addressOf } from '../../src/ui/manual/address.ts';
import type { ManualPage, ManualSection } from '../../src/ui/manual/types.ts';

export interface BuiltPage extends ManualPage {
  /** The places in the manual that it links to. */
  readonly links: readonly string[];
  /** Its pictures, and the other files that it links to, from `docs/`. */
  readonly pictures: readonly string[];
  readonly files: readonly string[];
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

function textOf(tokens: readonly Token[], between = ''): string {
  const words = (token: MarkedToken): string => {
    if (token.type === 'list') return textOf(token.items, ' ');
    if (token.type === 'table')
      return [token.header, ...token.rows]
        .map((row) => row.map((cell) => textOf(cell.tokens)).join(': '))
        .join(' · ');
    if ('tokens' in token && token.tokens) return textOf(token.tokens);
    return 'text' in token ? token.text : ' ';
  };
  return (tokens as MarkedToken[]).map(words).join(between).replace(/\s+/g, ' ');
}

function sectionsOf(tokens: readonly MarkedToken[]): ManualSection[] {
  const sections: ManualSection[] = [];
  const repeats = new Map<string, number>();
  for (const [at, token] of tokens.entries()) {
    if (token.type !== 'heading') continue;
    const title = textOf(token.tokens);
    const slug = title
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const before = repeats.get(slug) ?? 0;
    repeats.set(slug, before + 1);
    const end = tokens.findIndex(({ type }, i) => i > at && type === 'heading');
    const text = textOf(tokens.slice(at + 1, end < 0 ? undefined : end), ' ').trim();
    sections.push({ id: before > 0 ? `${slug}-${before}` : slug, title, depth: token.depth, text });
  }
  return sections;
}

export function pageOf(id: string, markdown: string): BuiltPage {
  const [links, pictures, files]: [string[], string[], string[]] = [[], [], []];
  const marked = new Marked();
  const tokens = marked.lexer(markdown) as MarkedToken[];
  const sections = sectionsOf(tokens);
  const headings = tokens.filter(({ type }) => type === 'heading');
  marked.use({
    renderer: {
      heading(token) {
        // The editor's own headings stand above the manual's.
        const tag = `h${Math.min(6, token.depth + 1)}`;
        const anchor = sections[headings.indexOf(token)]?.id ?? '';
        return `<${tag} tabindex="-1" data-heading="${anchor}">${this.parser.parseInline(token.tokens)}</${tag}>`;
      },
      link({ href, tokens: inside }) {
        const text = this.parser.parseInline(inside);
        if (/^https?:/.test(href))
          return `<a href="${escaped(href)}" target="_blank" rel="noreferrer">${text}</a>`;
        const within = /^(?:([^/#]+)\.md)?(#.+)?$/.exec(href);
        if (!within) {
          // The source code is not shipped with the editor, so its files can only be named.
          files.push(href.replace(/#.*/, ''));
          return `<span title="${escaped(href.replace(/^\.\.\//, ''))}, in Faultline's source">${text}</span>`;
        }
        const place = (within[1] ?? id) + (within[2] ?? '');
        links.push(place);
        return `<a href="${escaped(addressOf(place))}">${text}</a>`;
      },
      image({ href, text }) {
        pictures.push(href);
        return `<img data-picture="${escaped(href)}" alt="${escaped(text)}">`;
      },
      html: ({ text }) => (text.startsWith('<!--') ? '' : escaped(text)),
    },
  });
  // What scrolls sideways must be within reach of the keyboard.
  const html = marked
    .parser(tokens)
    .replaceAll('<pre>', '<pre tabindex="0">')
    .replaceAll('<table>', '<div class="manual-table" tabindex="0"><table>')
    .replaceAll('</table>', '</table></div>');
  return { id, title: sections[0]?.title ?? id, covers: '', html, sections, links, pictures, files };
}

/** The rows of the README's table of the manual, by page. */
export function listedIn(readme: string): Map<string, { readonly title: string; readonly covers: string }> {
  const tokens = new Marked().lexer(readme) as MarkedToken[];
  const rows = tokens.flatMap((token) => (token.type === 'table' ? token.rows : []));
  return new Map(
    rows.flatMap(([page, covers]) => {
      const id = /\]\(docs\/([^/#]+)\.md\)/.exec(page?.text ?? '')?.[1];
      return id && page ? [[id, { title: textOf(page.tokens), covers: textOf(covers?.tokens ?? []) }]] : [];
    }),
  );
}

/** Every page: those of the README's table in its order, and then the rest. */
export function readManual(root: string): BuiltPage[] {
  const read = (...path: string[]): string => readFileSync(join(root, ...path), 'utf8');
  const listed = listedIn(read('README.md'));
  const found = readdirSync(join(root, 'docs')).flatMap((file) => /^(.+)\.md$/.exec(file)?.[1] ?? []);
  const ids = new Set([...listed.keys(), ...found.sort()].filter((id) => found.includes(id)));
  return [...ids].map((id) => ({ ...pageOf(id, read('docs', `${id}.md`)), ...listed.get(id) }));
}
