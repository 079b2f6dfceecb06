// What a header's words say of its column. The contents have the last word: see `guess/`.
import { COLUMNS, HEADERS, squash, type Heading, type TableColumn } from './columns';
import { isNumeric, unitSpelled, UNKNOWN_UNIT } from './units';

/** How sure a header is. A surer one takes a meaning from a less sure one, so a new word changes no old reading. */
export const RANK = { ours: 0, listed: 1, common: 2, keyword: 3 } as const;

export interface Match extends Heading {
  readonly rank: number;
}

/** Whole headers that are common, but that mean something else in some tables. */
const COMMON: { readonly [C in TableColumn]?: string } = {
  name: 'tag, ref, code, key, gate name, gate id, node id, node name, event code, event tag, be name, be id, fmea id, nom, nombre, nome, naam, ereignis, kennung, 名称, 编号',
  label: 'desc, descr, title, beschreibung, bezeichnung, libellé, descripción, descrizione, descrição, 描述',
  type: 'typ, tipo, art, gate/event type, event kind, 类型',
  gate: 'gatter, logic gate, logic type, porte, puerta, verknüpfung',
  inputs:
    'branch, branches, gate inputs, input events, child id, child ids, eingang, eingänge, entrée, entrées, entrada, entradas, to',
  parent: 'parent event, parent node, parent tag, from',
  parentGate: 'parent type',
  level: 'level, depth, ebene, niveau, nivel',
  component: 'item, part, refdes, equipment, bauteil, komponente, composant, componente',
  mode: 'mode, fault mode, ausfallart, fehlerart, mode de défaillance, modo de fallo',
  share: 'share, mode ratio, failure mode ratio, failure mode distribution, mode distribution, mode fraction',
  value: 'wahrscheinlichkeit, probabilité, probabilidad, probabilità, 概率',
  rate: 'fit, fpmh, fit rate, ausfallrate, fehlerrate, taux de défaillance, tasa de fallos, 故障率, 失效率',
  meanRepair: 'repair time, mean time to repair',
  meanLife: 'mean time to failure, mean time between failures',
  interval: 'τ, proof test interval',
  note: 'bemerkung, kommentar, remarque, commentaire',
};

/** Parts of a header, tried in this order. */
const KEYWORDS: readonly (readonly [TableColumn, RegExp])[] = [
  ['model', /(prob|quantity|rate|calc|model)\w* (type|kind)/],
  ['share', /(mode|fm) .*(ratio|share|distrib|fraction|percent)|anteil/],
  ['repairRate', /repair rate|reparaturrate/],
  ['meanRepair', /\bmttr\b|repair time/],
  ['meanLife', /\bmt[tb]f\b/],
  ['interval', /(test|inspection) interval|prüfintervall/],
  ['rate', /(fail\w*|fault|hazard) rate|^rate\b|lambda|λ|\bfits?\b|(ausfall|fehler)rate|taux de|tasa de/],
  ['value', /\bprob\b|probab|wahrscheinl|unavailab|nichtverfügbar|\bpfd\b|вероятн|確率|概率/],
  ['mode', /(fail\w*|fault) modes?$/],
  ['parent', /parent/],
  ['inputs', /\b(inputs?|child(ren)?)\b(?! (value|type|model))/],
  ['label', /descri|beschreib/],
  ['component', /^(component|part|item|equipment) (name|id|tag|no|number)$/],
  ['name', /\b(name|id|tag|code|identifier)$/],
];

/** Columns whose headers are in many tables that mean something else by them. */
const UNSURE: readonly TableColumn[] = [
  'latent',
  'parentGate',
  'level',
  'component',
  'mode',
  'share',
  'meanLife',
  'meanRepair',
];

const BY_HEADER = new Map(
  COLUMNS.flatMap((column) =>
    [
      ...(COMMON[column]?.split(', ') ?? []).map((header) => [header, RANK.common] as const),
      ...HEADERS[column].map(
        (header, i) =>
          [header, UNSURE.includes(column) ? RANK.common : i === 0 ? RANK.ours : RANK.listed] as const,
      ),
    ].map(([header, rank]) => [squash(header), { column, rank }] as const),
  ),
);

const BRACKETS = /[([]([^()[\]]*)[)\]]?|%/g;

function wordsOf(title: string): string[] {
  const parted = title.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').replace(/(?<!\d)(?=\/)/, ' ');
  return parted
    .toLowerCase()
    .split(/[\s_,:]+/)
    .filter(Boolean);
}

/** Signs of a unit or a scale that is not among those known. */
const ODD_UNIT = /10\^|10[−-]|\be[+-]?\d|\de[+-]?\d|million|\bper\b|\/|×/;

/** The unit that a header names, in brackets or in its words, and the words before it. */
function unitAndTitle(column: TableColumn, header: string): { unit: string | undefined; title: string } {
  const text = header.normalize('NFKC');
  const words = wordsOf(text.replace(BRACKETS, ' '));
  const inBrackets = [...text.matchAll(BRACKETS)].map(([all, inner = all]) => {
    // A symbol, as in "Failure rate (λ)", is no unit.
    const isAside = inner.trim() === '' || BY_HEADER.get(squash(inner))?.column === column;
    return unitSpelled(column, inner) ?? (isAside ? undefined : UNKNOWN_UNIT);
  });
  const atEnd = words.map((_, i) => unitSpelled(column, words.slice(i).join(' ')));
  const at = atEnd.findIndex(Boolean);
  const within = words
    .filter((word) => /^(fits?|fpmh|annual|yearly)$/.test(word))
    .map((word) => unitSpelled(column, word));
  const title = words.slice(0, at > 0 ? at : undefined).join(' ');
  const named = new Set([
    ...inBrackets,
    atEnd[at],
    ...within,
    ODD_UNIT.test(title) ? UNKNOWN_UNIT : undefined,
  ]);
  named.delete(undefined);
  return { unit: named.size > 1 ? UNKNOWN_UNIT : [...named][0], title };
}

export function unitIn(column: TableColumn, header: string): string | undefined {
  return isNumeric(column) ? unitAndTitle(column, header).unit : undefined;
}

/** As in "Probability of success". */
export const OPPOSITE = /success|surviv|(?<!un)(reliab|availab|detect)|coverage|erfolg/i;

const MEASURED = ['rate', 'time', 'value'] as const;

export function recognize(header: string): Match | undefined {
  if (header.length > 80 || header === '') return undefined;
  const title = /^[^([%（]*/.exec(header)![0];
  const numbered = /^(inputs?|child|parent|branch|eingang|entrée|entrada|level)\d+$/;
  let found: Match | undefined = BY_HEADER.get(squash(title).replace(numbered, '$1'));
  // As in "Failure rate per hour".
  for (const column of found ? [] : MEASURED) {
    const bare = BY_HEADER.get(squash(unitAndTitle(column, title).title));
    if (bare && isNumeric(bare.column)) found ??= { column: bare.column, rank: RANK.common };
  }
  if (!found && !OPPOSITE.test(title)) {
    const words = wordsOf(title).join(' ');
    const column = KEYWORDS.find(([, keyword]) => keyword.test(words))?.[0];
    found = column && { column, rank: RANK.keyword };
  }
  return found && { ...found, unit: unitIn(found.column, header) };
}

/** The columns that the cells name outright. */
function columnsNamedBy(cells: readonly string[]): Set<TableColumn> {
  const bare = (cell: string): string => squash(/^[^([%]*/.exec(cell)![0]).replace(/(?<=\D{3})\d+$/, '');
  return new Set(
    cells.flatMap((cell) => (cell.length > 80 ? [] : (BY_HEADER.get(bare(cell))?.column ?? []))),
  );
}

/** How many columns a row names, or 0 if none of them could name the events. */
export function rateHeader(cells: readonly string[]): number {
  const columns = columnsNamedBy(cells);
  const names = (['name', 'component'] as const).some((column) => columns.has(column));
  return names || (columns.has('inputs') && (columns.has('gate') || columns.has('parent')))
    ? columns.size
    : 0;
}

/** A meaning as the user writes it: one of our headers, with or without a unit, as in `rate (FIT)`. */
export function headingNamed(text: string): Heading | undefined {
  const match = recognize(text.trim());
  return match && match.rank < RANK.keyword && match.unit !== UNKNOWN_UNIT
    ? { column: match.column, unit: match.unit }
    : undefined;
}
