import type { FieldClass } from '../../model/fields';
import { counted, spellList } from '../../model/words';
import { baseName } from '../fileNames';
import { caution, dataCaution, listNames, quote, remark } from '../notices';
import type { Notice } from '../types';
import type { XmlElement } from '../xml/parse';
import type { Definitions } from './definitions';
import { describe } from './elements';
import { unknownAttributesIn } from './unknownAttributes';

/** Why leaving something out matters, and what it could change. */
type Effect = readonly [reason: string, reach: FieldClass];

const MAX_ATTRIBUTES = 5;

const BY_REACH: readonly FieldClass[] = ['logic', 'numbers', 'text'];

function nounFor({ tag }: XmlElement): string {
  return tag.replace('define-', '').replace('extern-library', 'external library file').replaceAll('-', ' ');
}

function holds(element: XmlElement, tag: string): boolean {
  return element.tag === tag || element.children.some((child) => holds(child, tag));
}

const INSTRUCTIONS: readonly (readonly [tag: string, ...Effect])[] = [
  ['set-house-event', 'set house events, which here keep their defined states', 'logic'],
  ['set-gate', 'redefine gates, which here keep their definitions', 'logic'],
  ['set-basic-event', 'set probabilities, which here keep their defined values', 'numbers'],
  ['set-parameter', 'set parameters, which here keep their defined values', 'numbers'],
];

const EFFECTS: ReadonlyMap<string, Effect> = new Map([
  ['define-substitution', ['substitutions delete or rewrite cut sets', 'logic']],
  ['define-alignment', ['alignments split the mission into phases, and here it is taken whole', 'numbers']],
  ['define-extern-function', ['external functions give probabilities', 'numbers']],
  ['include', ['included files are read only when they are opened together with this one', 'logic']],
]);

function effectsOf(element: XmlElement): Effect[] {
  const own = EFFECTS.get(element.tag);
  const instructed = INSTRUCTIONS.filter(([tag]) => holds(element, tag));
  return [
    ...(own ? [own] : []),
    ...instructed.map(([, reason, reach]): Effect => [`${nounFor(element)}s ${reason}`, reach]),
  ];
}

function fileOf({ attributes }: XmlElement): string {
  return attributes.file ?? attributes.href ?? '';
}

function noticeOf(items: readonly string[], effects: readonly Effect[]): Notice {
  const start = `Read but not used: ${spellList(items)}.`;
  if (effects.length === 0) return remark(`${start} This does not change the results of any fault tree.`);
  const reasons = [...new Set(effects.map(([reason]) => reason))].join('; ');
  return effects.some(([, reach]) => reach === 'logic')
    ? caution(`${start} This could change a result: ${reasons}.`)
    : dataCaution(`${start} This could change a result, though only a probability: ${reasons}.`);
}

/** The one notice of all that was read but is not in the model, and of whether that matters. */
export function unusedNotice(
  roots: readonly XmlElement[],
  { setAside, faultTrees, gatesIn }: Definitions,
): Notice[] {
  const opened = new Set(roots.map(({ file }) => baseName(file)));
  const left = setAside.filter((it) => it.tag !== 'include' || !opened.has(baseName(fileOf(it))));
  const counts = new Map<string, number>();
  for (const noun of left.filter(({ tag }) => tag !== 'include').map(nounFor))
    counts.set(noun, (counts.get(noun) ?? 0) + 1);
  const { ofXml, ofOpenPsa } = unknownAttributesIn(roots, new Set(setAside));
  // Those that matter most must not be the ones that a long list leaves out.
  const ranked = BY_REACH.flatMap((reach) => ofXml.filter((it) => it.reach === reach));
  // The label of a lone fault tree is the model's title, and that of a tree with gates is kept with its name.
  const labelled = faultTrees.filter(
    (tree) => faultTrees.length > 1 && describe(tree).label && gatesIn.get(tree)!.length === 0,
  );
  const items = [
    ...[...counts].map(([noun, count]) => counted(count, noun)),
    ...left.filter(({ tag }) => tag === 'include').map((it) => `the included file ${quote(fileOf(it))}`),
    ...(labelled.length > 0 ? [counted(labelled.length, 'fault tree label')] : []),
    ...(ofOpenPsa.length > 0 ? [`the attributes ${listNames(ofOpenPsa.map(({ text }) => text))}`] : []),
    ...ranked.slice(0, MAX_ATTRIBUTES).map(({ text }) => `the XML attribute ${text}`),
    ...(ranked.length > MAX_ATTRIBUTES
      ? [counted(ranked.length - MAX_ATTRIBUTES, 'more XML attribute')]
      : []),
  ];
  const effects = [
    ...left.flatMap(effectsOf),
    ...ofXml.map(({ reach }): Effect => [
      'an XML attribute may mean something to the tool that wrote it',
      reach,
    ]),
    ...ofOpenPsa.map(({ reason = '', reach }): Effect => [reason, reach]),
  ].filter(([, reach]) => reach !== 'text');
  return items.length > 0 ? [noticeOf(items, effects)] : [];
}
