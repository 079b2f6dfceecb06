import { InputError } from '../model/errors';
import { extensionOf } from './fileNames';
import { COMPANION_EXTENSIONS } from './saphire/read';
import { rateHeader } from './table/columns';
import type { TextFile } from './types';

export const FORMATS = {
  faultline: { title: 'Faultline', extensions: ['.faultline'] },
  svg: { title: 'Faultline diagram', extensions: ['.svg'] },
  openpsa: { title: 'Open-PSA', extensions: ['.xml', '.opsa'] },
  galileo: { title: 'Galileo', extensions: ['.dft'] },
  saphire: { title: 'SAPHIRE', extensions: ['.ftl'] },
  saphireData: { title: 'SAPHIRE data', extensions: COMPANION_EXTENSIONS },
  table: { title: 'Table', extensions: ['.csv', '.tsv', '.txt'] },
  design: { title: 'Design', extensions: ['.interactors'] },
  behaviour: { title: 'State machine', extensions: ['.smv'] },
};

export type Format = keyof typeof FORMATS;

const HEAD_LENGTH = 1 << 16;

function looksLikeTable(head: string): boolean {
  return head.split('\n', 50).some((line) => line.length < 2000 && rateHeader(line.split(/[\t;,|]/)) > 1);
}

/** What the text itself shows, which counts for more than a name that anyone may have changed. */
function formatByContent(head: string): Format | undefined {
  if (/^<[?!a-z]/i.test(head) && /^<[?!]|^<([\w-]+:)?(opsa-mef|open-psa|svg)[\s/>]/.test(head)) {
    const root = /<(?:[\w-]+:)?(opsa-mef|open-psa|svg)[\s/>]/.exec(head)?.[1];
    return root === 'svg' ? 'svg' : 'openpsa';
  }
  if (/^\{\s*"/.test(head)) return 'faultline';
  if (/^[ \t]{0,80}toplevel[ \t]+[^\n,;]{1,500};[ \t]*(\/[/*]|#|"|$)/im.test(head) && !looksLikeTable(head))
    return 'galileo';
  if (
    /^[^\n,]{1,200},[^\n,=]{1,200}=[ \t]*\n(\*[^\n]*\n)?\S{1,200}[ \t]+(AND|OR|NAND|NOR|\d+\/\d+)[ \t]/m.test(
      head,
    )
  )
    return 'saphire';
  return undefined;
}

export function formatOf({ name, text }: TextFile): Format {
  const extension = extensionOf(name);
  const named = (Object.keys(FORMATS) as Format[]).find((format) =>
    FORMATS[format].extensions.includes(extension),
  );
  if (named === 'design' || named === 'behaviour' || named === 'saphireData') return named;
  const head = text.trimStart().slice(0, HEAD_LENGTH);
  if (head === '') throw new InputError('The file is empty.', { file: name, line: 1 });
  const format =
    formatByContent(head) ?? (looksLikeTable(head) ? 'table' : extension === '.txt' ? undefined : named);
  if (format) return format;
  if (head.startsWith('<')) return 'openpsa';
  if (/\btoplevel\b/i.test(head)) return 'galileo';
  throw new InputError(
    'This is not in a format that Faultline reads: Faultline, its SVG, Open-PSA, Galileo, SAPHIRE, or a table with a header.',
    { file: name, line: 1 },
  );
}
