import { InputError } from '../model/errors';
import { FORMATS, type Format } from './catalogue';
import { extensionOf } from './fileNames';
import { rateHeader } from './table/columns';
import type { TextFile } from './types';

const HEAD_LENGTH = 1 << 16;

function rootOf(head: string): string | undefined {
  if (!head.startsWith('<')) return undefined;
  return /<(?:[\w-]+:)?([a-z][\w-]*)[\s/>]/i.exec(head.replace(/<!--.*?(-->|$)/gs, ''))?.[1];
}

/** What shows each format in the start of a text, surest first. */
const SIGNS = new Map<Format, (head: string) => boolean>([
  ['svg', (head) => rootOf(head) === 'svg'],
  ['openpsa', (head) => /^<([?!]|opsa-mef|open-psa)/.test(head) && rootOf(head) !== 'svg'],
  ['faultline', (head) => /^\{\s*"/.test(head)],
  ['galileo', (head) => /(^|;)[ \t]{0,80}toplevel[ \t]{1,80}[^\s;][^\n;]{0,500};/im.test(head)],
  [
    'saphire',
    (head) => /^\^EOS/m.test(head) || /=[ \t]{0,80}\n\S{1,200}[ \t]+(AND|OR|\d+\/\d+)[ \t]/.test(head),
  ],
  ['table', (head) => head.split('\n', 50).some((line) => rateHeader(line.split(/[\t;,|]/)) > 1)],
]);

/** The extension decides, unless the text shows that it is wrong. */
export function formatOf({ name, text }: TextFile): Format {
  const extension = extensionOf(name);
  const named = (Object.keys(FORMATS) as Format[]).find((format) =>
    FORMATS[format].extensions.includes(extension),
  );
  if (named && !SIGNS.has(named)) return named;
  const head = text.trimStart().slice(0, HEAD_LENGTH);
  if (head === '') throw new InputError('The file is empty.', { file: name, line: 1 });
  const shown = [...SIGNS].filter(([, shows]) => shows(head)).map(([format]) => format);
  const format = shown.find((sign) => sign === named) ?? shown[0] ?? named;
  if (format) return format;
  throw new InputError(
    'This is not in a format that Faultline reads: Faultline, its SVG, Open-PSA, Galileo, SAPHIRE, or a table with a header.',
    { file: name, line: 1 },
  );
}
