import { readExtras, type Extras } from '../extras';
import { quote } from '../notices';
import { errorAt, placeOf, type XmlElement } from '../xml/parse';

/** The attribute under which our extras travel. */
export const EXTRAS_ATTRIBUTE = 'faultline';

/** The attributes that make a basic event a dependent one. */
export const CONFLICT_ATTRIBUTES = ['dependency', 'independent-event', 'covered-event'] as const;

export const LATENT_ATTRIBUTE = 'latent';

/** The label and attributes that may open any definition. */
export interface Description {
  readonly label?: string;
  readonly attributes: ReadonlyMap<string, string>;
  readonly extras: Extras;
}

const NO_DESCRIPTION: Description = { attributes: new Map(), extras: {} };

/** Labels are often wrapped and indented with the XML around them. */
function tidyLabel(text: string): string {
  return text.replace(/[ \t\r\n]+/g, ' ').trim();
}

export function required(element: XmlElement, attribute: string): string {
  const value = element.attributes[attribute]?.trim();
  if (!value) throw errorAt(element, `<${element.tag}> has no ${attribute}.`);
  return value;
}

function isDescriptive({ tag }: XmlElement): boolean {
  return tag === 'label' || tag === 'attributes';
}

/** The children other than the label and attributes. Loose text may be a misplaced value, so it is refused. */
export function contentOf(element: XmlElement): XmlElement[] {
  if (element.text.trim())
    throw errorAt(element, `<${element.tag}> holds the stray text ${quote(tidyLabel(element.text))}.`);
  for (const { tag, children } of element.children)
    if (tag === 'label' && children[0])
      throw errorAt(children[0], `<${children[0].tag}> cannot stand in a <label>.`);
  return element.children.filter((child) => !isDescriptive(child));
}

/** The element's content, which must be from `min` to `max` elements. */
export function argumentsOf(element: XmlElement, min: number, max = min): XmlElement[] {
  const content = contentOf(element);
  if (content.length >= min && content.length <= max) return content;
  const wanted = min === max ? min : max === Infinity ? `at least ${min}` : `${min} to ${max}`;
  const name = element.attributes.name === undefined ? '' : ` ${quote(element.attributes.name)}`;
  const noun = (max === Infinity ? min : max) === 1 ? 'element' : 'elements';
  throw errorAt(element, `<${element.tag}>${name} takes ${wanted} ${noun}, but has ${content.length}.`);
}

/** XFTA writes a constant as `<true/>` or `<false/>`. */
export function isConstant({ tag }: XmlElement): boolean {
  return tag === 'constant' || tag === 'bool' || tag === 'true' || tag === 'false';
}

export function booleanOf(element: XmlElement): boolean {
  argumentsOf(element, 0);
  if (element.tag === 'true' || element.tag === 'false') return element.tag === 'true';
  const value = required(element, 'value');
  if (/^(true|1)$/i.test(value)) return true;
  if (/^(false|0)$/i.test(value)) return false;
  throw errorAt(element, `${quote(value)} is neither true nor false.`);
}

/** A conflict must not be lost to "Covered_Event". */
export function attributeNameOf(attribute: XmlElement): string {
  return required(attribute, 'name').toLowerCase().replaceAll('_', '-');
}

export function describe(element: XmlElement): Description {
  if (!element.children.some(isDescriptive)) return NO_DESCRIPTION;
  const attributes = new Map<string, string>();
  let extras: Extras = {};
  for (const list of element.children.filter(({ tag }) => tag === 'attributes')) {
    for (const attribute of list.children) {
      if (attribute.tag !== 'attribute') throw errorAt(attribute, `<${attribute.tag}> is not an attribute.`);
      const name = attributeNameOf(attribute);
      const value = attribute.attributes.value?.trim() ?? '';
      if (attributes.has(name) && CONFLICT_ATTRIBUTES.some((known) => known === name))
        throw errorAt(attribute, `The attribute ${quote(name)} stands twice.`);
      if (name === EXTRAS_ATTRIBUTE) extras = readExtras(value, placeOf(attribute));
      else attributes.set(name, value);
    }
  }
  const written = tidyLabel(element.children.find(({ tag }) => tag === 'label')?.text ?? '');
  return { label: exactLabel(written, extras.label), attributes, extras };
}

/** What `<label>` can hold of a label. */
export function writableLabel(label: string): string {
  return tidyLabel(label.replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' '));
}

/** The label from our extras, unless the written one has been edited since. */
function exactLabel(written: string, exact: string | undefined): string | undefined {
  return exact !== undefined && writableLabel(exact) === written ? exact : written || undefined;
}
