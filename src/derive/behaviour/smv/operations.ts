import { InputError, type Place } from '../../../model/errors';
import type { Position } from '../../../model/syntax';
import type { Failure, ValueType } from '../machine';
import { FIRST_SYMBOL, MachineTerms, type Arithmetic, type MachineTerm } from '../terms';
import type { ValueChoice, Elements, Meaning, Scalar } from './meaning';

export interface Alternative {
  readonly condition: Scalar;
  readonly value: Meaning;
}

const DESCRIPTIONS = {
  boolean: 'a Boolean',
  integer: 'an integer',
  symbol: 'a symbolic value',
  mixed: 'a symbolic value',
  choice: 'a set of values',
  array: 'an array',
  instance: "a module's instance",
};

export function describe(meaning: Meaning): string {
  return DESCRIPTIONS[meaning.kind === 'scalar' ? meaning.type : meaning.kind];
}

/** SMV's operators, with their types, and with the conditions under which they have no value. */
export class Operations {
  readonly terms = new MachineTerms();
  readonly failures: Failure[] = [];
  /** The first place where 0 or 1 stood for a Boolean, or the reverse, as they could before NuSMV 2.5. */
  oldStyle?: Place;

  constructor(public placeOf: (at: Position) => Place) {}

  refuse(reason: string, at: Position): never {
    throw new InputError(reason, this.placeOf(at));
  }

  /** True when `condition` is, and marked with the reason. */
  failure(condition: MachineTerm, at: Position, reason: Failure['describe']): MachineTerm {
    if (condition === this.terms.false) return condition;
    const index = this.failures.push({ place: this.placeOf(at), describe: reason }) - 1;
    return this.terms.and([condition, this.terms.failure(index)]);
  }

  /** A value that fails when any of `operands` does. */
  value(type: ValueType, term: MachineTerm, operands: readonly { fails: MachineTerm }[] = []): Scalar {
    return { kind: 'scalar', type, term, fails: this.terms.or(operands.map(({ fails }) => fails)) };
  }

  scalar(meaning: Meaning, at: Position): Scalar {
    return meaning.kind === 'scalar'
      ? meaning
      : this.refuse(`Expected a single value, but found ${describe(meaning)}.`, at);
  }

  boolean(meaning: Meaning, at: Position): Scalar {
    if (
      meaning.kind !== 'scalar' ||
      meaning.term.low < 0 ||
      meaning.term.high > 1 ||
      meaning.type === 'mixed'
    ) {
      this.refuse(`Expected a Boolean, but found ${describe(meaning)}.`, at);
    }
    if (meaning.type !== 'boolean') this.oldStyle ??= this.placeOf(at);
    return meaning;
  }

  integer(meaning: Meaning, at: Position): Scalar {
    if (meaning.kind !== 'scalar' || meaning.type === 'symbol' || meaning.type === 'mixed') {
      this.refuse(`Expected an integer, but found ${describe(meaning)}.`, at);
    }
    if (meaning.type === 'boolean') this.oldStyle ??= this.placeOf(at);
    return meaning;
  }

  constant(meaning: Meaning, at: Position): number {
    const { term, fails } = this.integer(meaning, at);
    if (term.operator !== 'constant' || fails !== this.terms.false)
      this.refuse('Expected a constant integer here.', at);
    return term.value;
  }

  choice(meaning: Meaning, at: Position): ValueChoice {
    if (meaning.kind === 'choice') return meaning;
    const { type, term, fails } = this.scalar(meaning, at);
    return { kind: 'choice', type, options: [{ guard: this.terms.true, low: term, high: term }], fails };
  }

  /** The type that holds values of both. */
  commonType(a: ValueType, b: ValueType, at: Position): ValueType {
    if (a === b) return a;
    if (a !== 'boolean' && b !== 'boolean') return 'mixed';
    if (a !== 'integer' && b !== 'integer')
      this.refuse('A Boolean and a symbolic value do not go together.', at);
    this.oldStyle ??= this.placeOf(at);
    return 'integer';
  }

  comparable(a: Scalar | ValueChoice, b: Scalar | ValueChoice, at: Position): void {
    if (this.commonType(a.type, b.type, at) === 'mixed' && a.type !== 'mixed' && b.type !== 'mixed') {
      this.refuse('An integer and a symbolic value do not go together.', at);
    }
  }

  not({ term, fails }: Scalar): Scalar {
    return { kind: 'scalar', type: 'boolean', term: this.terms.not(term), fails };
  }

  /** One false operand decides, even if another has no value: `n != 0 & total / n > 2`. */
  and(operands: readonly Scalar[]): Scalar {
    const { terms } = this;
    const result = this.value('boolean', terms.and(operands.map(({ term }) => term)), operands);
    if (result.fails === terms.false) return result;
    const decided = terms.or(operands.map(({ term, fails }) => terms.not(terms.or([term, fails]))));
    return { ...result, fails: terms.and([terms.not(decided), result.fails]) };
  }

  or(operands: readonly Scalar[]): Scalar {
    const { terms } = this;
    const { fails } = this.and(operands.map((operand) => this.not(operand)));
    return { kind: 'scalar', type: 'boolean', term: terms.or(operands.map(({ term }) => term)), fails };
  }

  equal(a: Scalar, b: Scalar, at: Position): Scalar {
    this.comparable(a, b, at);
    const [left, right] = [a.term, b.term];
    if (
      (a.type === 'boolean' && (right.low > 1 || right.high < 0)) ||
      (b.type === 'boolean' && (left.low > 1 || left.high < 0))
    ) {
      this.refuse('A Boolean and an integer do not go together.', at);
    }
    return this.value('boolean', this.terms.equal(left, right), [a, b]);
  }

  less(a: Scalar, b: Scalar): Scalar {
    return this.value('boolean', this.terms.less(a.term, b.term), [a, b]);
  }

  arithmetic(operator: Arithmetic, a: Scalar, b: Scalar, at: Position): Scalar {
    const { terms } = this;
    const byZero =
      operator === '/' || operator === 'mod' ? terms.equal(b.term, terms.constant(0)) : terms.false;
    const term = terms.arithmetic(operator, a.term, terms.if(byZero, terms.constant(1), b.term));
    if (Math.max(-term.low, term.high) >= FIRST_SYMBOL)
      this.refuse('This result can pass 2^52, the largest integer supported.', at);
    return this.value('integer', term, [
      a,
      b,
      { fails: this.failure(byZero, at, () => 'This divides by zero') },
    ]);
  }

  union(members: readonly Meaning[], at: Position): ValueChoice {
    const choices = members.map((member) => this.choice(member, at));
    return {
      kind: 'choice',
      type: choices.map(({ type }) => type).reduce((a, b) => this.commonType(a, b, at)),
      options: [...new Set(choices.flatMap(({ options }) => options))],
      fails: this.terms.or(choices.map(({ fails }) => fails)),
    };
  }

  contains({ options }: ValueChoice, term: MachineTerm): MachineTerm {
    const { terms } = this;
    return terms.or(
      options.map(({ guard, low, high }) => terms.and([guard, terms.between(term, low, high)])),
    );
  }

  /** Whether all that `option` offers is in `whole`. */
  covers(whole: ValueChoice, { low, high }: ValueChoice['options'][number]): MachineTerm {
    const { terms } = this;
    if (low === high) return this.contains(whole, low);
    // Were a value of the range left out, the least such would be its first, or follow a member.
    const followers = whole.options.map((option) => terms.arithmetic('+', option.high, terms.constant(1)));
    return terms.and(
      [low, ...followers].map((term) =>
        terms.or([terms.not(terms.between(term, low, high)), this.contains(whole, term)]),
      ),
    );
  }

  subset(part: ValueChoice, whole: ValueChoice, at: Position): Scalar {
    const { terms } = this;
    this.comparable(part, whole, at);
    const covered = part.options.map((option) =>
      terms.or([terms.not(option.guard), this.covers(whole, option)]),
    );
    return this.value('boolean', terms.and(covered), [part, whole]);
  }

  /** The value of the first alternative whose condition holds. If none does, it fails for `reason`. */
  select(alternatives: readonly Alternative[], at: Position, reason: Failure['describe']): Meaning {
    const { terms } = this;
    const first = alternatives[0]!.value;
    if (first.kind === 'array') {
      const column = (i: number): Alternative[] =>
        alternatives.map(({ condition, value }) => ({
          condition,
          value: this.sameShape(first, value, at).elements[i]!,
        }));
      return { ...first, elements: first.elements.map((_, i) => this.select(column(i), at, reason)) };
    }
    let untaken = terms.true;
    const failing: MachineTerm[] = [];
    const guarded = alternatives.map(({ condition, value }): ValueChoice => {
      const choice = this.choice(value, at);
      const taken = terms.and([untaken, condition.term]);
      failing.push(terms.and([untaken, condition.fails]), terms.and([taken, choice.fails]));
      untaken = terms.and([untaken, terms.not(condition.term)]);
      const options = choice.options.map((option) => ({
        ...option,
        guard: terms.and([taken, option.guard]),
      }));
      return { ...choice, options };
    });
    const fails = terms.or([...failing, this.failure(untaken, at, reason)]);
    const all = { ...this.union(guarded, at), fails };
    if (alternatives.some(({ value }) => value.kind === 'choice')) return all;
    const term = alternatives.reduceRight(
      (otherwise, { condition }, i) => terms.if(condition.term, all.options[i]!.low, otherwise),
      all.options.at(-1)!.low,
    );
    return { kind: 'scalar', type: all.type, term, fails };
  }

  sameShape(array: Elements, other: Meaning, at: Position): Elements {
    if (other.kind === 'array' && other.elements.length === array.elements.length) return other;
    return this.refuse(
      `Expected an array of ${array.elements.length} elements, but found ${describe(other)} that does not fit.`,
      at,
    );
  }

  element({ low, elements }: Elements, index: Scalar, at: Position): Meaning {
    const high = low + elements.length - 1;
    const fixed = index.term.operator === 'constant' && index.fails === this.terms.false;
    const found = fixed ? elements[index.term.value - low] : undefined;
    if (found) return found;
    if (elements[0]!.kind === 'instance')
      this.refuse(`An array of instances needs a constant index in ${low}..${high}.`, at);
    const alternatives = elements.map((value, i) => ({
      condition: this.value('boolean', this.terms.equal(index.term, this.terms.constant(low + i)), [index]),
      value,
    }));
    return this.select(
      alternatives,
      at,
      (valueOf) => `The index ${valueOf(index.term)} is outside ${low}..${high}`,
    );
  }
}
