import { printExpression, type Expression, type Position } from '../../../model/syntax';
import type { Domain, StateVariable } from '../machine';
import { FIRST_SYMBOL } from '../terms';
import type { SmvExpressions } from './expressions';
import type { Binding, ModuleInstance, Meaning, Time } from './meaning';
import {
  moduleOf,
  type Declaration,
  type DeclaredType,
  type RangeSyntax,
  type SmvModule,
  type SmvProgram,
} from './modules';
import type { Operations } from './operations';

/** Variables and instances together. */
const MAX_PARTS = 100_000;

export interface ModulePart {
  readonly instance: ModuleInstance;
  /** The modules from `main` down to its own. */
  readonly lineage: readonly string[];
  readonly declarations: readonly Declaration[];
}

function rootOf(target: Expression): Expression {
  if (target.kind === 'field') return rootOf(target.owner);
  return target.kind === 'index' ? rootOf(target.array) : target;
}

/** Makes the instances and variables that `main` declares, and those that they declare. */
export class Instances {
  readonly parts: ModulePart[] = [];
  readonly variables: StateVariable[] = [];
  private readonly made = new Map<string, StateVariable | ModuleInstance>();

  constructor(
    private readonly program: SmvProgram,
    private readonly operations: Operations,
    private readonly expressions: SmvExpressions,
  ) {}

  /** Returns every name of the model, in the order of declaration. */
  build(main: SmvModule): Binding[] {
    const { expressions } = this;
    this.instantiate(main, '', [], { line: 1, column: 1 });
    // Instances come first, since a module may define names inside others that any expression can then use.
    for (const { instance, declarations } of this.parts) {
      for (const declaration of declarations) {
        if (declaration.kind !== 'variable' || !moduleOf(declaration.type)) continue;
        expressions.complete(() => expressions.meaningOf(declaration.target, instance));
      }
    }
    for (const part of this.parts) this.defineElsewhere(part);

    const bindings: Binding[] = [];
    const seen = new Set<ModuleInstance>();
    const visit = (meaning: Meaning, name: string): void => {
      if (meaning.kind === 'array')
        meaning.elements.forEach((element, i) => visit(element, `${name}[${meaning.low + i}]`));
      if (meaning.kind !== 'instance' || meaning.prefix !== (name && `${name}.`) || seen.has(meaning)) return;
      seen.add(meaning);
      for (const binding of meaning.members.values()) {
        if (binding.parameter) continue;
        bindings.push(binding);
        visit(
          expressions.complete(() => expressions.resolve(binding, 'now')),
          binding.name,
        );
      }
    };
    visit(this.parts[0]!.instance, '');
    return bindings;
  }

  private moduleNamed(name: string, lineage: readonly string[], at: Position): SmvModule {
    if (lineage.includes(name)) this.operations.refuse(`The module "${name}" contains itself.`, at);
    if (lineage.length > 200) this.operations.refuse('Modules are nested more than 200 levels deep.', at);
    return (
      this.program.modules.get(name) ?? this.operations.refuse(`There is no module or type "${name}".`, at)
    );
  }

  /** `ISA` stands for the body of another module. */
  private declarationsOf(module: SmvModule, lineage: readonly string[]): Declaration[] {
    return module.declarations.flatMap((declaration) => {
      if (declaration.kind !== 'isa') return declaration;
      const { text, at } = declaration.module;
      const body = this.declarationsOf(this.moduleNamed(text, lineage, at), [...lineage, text]);
      return body.length > MAX_PARTS ? this.refuseSize(at) : body;
    });
  }

  private bind(
    instance: ModuleInstance,
    name: string,
    at: Position,
    compute: Binding['compute'],
    parameter = false,
  ): void {
    if (instance.members.has(name)) this.operations.refuse(`"${name}" is declared twice.`, at);
    instance.members.set(name, { name: instance.prefix + name, at, compute, known: {}, parameter });
  }

  private instantiate(
    module: SmvModule,
    prefix: string,
    above: readonly string[],
    at: Position,
    actuals: readonly Binding['compute'][] = [],
  ): ModuleInstance {
    const { name, parameters } = module;
    if (actuals.length !== parameters.length) {
      const wanted = parameters.length === 1 ? '1 parameter' : `${parameters.length} parameters`;
      this.operations.refuse(`The module "${name}" takes ${wanted}, but is given ${actuals.length}.`, at);
    }
    const instance: ModuleInstance = { kind: 'instance', prefix, members: new Map(), flat: false };
    const lineage = [...above, name];
    const part = { instance, lineage, declarations: this.declarationsOf(module, lineage) };
    this.parts.push(part);
    parameters.forEach((parameter, i) =>
      this.bind(instance, parameter.text, parameter.at, actuals[i]!, true),
    );
    for (const declaration of part.declarations) {
      if (declaration.kind === 'variable') {
        const { target, type, section } = declaration;
        const local = printExpression(target);
        instance.flat ||= target.kind !== 'name';
        this.bind(instance, local, target.at, (time) =>
          this.declared(type, prefix + local, section, part, time),
        );
      } else if (declaration.kind === 'define' && declaration.target.kind === 'name') {
        const { target, value } = declaration;
        this.bind(instance, target.name, target.at, (time) =>
          this.expressions.meaningOf(value, instance, time),
        );
      }
    }
    return instance;
  }

  /** `DEFINE left.ack := …` gives the instance `left` a name. */
  private defineElsewhere({ instance, declarations }: ModulePart): void {
    const { expressions } = this;
    for (const declaration of declarations) {
      if (declaration.kind !== 'define' || declaration.target.kind === 'name') continue;
      const { target, value } = declaration;
      const compute = (time: Time): Meaning => expressions.meaningOf(value, instance, time);
      const root = printExpression(rootOf(target));
      if (root !== 'self' && !instance.members.has(root)) {
        instance.flat = true;
        this.bind(instance, printExpression(target), target.at, compute);
        continue;
      }
      const owner =
        target.kind === 'field' && expressions.complete(() => expressions.meaningOf(target.owner, instance));
      if (owner && owner.kind === 'instance') this.bind(owner, target.name, target.at, compute);
      else
        this.operations.refuse(
          `"${printExpression(target)}" cannot be defined, as "${root}" is declared already.`,
          target.at,
        );
    }
  }

  private refuseSize(at: Position): never {
    return this.operations.refuse('The model has more than 100,000 variables and instances.', at);
  }

  private range({ low, high }: RangeSyntax, instance: ModuleInstance): { low: number; high: number } {
    const bound = (expression: Expression): number =>
      this.operations.constant(this.expressions.meaningOf(expression, instance), expression.at);
    const range = { low: bound(low), high: bound(high) };
    if (range.low > range.high)
      this.operations.refuse(`The range ${range.low}..${range.high} is empty.`, low.at);
    return range;
  }

  private elementCount(type: DeclaredType, instance: ModuleInstance): number {
    if (type.kind !== 'array') return 1;
    const { low, high } = this.range(type, instance);
    return (high - low + 1) * this.elementCount(type.element, instance);
  }

  private enumeration(members: readonly Expression[], instance: ModuleInstance): Domain {
    if (members.every(({ kind }) => kind === 'boolean') && new Set(members.map(printExpression)).size === 2) {
      return { type: 'boolean', low: 0, high: 1 };
    }
    const valueOf = (member: Expression): number =>
      member.kind === 'name' || member.kind === 'field'
        ? this.expressions.symbol(printExpression(member))!
        : this.operations.constant(this.expressions.meaningOf(member, instance), member.at);
    const values = [...new Set(members.map(valueOf))];
    const sorted = values.toSorted((a, b) => a - b);
    const [low, high] = [sorted[0]!, sorted.at(-1)!];
    return {
      type: low >= FIRST_SYMBOL ? 'symbol' : high >= FIRST_SYMBOL ? 'mixed' : 'integer',
      low,
      high,
      values,
    };
  }

  private declared(
    type: DeclaredType,
    name: string,
    section: StateVariable['section'],
    part: ModulePart,
    time: Time,
  ): Meaning {
    const { operations, expressions } = this;
    const { instance, lineage } = part;
    if (type.kind === 'array') {
      const { low, high } = this.range(type, instance);
      if (this.elementCount(type, instance) > MAX_PARTS) this.refuseSize(type.at);
      const element = (_: unknown, i: number): Meaning =>
        this.declared(type.element, `${name}[${low + i}]`, section, part, time);
      return { kind: 'array', low, elements: Array.from({ length: high - low + 1 }, element) };
    }
    let made = this.made.get(name);
    if (!made) {
      if (this.made.size >= MAX_PARTS) this.refuseSize(type.at);
      if (type.kind === 'instance') {
        const module = this.moduleNamed(type.module, lineage, type.at);
        if (section !== 'VAR')
          operations.refuse(
            `${section} cannot declare an instance of a module. Declare "${name}" in VAR.`,
            type.at,
          );
        const actuals = type.actuals.map(
          (actual) => (when: Time) => expressions.meaningOf(actual, instance, when),
        );
        made = this.instantiate(module, `${name}.`, lineage, type.at, actuals);
      } else {
        let domain: Domain = { type: 'boolean', low: 0, high: 1 };
        if (type.kind === 'range') domain = { type: 'integer', ...this.range(type, instance) };
        if (type.kind === 'enumeration') domain = this.enumeration(type.members, instance);
        made = { ...domain, index: this.variables.length, name, section };
        this.variables.push(made);
      }
      this.made.set(name, made);
    }
    if ('members' in made) return made;
    return {
      ...operations.value(made.type, operations.terms.variable(time, made.index, made.low, made.high)),
      variable: made,
    };
  }
}
