import { escapeText } from '../diagram/svg/markup';

/** HTML that is safe to insert. Plain strings are always escaped, so a label can never become markup. */
export class Markup {
  constructor(readonly html: string) {}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Markup) return content.html;
  if (typeof content === 'object') return content.map(render).join('');
  return content === undefined || content === false ? '' : escapeText(String(content));
}

export function markup(strings: TemplateStringsArray, ...values: readonly Content[]): Markup {
  return new Markup(strings.reduce((html, string, i) => html + render(values[i - 1]) + string));
}

export function paragraphs(texts: readonly (string | undefined)[], style = ''): Content {
  return texts.map((text) => text && markup`<p class="${style}">${text}</p>\n`);
}

/** One of our own drawings, whose text is already escaped. */
export function figure({ svg }: { readonly svg: string }, caption?: Content): Markup {
  return markup`<figure>${caption && markup`<figcaption>${caption}</figcaption>`}${new Markup(svg)}</figure>\n`;
}

export interface ReportColumn {
  readonly title: string;
  readonly numeric?: boolean;
}

export function table(
  columns: readonly (ReportColumn | string)[],
  rows: readonly (readonly Content[])[],
): Markup {
  const styles = columns.map((column) =>
    typeof column !== 'string' && column.numeric ? markup` class="numeric"` : '',
  );
  const head = columns.map(
    (column, i) =>
      markup`<th scope="col"${styles[i]}>${typeof column === 'string' ? column : column.title}</th>`,
  );
  const body = rows.map(
    (cells) => markup`<tr>${cells.map((cell, i) => markup`<td${styles[i]}>${cell}</td>`)}</tr>\n`,
  );
  return markup`<table><thead><tr>${head}</tr></thead><tbody>\n${body}</tbody></table>\n`;
}

/** Names and their values; one with no value is left out. */
export function namedValues(rows: readonly (readonly [string, Content])[]): Markup {
  const given = rows.filter(([, value]) => value !== undefined && value !== false);
  return markup`<table class="facts"><tbody>\n${given.map(([name, value]) => markup`<tr><th scope="row">${name}</th><td>${value}</td></tr>\n`)}</tbody></table>\n`;
}
