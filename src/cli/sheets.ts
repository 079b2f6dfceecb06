import { readdirSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { sheetFileName } from '../diagram/paper';
import { spellList } from '../model/words';
import { writeOutput } from './files';
import { tell } from './output';

/** The sheets of an earlier, longer set under the same name. They would pass for part of the new one. */
function leftOver(output: string, written: readonly string[]): string[] {
  const fresh = new Set(written.map((file) => basename(file)));
  return readdirSync(dirname(output))
    .filter((name) => !fresh.has(name) && name.replace(/-\d{2,}(\.svg)$/i, '$1') === basename(output))
    .sort();
}

/** Writes each sheet under a numbered name. `guard` may refuse a name, and then nothing is written. */
export function saveSheets(output: string, sheets: readonly string[], guard: (file: string) => void): void {
  const files = sheets.map((_, i) => sheetFileName(output, i + 1, sheets.length));
  for (const file of files) guard(file);
  files.forEach((file, i) => writeOutput(file, sheets[i]!));
  if (files.length > 1)
    tell({ level: 'note', text: `Wrote ${files.length} sheets, ${files[0]} to ${files.at(-1)}.` });
  const old = leftOver(output, files);
  if (old.length > 0)
    tell({ level: 'warning', text: `Not part of this set, and left as before: ${spellList(old, 5)}.` });
}
