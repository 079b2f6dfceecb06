// Both kinds of attribute that the reader has no use for: XML's own, and Open-PSA's <attribute> elements.
import type { FieldClass } from '../../model/fields';
import { quote } from '../notices';
import { latencyIn } from '../truth';
import type { XmlElement } from '../xml/parse';
import {
  attributeNameOf,
  CONFLICT_ATTRIBUTES,
  describe,
  EXTRAS_ATTRIBUTE,
  LATENT_ATTRIBUTE,
} from './elements';
import { isMeasureAttribute } from './measures';

export interface UnknownAttribute {
  readonly text: string;
  /** What it could change in the tool that wrote it. */
  readonly reach: FieldClass;
  /** For one of our own attributes, why it was not read. */
  readonly reason?: string;
}

const DEFINITION = ['name', 'role'];

/** The XML attributes that are read. Every other element has none. */
const READ: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    'opsa-mef': ['name'],
    'open-psa': ['name'],
    'define-fault-tree': DEFINITION,
    'define-component': DEFINITION,
    'define-gate': DEFINITION,
    'define-basic-event': DEFINITION,
    'define-house-event': DEFINITION,
    'define-parameter': [...DEFINITION, 'unit'],
    'define-CCF-group': [...DEFINITION, 'model'],
    attribute: ['name', 'value'],
    event: ['name', 'type'],
    gate: ['name'],
    'basic-event': ['name'],
    'house-event': ['name'],
    atleast: ['min'],
    cardinality: ['min', 'max'],
    factor: ['level'],
    constant: ['value'],
    bool: ['value'],
    int: ['value'],
    float: ['value'],
    parameter: ['name', 'unit'],
    'system-mission-time': ['unit'],
    'mission-time': ['unit'],
    'extern-function': ['name'],
    'test-initiating-event': ['name'],
    'test-functional-event': ['name', 'state'],
  }),
);

const FLAVORS = ['undeveloped', 'inhibit', 'conditional'];

/** Words for the reader, and places on a drawing. */
const DESCRIPTIVE =
  /^(name|id|label|title|description|comment|note|x|y|xml:lang|xml:space|xsi:\w*location)$/i;

/** What an element can change, within one that can change `outer`. */
function reachOf({ tag }: XmlElement, parent: XmlElement, outer: FieldClass): FieldClass {
  if (outer === 'text' || tag === 'label' || tag === 'attributes') return 'text';
  const isNumber =
    ['define-parameter', 'distribution', 'factors', 'factor'].includes(tag) ||
    parent.tag === 'define-basic-event';
  return isNumber ? 'numbers' : outer;
}

/** Why a latent tag is not read. Another tool may mean something else by the word, so it is no reason to refuse. */
function latentDefect(value: string, owner: XmlElement): string | undefined {
  const latent = latencyIn(value);
  if (latent === undefined) return `"${LATENT_ATTRIBUTE}" must be true or false, not ${quote(value)}`;
  const { attributes } = describe(owner);
  if (latencyIn(attributes.get(LATENT_ATTRIBUTE)!) !== latent)
    return `"${LATENT_ATTRIBUTE}" stands twice, and the last counts`;
  const isFault = owner.tag === 'define-basic-event' && !attributes.has('dependency');
  return latent && !isFault ? 'only a fault can be latent' : undefined;
}

/** Each kind once. What is set aside is told of as a whole, and is not looked into. */
export function unknownAttributesIn(
  roots: readonly XmlElement[],
  setAside: ReadonlySet<XmlElement>,
): { ofXml: UnknownAttribute[]; ofOpenPsa: UnknownAttribute[] } {
  const ofXml = new Map<string, UnknownAttribute>();
  const ofOpenPsa = new Map<string, UnknownAttribute>();

  const where = ({ file, line }: XmlElement): string =>
    `line ${line}${roots.length > 1 ? ` of ${file}` : ''}`;

  function checkXml(element: XmlElement, reach: FieldClass): void {
    const { tag, attributes } = element;
    for (const name in attributes) {
      if (READ.get(tag)?.includes(name) || /^xmlns(:|$)/.test(name)) continue;
      const key = `${tag} ${name} ${reach}`;
      if (ofXml.has(key)) continue;
      ofXml.set(key, {
        text: `${name}=${quote(attributes[name]!)} of <${tag}> (first on ${where(element)})`,
        reach: DESCRIPTIVE.test(name) ? 'text' : reach,
      });
    }
  }

  function checkList(list: XmlElement, owner: XmlElement): void {
    const isEvent = /^define-(gate|basic-event|house-event)$/.test(owner.tag);
    for (const attribute of list.children) {
      const name = attributeNameOf(attribute);
      const isConflict = CONFLICT_ATTRIBUTES.some((known) => known === name);
      const isFlavor = name === 'flavor' && FLAVORS.includes(attribute.attributes.value?.trim() ?? '');
      if (name === EXTRAS_ATTRIBUTE || (isEvent && (isConflict || isFlavor))) continue;
      if (name === LATENT_ATTRIBUTE || isMeasureAttribute(name)) {
        const misplaced = roots.includes(owner)
          ? undefined
          : 'measures, controls and laws are read only in <opsa-mef>';
        const defect =
          name === LATENT_ATTRIBUTE
            ? latentDefect(attribute.attributes.value?.trim() ?? '', owner)
            : misplaced;
        if (defect && !ofOpenPsa.has(name))
          ofOpenPsa.set(name, { text: name, reach: 'logic', reason: `${defect} (${where(attribute)})` });
      } else if (isConflict)
        ofOpenPsa.set(name, {
          text: name,
          reach: 'logic',
          reason: 'a conflict is read only in a <define-basic-event>',
        });
      else ofOpenPsa.set(name, { text: name, reach: 'text' });
    }
  }

  // The parser has limited the depth.
  function visit(parent: XmlElement, outer: FieldClass): void {
    for (const element of parent.children) {
      if (setAside.has(element)) continue;
      const reach = reachOf(element, parent, outer);
      checkXml(element, reach);
      if (element.tag === 'attributes') checkList(element, parent);
      visit(element, reach);
    }
  }

  for (const root of roots) {
    // The root tells of the file, such as the tool and the version that wrote it.
    checkXml(root, Object.keys(root.attributes).some((name) => /time|unit/i.test(name)) ? 'numbers' : 'text');
    visit(root, 'logic');
  }
  return { ofXml: [...ofXml.values()], ofOpenPsa: [...ofOpenPsa.values()] };
}
