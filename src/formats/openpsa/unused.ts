import { counted, spellList } from '../../model/words';
import { baseName } from '../fileNames';
import { listNames, quote } from '../notices';
import type { Notice } from '../types';
import type { XmlElement } from '../xml/parse';
import type { Definitions } from './definitions';
import { CONFLICT_ATTRIBUTES, describe } from './elements';

const USED_ATTRIBUTES = new Set<string>([...CONFLICT_ATTRIBUTES, 'flavor']);

function nounFor({ tag }: XmlElement): string {
  return tag.replace('define-', '').replace('extern-library', 'external library file').replaceAll('-', ' ');
}

function setsEvents(element: XmlElement): boolean {
  return element.tag.startsWith('set-') || element.children.some(setsEvents);
}

/** The one notice of all that was read but is not in the model, and of whether that matters. */
export function unusedNotice({ setAside, all, faultTrees }: Definitions, files: readonly string[]): Notice[] {
  const opened = new Set(files.map(baseName));
  const counts = new Map<string, number>();
  const missingFiles: string[] = [];
  const effects = new Set<string>();
  for (const element of setAside) {
    if (element.tag === 'include') {
      const file = element.attributes.file ?? element.attributes.href ?? '';
      if (opened.has(baseName(file))) continue;
      missingFiles.push(`the included file ${quote(file)}`);
      effects.add('included files are read only when they are opened together with this one');
      continue;
    }
    const noun = nounFor(element);
    counts.set(noun, (counts.get(noun) ?? 0) + 1);
    if (noun === 'substitution') effects.add('substitutions delete or rewrite cut sets');
    else if (setsEvents(element))
      effects.add(`${noun}s set house events, which here keep their defined states`);
  }
  const attributes = new Set(all.flatMap(({ attributes }) => [...attributes.keys()]));
  const unknown = [...attributes].filter((name) => !USED_ATTRIBUTES.has(name));
  // The label of a lone fault tree is the model's title.
  const labelled = faultTrees.length > 1 ? faultTrees.filter((tree) => describe(tree).label) : [];
  const items = [
    ...[...counts].map(([noun, count]) => counted(count, noun)),
    ...missingFiles,
    ...(labelled.length > 0 ? [counted(labelled.length, 'fault tree label')] : []),
    ...(unknown.length > 0 ? [`the attributes ${listNames(unknown)}`] : []),
  ];
  if (items.length === 0) return [];
  const consequence =
    effects.size > 0
      ? `This could change a result: ${[...effects].join('; ')}.`
      : 'This does not change the results of any fault tree.';
  return [
    { message: `Read but not used: ${spellList(items)}. ${consequence}`, affectsResults: effects.size > 0 },
  ];
}
