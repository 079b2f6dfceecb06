import { read } from './files';

/** Each part stands on its own line, from line 2. */
export const mef = (...parts: string[]) => `<opsa-mef>\n${parts.join('\n')}\n</opsa-mef>`;
export const open = (...parts: string[]) => read('a.xml', mef(...parts));
export const define = (kind: string, name: string, body = '', more = '') =>
  `<define-${kind} name="${name}" ${more}>${body}</define-${kind}>`;
export const events = (...names: string[]) => names.map((name) => `<event name="${name}"/>`).join('');
export const floats = (...values: number[]) => values.map((value) => `<float value="${value}"/>`).join('');
export const attributes = (fields: Record<string, string>) =>
  `<attributes>${Object.entries(fields)
    .map(([name, value]) => `<attribute name="${name}" value="${value}"/>`)
    .join('')}</attributes>`;
export const group = (model: string, factors: string) =>
  define(
    'CCF-group',
    'pumps',
    `<members>${events('a', 'b', 'c')}</members><distribution>${floats(0.01)}</distribution>${factors}`,
    `model="${model}"`,
  );
export const factor = (level: number, value: number) => `<factor level="${level}">${floats(value)}</factor>`;
