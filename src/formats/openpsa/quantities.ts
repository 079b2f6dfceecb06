import { compact } from '../../model/edits/basics';
import { isFault } from '../../model/model';
import type { CommonCauseGroup, Probability } from '../../model/types';
import { spellList } from '../../model/words';
import type { Draft } from '../draft';
import { dataCaution, quote, remark } from '../notices';
import type { Notice } from '../types';
import { errorAt, placeOf, type XmlElement } from '../xml/parse';
import { membersOf, type Definition, type Names } from './definitions';
import { argumentsOf, contentOf, required } from './elements';
import type { HistogramReading } from './operations';
import { lossesOf, type Expressions, type Loss, type Value } from './expressions';

export const GROUP_MODELS = {
  'beta-factor': 'beta-factor',
  mgl: 'MGL',
  'alpha-factor': 'alpha-factor',
  'phi-factor': 'phi-factor',
} as const;

const LOSSES: Record<Loss, (names: string) => Notice> = {
  deviate: (names) => remark(`Random deviates were replaced by their means, in ${names}.`),
  'SCRAM histogram': (names) =>
    dataCaution(
      `A histogram was replaced by its mean as SCRAM reads it, with a bin's second number as its weight, in ${names}. The Open-PSA standard takes that number as the bin's value, which gives another mean.`,
    ),
  'standard histogram': (names) =>
    dataCaution(
      `A histogram was replaced by its mean as the Open-PSA standard reads it, with a bin's second number as its value, in ${names}. SCRAM takes that number as the bin's weight, which gives no probability below 1 here.`,
    ),
  'frozen time': (names) =>
    dataCaution(
      `Arithmetic on the mission time was worked out once, so another mission time will not change it, in ${names}.`,
    ),
  unit: (names) =>
    dataCaution(
      `Values in other units, such as years or FIT, were not converted, though times are taken as hours and rates as per hour, in ${names}.`,
    ),
  unsupported: (names) =>
    dataCaution(
      `External functions and event tree tests are not supported, so there is no probability for ${names}.`,
    ),
};

const replaced = (names: string): Notice =>
  dataCaution(
    `A common cause group's probability replaces the different one that its member is defined with, for ${names}.`,
  );
const restated = (names: string): Notice =>
  remark(`A common cause group's probability replaces its member's own, which is the same, for ${names}.`);

/** Reads the numbers of basic events and common cause groups. */
export class QuantityReader {
  /** With the probability of each one's group. */
  private readonly members = new Map<Definition, Probability | undefined>();

  constructor(
    private readonly draft: Draft,
    private readonly expressions: (reading: HistogramReading) => Expressions,
    private readonly events: Names,
  ) {}

  probability(expression: XmlElement, owner: Definition): Probability | undefined {
    const value = this.evaluate(expression, owner);
    const losses = value.probability ? value.losses : lossesOf([value]);
    for (const loss of losses) this.draft.collector.add(LOSSES[loss], owner.name);
    if (losses.includes('unsupported')) return undefined;
    return value.probability ?? { model: 'fixed', value: value.number + 0 };
  }

  addGroup(group: Definition): void {
    const { element, name, label, extras, scope } = group;
    const written = required(element, 'model');
    const model = written.toLowerCase() as CommonCauseGroup['model'];
    if (!Object.hasOwn(GROUP_MODELS, model))
      throw errorAt(
        element,
        `The common cause model ${quote(written)} is not supported; ${spellList(Object.values(GROUP_MODELS))} are.`,
      );
    const parts = contentOf(element).flatMap((part) => (part.tag === 'factors' ? contentOf(part) : part));
    const stranger = parts.find(({ tag }) => !['members', 'distribution', 'factor'].includes(tag));
    if (stranger) throw errorAt(stranger, `<${stranger.tag}> cannot stand in a common cause group.`);
    const [distribution, second] = parts.filter(({ tag }) => tag === 'distribution');
    if (second) throw errorAt(second, `The group ${quote(name)} has two distributions.`);
    const members = membersOf(group).map((member) => this.events.find(required(member, 'name'), scope)!);
    const probability = distribution && this.probability(argumentsOf(distribution, 1)[0]!, group);
    for (const member of members) this.members.set(member, probability);
    const factors = parts.filter(({ tag }) => tag === 'factor');
    this.draft.addGroup(
      compact({
        name,
        label,
        note: extras.note,
        source: extras.source,
        model,
        members: members.map((member) => member.name),
        probability,
        factors: this.factors(factors, model, members.length, group),
      }),
      placeOf(element),
    );
  }

  /** Call once all events are in. What a member holds only in our extras was never the file's word. */
  tellOfReplaced(): void {
    for (const [member, shared] of this.members) {
      const event = this.draft.events.get(member.name);
      const own = member.element.tag === 'define-basic-event' && isFault(event) && event.probability;
      if (own)
        this.draft.collector.add(
          JSON.stringify(own) === JSON.stringify(shared) ? restated : replaced,
          member.name,
        );
    }
  }

  /** The value of a probability. A file for which SCRAM's histograms make no sense was written to the standard. */
  private evaluate(expression: XmlElement, { scope }: Definition): Value {
    const value = this.expressions('SCRAM').evaluate(expression, scope);
    if (value.number < 1 || !value.losses.includes('SCRAM histogram')) return value;
    const other = this.expressions('standard').evaluate(expression, scope);
    return other.number < 1 ? other : value;
  }

  private factors(
    factors: XmlElement[],
    model: CommonCauseGroup['model'],
    size: number,
    group: Definition,
  ): number[] {
    const valueOf = (factor: XmlElement): number => {
      const value = this.evaluate(argumentsOf(factor, 1)[0]!, group);
      const losses = lossesOf([value]);
      if (losses.includes('unsupported'))
        throw errorAt(factor, 'The expression of this factor is not supported.');
      for (const loss of losses) this.draft.collector.add(LOSSES[loss], group.name);
      return value.number;
    };
    if (factors.length === 0) throw errorAt(group.element, `The group ${quote(group.name)} has no factor.`);
    if (model === 'beta-factor') {
      if (factors[1]) throw errorAt(factors[1], 'A beta-factor group takes one factor.');
      return factors.map(valueOf);
    }
    const first = model === 'mgl' ? 2 : 1;
    const byLevel = new Map<number, number>();
    let level = first - 1;
    for (const factor of factors) {
      level = Number(factor.attributes.level ?? level + 1);
      if (!Number.isInteger(level) || level < first || level > size)
        throw errorAt(
          factor,
          `The level of this factor must be from ${first} to ${size}, the size of its group.`,
        );
      if (byLevel.has(level)) throw errorAt(factor, `There are two factors for level ${level}.`);
      byLevel.set(level, valueOf(factor));
    }
    for (let below = first; below < first + byLevel.size; below++)
      if (!byLevel.has(below))
        throw errorAt(group.element, `The group ${quote(group.name)} has no factor for level ${below}.`);
    // Levels above the last that is given do not occur.
    return Array.from({ length: size - first + 1 }, (_, i) => byLevel.get(first + i) ?? 0);
  }
}
