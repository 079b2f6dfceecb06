// Controls, laws and measures travel as attributes of the root: `faultline-measure-2` holds the second measure's
// name, and `faultline-measure-2-when` its call. They are numbered, since SCRAM takes no attribute twice.
import { compact } from '../../model/edits/basics';
import { CONTROL_TYPES, type Control, type Measure, type Model } from '../../model/types';
import { spellList } from '../../model/words';
import type { Draft } from '../draft';
import { inlineJson, parseString } from '../faultline/json';
import { quote } from '../notices';
import { parseNumber } from '../numbers';
import { joinNames, piecesOf } from '../table/cells';
import { errorAt, placeOf, type XmlElement } from '../xml/parse';
import { attributeNameOf } from './elements';

/** What each kind has beside its name or, for a law, its formula. */
const PARTS = {
  control: ['type', 'values', 'min', 'max', 'unit', 'label', 'note'],
  law: [],
  measure: ['fails', 'when', 'demands', 'over', 'label', 'note'],
} as const satisfies {
  control: readonly (keyof Control)[];
  law: readonly never[];
  measure: readonly (keyof Measure)[];
};

type Kind = keyof typeof PARTS;
type Part = (typeof PARTS)[Kind][number];
type Value = string | number | readonly string[] | undefined;

const ATTRIBUTE = /^faultline-(control|law|measure)(?:-(\d+)(?:-(.+))?$)?/;

export function isMeasureAttribute(name: string): boolean {
  return ATTRIBUTE.test(name);
}

/** Text that an attribute would lose, or that looks like such text, is written as a JSON string. */
function valueText(value: NonNullable<Value>): string {
  if (typeof value === 'number') return String(value);
  const isFragile = (text: string): boolean =>
    /^$|^\s|\s$|[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/u.test(text);
  if (typeof value !== 'string')
    return value.map((name) => (isFragile(name) ? inlineJson(name) : joinNames([name]))).join('; ');
  return isFragile(value) || parseString(value) !== undefined ? inlineJson(value) : value;
}

/** `ids` are the events' names in the file. */
export function measureAttributes(
  { controls = [], laws = [], measures = [] }: Model,
  ids: ReadonlyMap<string, string>,
): Record<string, string> {
  const attributes: Record<string, string> = {};
  const add = (kind: Kind, items: readonly ({ name: string } & { [P in Part]?: Value })[]): void =>
    items.forEach((item, i) => {
      const head = `faultline-${kind}-${i + 1}`;
      attributes[head] = valueText(item.name);
      for (const part of PARTS[kind]) {
        const text = item[part] === undefined ? '' : valueText(item[part]);
        if (text !== '') attributes[`${head}-${part}`] = text;
      }
    });
  add('control', controls);
  add(
    'law',
    laws.map((name) => ({ name })),
  );
  add(
    'measure',
    measures.map((it) => ({
      ...it,
      fails: it.fails && ids.get(it.fails),
      when: it.when && ids.get(it.when),
    })),
  );
  return attributes;
}

function rawOf(attribute: XmlElement): string {
  return attribute.attributes.value?.trim() ?? '';
}

/** The attributes of one control, law or measure. */
class Item {
  /** Its name or formula stands under the empty part. */
  readonly attributes = new Map<string, XmlElement>();

  constructor(
    readonly kind: Kind,
    private readonly prefix: string,
    readonly first: XmlElement,
  ) {}

  text(part: Part | ''): string | undefined {
    const attribute = this.attributes.get(part);
    return attribute && (parseString(rawOf(attribute)) ?? rawOf(attribute));
  }

  required(part: Part | ''): string {
    const text = this.text(part);
    if (text !== undefined) return text;
    const missing = quote(part === '' ? this.prefix : `${this.prefix}-${part}`);
    throw errorAt(this.first, `This ${this.kind} is not whole: the attribute ${missing} is missing.`);
  }

  list(part: Part): string[] | undefined {
    const attribute = this.attributes.get(part);
    if (!attribute) return undefined;
    const names = piecesOf(rawOf(attribute)).map((piece) => parseString(piece) ?? piece);
    return names.includes('') ? this.refuse(part, 'has an empty name in it') : names;
  }

  /** The part as `read` takes it. `defect` ends the message where that gives nothing. */
  read<T>(part: Part, read: (text: string) => T | undefined, defect: string): T | undefined {
    const text = this.text(part);
    return text === undefined ? undefined : (read(text) ?? this.refuse(part, defect));
  }

  private refuse(part: Part, defect: string): never {
    throw errorAt(
      this.attributes.get(part)!,
      `The ${this.kind} ${quote(this.required(''))} has ${quote(this.text(part)!)} as its "${part}", which ${defect}.`,
    );
  }
}

function itemsIn(root: XmlElement): Item[] {
  const items = new Map<string, Item>();
  for (const attribute of root.children.flatMap((it) => (it.tag === 'attributes' ? it.children : []))) {
    const name = attributeNameOf(attribute);
    const [, kind, number, part = ''] = (ATTRIBUTE.exec(name) ?? []) as [string?, Kind?, string?, string?];
    if (!kind) continue;
    const prefix = `faultline-${kind}-${number ?? 1}`;
    const parts: readonly string[] = PARTS[kind];
    if (number === undefined || (part !== '' && !parts.includes(part)))
      throw errorAt(
        attribute,
        `The attribute ${quote(name)} is not known. A ${kind} has ${spellList([prefix, ...parts.map((it) => `${prefix}-${it}`)])}.`,
      );
    const item = items.get(prefix) ?? new Item(kind, prefix, attribute);
    if (item.attributes.has(part)) throw errorAt(attribute, `The attribute ${quote(name)} stands twice.`);
    items.set(prefix, item);
    item.attributes.set(part, attribute);
  }
  return [...items.values()];
}

function controlOf(item: Item): Control {
  const name = item.required('');
  item.required('type');
  const typeNamed = (text: string): Control['type'] | undefined =>
    CONTROL_TYPES.find((type) => type === text.toLowerCase());
  return compact({
    name,
    type: item.read('type', typeNamed, `is not ${spellList(CONTROL_TYPES, Infinity, 'or')}`)!,
    values: item.list('values'),
    min: item.read('min', parseNumber, 'is not a number'),
    max: item.read('max', parseNumber, 'is not a number'),
    unit: item.text('unit'),
    label: item.text('label'),
    note: item.text('note'),
  });
}

/** `eventNamed` gives the model's name for a name in the files. */
export function addMeasures(
  draft: Draft,
  roots: readonly XmlElement[],
  eventNamed: (reference: string) => string | undefined,
): void {
  // Each file of a model may repeat the controls and the laws that its own measures need.
  const earlier = new Set<string>();
  for (const root of roots) {
    const own: string[] = [];
    const isNew = (part: Control | string): boolean => {
      own.push(JSON.stringify(part));
      return !earlier.has(own.at(-1)!);
    };
    for (const item of itemsIn(root)) {
      const place = placeOf(item.first);
      if (item.kind === 'control') {
        const control = controlOf(item);
        if (isNew(control)) draft.addControl(control, place);
      } else if (item.kind === 'law') {
        if (isNew(item.required(''))) draft.addLaw(item.required(''), place);
      } else
        draft.addMeasure(
          compact({
            name: item.required(''),
            fails: item.read('fails', eventNamed, 'is not defined'),
            when: item.read('when', eventNamed, 'is not defined'),
            demands: item.required('demands'),
            over: item.list('over'),
            label: item.text('label'),
            note: item.text('note'),
          }),
          place,
        );
    }
    for (const part of own) earlier.add(part);
  }
}
