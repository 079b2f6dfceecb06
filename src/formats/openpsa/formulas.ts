import { compact } from '../../model/edits/basics';
import type { Place } from '../../model/errors';
import { uniqueName } from '../../model/model';
import type { Gate, TreeEvent } from '../../model/types';
import type { Draft } from '../draft';
import { restoreConnective } from '../extras';
import { caution, quote, remark } from '../notices';
import type { Notice } from '../types';
import { errorAt, placeOf, type XmlElement } from '../xml/parse';
import type { Definition, Names } from './definitions';
import { argumentsOf, booleanOf, CONFLICT_ATTRIBUTES, describe, isConstant, required } from './elements';

type Logic = Pick<Gate, 'type' | 'k' | 'inputs'>;

/** Keeps one very long name from being copied into thousands of generated ones. */
const MAX_STEM = 100;

const REFERENCES = new Set(['event', 'gate', 'basic-event', 'house-event']);

const undefinedEvents = (names: string): Notice =>
  caution(
    `Used but never defined, and so taken as basic events with no probability: ${names}. If the model has more files, open them together.`,
  );
const undefinedHouses = (names: string): Notice =>
  caution(`House events that are used but never defined were taken as false: ${names}.`);
const mistyped = (names: string): Notice =>
  remark(`Referred to as one kind of event but defined as another, and read as defined: ${names}.`);

function wholeNumber(element: XmlElement, attribute: string): number {
  const text = required(element, attribute);
  if (!/^\+?\d{1,9}$/.test(text))
    throw errorAt(
      element,
      `The ${attribute} of <${element.tag}> must be a whole number, not ${quote(text)}.`,
    );
  return Number(text);
}

/** The operands of an XOR of many inputs, which we write as nested XORs of two. */
function xorOperands(formula: XmlElement): XmlElement[] {
  return formula.tag === 'xor' ? argumentsOf(formula, 1, Infinity).flatMap(xorOperands) : [formula];
}

/** Turns formulas into gates. A nested formula becomes a gate named after the one that it is in. */
export class Formulas {
  /** Events that the files do not define: constants, and those that are only ever used. */
  private readonly implied = new Map<string, { event: TreeEvent; place: Place }>();
  private readonly taken: Set<string>;
  private nested: { gate: Gate; place: Place }[] = [];
  private count = 0;

  constructor(
    private readonly draft: Draft,
    private readonly names: Names,
    definitions: readonly Definition[],
  ) {
    // A generated name must not capture a reference to an undefined event, either.
    this.taken = new Set(definitions.map(({ name }) => name));
    const inside = definitions.filter(({ type }) => type === 'gate').map(({ element }) => element);
    for (const { tag, attributes, children } of inside) {
      if (REFERENCES.has(tag) && attributes.name) this.taken.add(attributes.name.trim());
      for (const child of children) inside.push(child);
    }
  }

  addGate(owner: Definition): void {
    const { element, name, label, extras, attributes } = owner;
    const formula = argumentsOf(element, 1)[0]!;
    this.nested = [];
    this.count = 0;
    const operands = extras.type === 'xor' && formula.tag === 'xor' ? xorOperands(formula) : [];
    const distinct = new Set(operands.map((operand) => operand.attributes.name)).size === operands.length;
    let logic = this.logicOf(
      operands.length > 0 && distinct ? { ...formula, children: operands } : formula,
      owner,
    );
    if (attributes.get('flavor') === 'inhibit' && logic.type === 'and') logic = this.inhibit(logic, owner);
    const inputs = logic.inputs;
    const connective = restoreConnective({ type: logic.type, k: logic.k }, new Set(inputs).size, extras);
    this.draft.addEvent(
      compact({
        kind: 'gate',
        name,
        label,
        note: extras.note,
        source: extras.source,
        ...connective,
        inputs,
        goal: extras.goal,
      }),
      placeOf(element),
    );
    for (const { gate, place } of this.nested.reverse()) this.draft.addEvent(gate, place);
  }

  /** Call once all gates are in. */
  addImpliedEvents(): void {
    for (const { event, place } of this.implied.values()) this.draft.addEvent(event, place);
  }

  /** The model's name for the event that an attribute names, if the files define or use it. */
  find(reference: string, { scope }: Pick<Definition, 'scope'>): string | undefined {
    return this.names.find(reference, scope)?.name ?? this.implied.get(`name ${reference}`)?.event.name;
  }

  /** SCRAM marks an inhibit gate's condition by an attribute; we keep it last. */
  private inhibit(logic: Logic, { scope }: Definition): Logic {
    const rank = (input: string): number =>
      Number(this.names.find(input, scope)?.attributes.get('flavor') === 'conditional');
    const inputs = logic.inputs.toSorted((a, b) => rank(a) - rank(b));
    return new Set(inputs).size < 2 ? logic : { type: 'inhibit', inputs };
  }

  private logicOf(formula: XmlElement, owner: Definition): Logic {
    const { tag } = formula;
    const inputs = (min: number, max = min): string[] =>
      argumentsOf(formula, min, max).map((operand) => this.inputFor(operand, owner));
    const gateFor = (logic: Logic): string => this.generate(logic, formula, owner);
    const atLeast = (k: number, names: string[]): Logic =>
      k === 0
        ? { type: 'or', inputs: [this.constant(true, formula), ...names] }
        : { type: 'atleast', k, inputs: names };
    switch (tag) {
      case 'and':
      case 'or':
      case 'xor':
      case 'nand':
      case 'nor':
        return { type: tag, inputs: inputs(1, Infinity) };
      case 'not':
        return { type: tag, inputs: inputs(1) };
      case 'null':
        return { type: 'or', inputs: inputs(1) };
      case 'atleast': {
        const [min, names] = [wholeNumber(formula, 'min'), inputs(1, Infinity)];
        if (min > names.length)
          throw errorAt(
            formula,
            `Gate ${quote(owner.name)} needs ${min} failed inputs, but has only ${names.length}.`,
          );
        return atLeast(min, names);
      }
      case 'imply': {
        const [premise, conclusion] = inputs(2);
        return { type: 'or', inputs: [gateFor({ type: 'not', inputs: [premise!] }), conclusion!] };
      }
      case 'iff': {
        // True when an even number of operands is false. A repeated operand needs a gate of its own to count.
        const seen = new Set<string>();
        const names = inputs(1, Infinity).map((name) =>
          seen.has(name) ? gateFor({ type: 'or', inputs: [name] }) : (seen.add(name), name),
        );
        const parity: Logic = { type: 'xor', inputs: names };
        return names.length % 2 === 1 ? parity : { type: 'not', inputs: [gateFor(parity)] };
      }
      case 'cardinality': {
        const [min, max, names] = [
          wholeNumber(formula, 'min'),
          wholeNumber(formula, 'max'),
          inputs(1, Infinity),
        ];
        if (max < min) throw errorAt(formula, `<cardinality> has a max of ${max}, below its min of ${min}.`);
        // A repeated operand counts each time, for both bounds.
        if (max >= names.length) return atLeast(min, names);
        const tooMany = gateFor(atLeast(max + 1, names));
        const atMost: Logic = { type: 'not', inputs: [tooMany] };
        return min === 0 ? atMost : { type: 'and', inputs: [gateFor(atLeast(min, names)), gateFor(atMost)] };
      }
    }
    if (REFERENCES.has(tag) || isConstant(formula))
      return { type: 'or', inputs: [this.inputFor(formula, owner)] };
    throw errorAt(
      formula,
      `Gate ${quote(owner.name)} uses <${tag}>, which is not an Open-PSA gate or event.`,
    );
  }

  private inputFor(operand: XmlElement, owner: Definition): string {
    if (isConstant(operand)) return this.constant(booleanOf(operand), operand);
    if (REFERENCES.has(operand.tag)) return this.follow(operand, owner);
    return this.generate(this.logicOf(operand, owner), operand, owner);
  }

  private follow(reference: XmlElement, owner: Definition): string {
    argumentsOf(reference, 0);
    const name = required(reference, 'name');
    if (CONFLICT_ATTRIBUTES.some((attribute) => describe(reference).attributes.has(attribute)))
      throw errorAt(
        reference,
        `The conflict of ${quote(name)} must stand in its <define-basic-event>, not where it is used.`,
      );
    const type = reference.tag === 'event' ? reference.attributes.type?.trim() : reference.tag;
    const exact = this.names.find(name, owner.scope, type);
    const found = exact ?? this.names.find(name, owner.scope);
    if (found && !exact) this.draft.collector.add(mistyped, found.name);
    if (found) return found.name;
    if (type === 'gate')
      throw errorAt(
        reference,
        `Gate ${quote(owner.name)} uses the gate ${quote(name)}, which is not defined.`,
      );
    if (!this.implied.has(`name ${name}`)) {
      const isHouse = type === 'house-event';
      const event: TreeEvent = isHouse ? { kind: 'house', name, state: false } : { kind: 'basic', name };
      this.implied.set(`name ${name}`, { event, place: placeOf(reference) });
      this.draft.collector.add(isHouse ? undefinedHouses : undefinedEvents, name);
    }
    return name;
  }

  private constant(state: boolean, element: XmlElement): string {
    const key = `constant ${state}`;
    if (!this.implied.has(key)) {
      const name = this.claim(state ? 'TRUE' : 'FALSE');
      this.implied.set(key, { event: { kind: 'house', name, state }, place: placeOf(element) });
    }
    return this.implied.get(key)!.event.name;
  }

  private generate(logic: Logic, formula: XmlElement, owner: Definition): string {
    const name = this.claim(`${owner.name.slice(0, MAX_STEM)}_${++this.count}`);
    this.nested.push({ gate: { kind: 'gate', name, ...logic }, place: placeOf(formula) });
    return name;
  }

  private claim(base: string): string {
    const name = uniqueName(base, this.taken);
    this.taken.add(name);
    return name;
  }
}
