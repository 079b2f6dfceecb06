import { FONT_FAMILY } from '../text';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** What XML 1.0 cannot hold, even escaped: most control characters, lone surrogates and two noncharacters. */
const FORBIDDEN = /[^\t\n\r\u0020-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Text for an SVG or HTML element, or for an attribute in double quotes. */
export function escapeText(text: string): string {
  return text.replace(FORBIDDEN, '\ufffd').replace(/[&<>"]/g, (character) => ENTITIES[character]!);
}

export type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Escapes the attributes. `content` is markup: pass people's words through `escapeText`. */
export function element(tag: string, attributes: Attributes, content = ''): string {
  let open = tag;
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    open += ` ${key}="${typeof value === 'number' ? Math.round(value * 100) / 100 : escapeText(value)}"`;
  }
  return content ? `<${open}>${content}</${tag}>` : `<${open}/>`;
}

export function textElement(text: string, attributes: Attributes): string {
  return element('text', attributes, escapeText(text));
}

/** A whole drawing on white, which stands alone as a file or inline in a page. `title` is its accessible name. */
export function svgDocument(
  width: number,
  height: number,
  title: string,
  content: string,
  shownAt?: Attributes,
): string {
  const size = { width: Math.ceil(width), height: Math.ceil(height) };
  return element(
    'svg',
    {
      xmlns: 'http://www.w3.org/2000/svg',
      ...size,
      ...shownAt,
      viewBox: `0 0 ${size.width} ${size.height}`,
      role: 'img',
      'font-family': FONT_FAMILY,
    },
    `\n${element('title', {}, escapeText(title))}\n${element('rect', { ...size, fill: '#fff' })}\n${content}\n`,
  );
}
