import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { normalizePath, type Plugin } from 'vite';
import { readManual } from './scripts/manual/pages.ts';

const MODULE = 'virtual:manual';

/** Offers the manual as a module. Its pictures become assets, and so are cached for offline use with the rest. */
export function manual(): Plugin {
  let root = '';
  return {
    name: 'manual',
    configResolved: (config) => void (root = config.root),
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    load(id) {
      if (id !== `\0${MODULE}`) return undefined;
      const inDocs = (file: string): string => normalizePath(join(root, 'docs', file));
      const pages = readManual(root);
      for (const page of pages) this.addWatchFile(inDocs(`${page.id}.md`));
      // `npm run pictures` needs a build before it can make a picture that is new.
      const pictures = [...new Set(pages.flatMap((page) => page.pictures))].filter((file) =>
        existsSync(inDocs(file)),
      );
      const shipped = pages.map(({ id, title, covers, html, sections }) => ({
        id,
        title,
        covers,
        html,
        sections,
      }));
      return [
        ...pictures.map((file, i) => `import p${i} from ${JSON.stringify(`${inDocs(file)}?url&no-inline`)};`),
        `export const PICTURES = {${pictures.map((file, i) => `${JSON.stringify(file)}: p${i}`).join()}};`,
        `export const PAGES = ${JSON.stringify(shipped)};`,
      ].join('\n');
    },
  };
}
