import { relevantDeviations, type Propagation } from '../derivation/propagation';
import { isLeaf } from '../language/system';
import type { Instance, Signal, System } from '../language/types';
import type { Term } from '../logic/terms';

export const STAGES = ['determine', 'simplify', 'compose'] as const;
export type ImpactStage = (typeof STAGES)[number];

/**
 * Where an arrow starts: at `count` instances of a class, or at a junction of which `k` inputs must fail.
 * A junction with one input stands for several like it.
 */
export type Source =
  | { readonly type: string; readonly count?: number }
  | { readonly k: number; readonly inputs: readonly Source[] };

export interface Arrow {
  readonly from: Source;
  readonly to: string;
  /** The source defines an output of its aggregate. Otherwise it feeds another part. */
  readonly broken: boolean;
}

export interface ImpactGraph {
  readonly classes: readonly string[];
  readonly arrows: readonly Arrow[];
}

/** `compose` is missing where no gates could be derived. */
export type Impact = Readonly<Record<'determine' | 'simplify', ImpactGraph>> & {
  readonly compose?: ImpactGraph;
};

type PlainArrow = Arrow & { readonly from: { readonly type: string } };

function distinct<T>(items: readonly T[]): T[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** For each signal, the parts that `counts` accepts whose outputs it is made from. */
function suppliers(
  { signals }: System,
  counts: (part: Instance) => boolean,
): Map<Signal, ReadonlySet<Instance>> {
  const found = new Map<Signal, ReadonlySet<Instance>>();
  for (const signal of signals) {
    const parts = signal.reads.flatMap((read) =>
      read.role === 'output' && read.owner.parent && counts(read.owner) ? read.owner : [...found.get(read)!],
    );
    found.set(signal, new Set(parts));
  }
  return found;
}

function arrowsAmong(system: System, counts: (part: Instance) => boolean): PlainArrow[] {
  const arrows = new Map<string, PlainArrow>();
  for (const [{ owner, role }, parts] of suppliers(system, counts)) {
    if (role === 'state' || (owner.parent && !counts(owner))) continue;
    for (const part of parts) {
      const broken = role === 'output' && part.path.startsWith(owner.path && `${owner.path}.`);
      const arrow = { from: { type: part.type.name }, to: owner.type.name, broken };
      if (broken || role !== 'output') arrows.set(JSON.stringify(arrow), arrow);
    }
  }
  return [...arrows.values()];
}

function classesIn(source: Source): string[] {
  return 'type' in source ? [source.type] : source.inputs.flatMap(classesIn);
}

/** Drops each arrow whose ends another path joins, unless the composition uses it. */
function dropImplied(arrows: readonly PlainArrow[], composed: readonly Arrow[]): PlainArrow[] {
  const kept = new Set(arrows);
  for (const arrow of arrows) {
    const { from, to } = arrow;
    if (composed.some((other) => other.to === to && classesIn(other.from).includes(from.type))) continue;
    const next = (name: string): string[] =>
      [...kept].filter((other) => other !== arrow && other.from.type === name).map((other) => other.to);
    const reached = new Set(next(from.type));
    for (const name of reached) for (const further of next(name)) reached.add(further);
    if (reached.has(to)) kept.delete(arrow);
  }
  return [...kept];
}

/** A source, with the instance that it is if it is a single one. */
interface Origin {
  readonly source: Source;
  readonly instance?: Instance;
}

/** Lifts a gate from instances to classes: like inputs become a count, and unlike ones a junction. */
function combine(k: number, origins: readonly Origin[]): Origin {
  const isVote = k > 1 && k < origins.length;
  const byClass = new Map<string, Set<Instance>>();
  for (const { instance } of origins) {
    if (instance)
      byClass.set(instance.type.name, (byClass.get(instance.type.name) ?? new Set()).add(instance));
  }
  const others = origins.filter(({ instance }) => !instance).map(({ source }) => source);
  const [only] = byClass.values();
  if (byClass.size === 1 && others.length === 0) {
    const { source } = origins[0]!;
    return only!.size === 1 ? origins[0]! : { source: { ...source, count: Math.min(k, only!.size) } };
  }
  if (byClass.size === 0 && distinct(others).length === 1)
    return { source: k === 1 ? others[0]! : { k, inputs: [others[0]!] } };
  const counted = [...byClass].map(([type, { size }]) =>
    size === 1 || isVote ? { type } : { type, count: k === 1 ? 1 : size },
  );
  const inputs = [...counted, ...(k === 1 ? distinct(others) : others)];
  if (inputs.length === 1) return { source: inputs[0]! };
  return {
    source: {
      k: k === 1 || isVote ? k : inputs.length,
      inputs: isVote ? origins.map(({ source }) => source) : inputs,
    },
  };
}

/** An arrow into each class whose wrong output leads to the top failure, and one into the analysed class. */
function compose({ root }: System, propagation: Propagation): Arrow[] {
  const origins = new Map<Term, Origin | undefined>();
  const single = (instance: Instance): Origin => ({ source: { type: instance.type.name }, instance });
  const originOf = (cause: Term): Origin | undefined => {
    const fault = propagation.faults.get(cause);
    if (cause.op !== 'atleast') return fault ? single(fault.instance) : origins.get(cause);
    return gateOrigin(Number(cause.text), cause.args);
  };
  const gateOrigin = (k: number, args: readonly Term[]): Origin | undefined => {
    const inputs = args.flatMap((arg) => originOf(arg) ?? []);
    return inputs.length > 0 ? combine(Math.min(k, inputs.length), inputs) : undefined;
  };
  const arrows: Arrow[] = [];
  const draw = (origin: Origin | undefined, to: Instance): void => {
    if (origin && origin.instance !== to)
      arrows.push({ from: origin.source, to: to.type.name, broken: to === root });
  };
  for (const { wire, variable, cause } of relevantDeviations(propagation)) {
    origins.set(variable, wire.definition ? originOf(cause) : single(wire.signal.owner));
    if (wire.definition) continue;
    // Every part can fail by itself, so only what reaches it from others is drawn.
    const alternatives = cause.op === 'atleast' && cause.text === '1' ? cause.args : [cause];
    draw(
      gateOrigin(
        1,
        alternatives.filter((arg) => !propagation.faults.has(arg)),
      ),
      wire.signal.owner,
    );
  }
  draw(originOf(propagation.top), root);
  return distinct(arrows);
}

/** The three stages of Čepin et al. The first two come from the wiring, and the last from the derived gates. */
export function impactOf(system: System, propagation?: Propagation): Impact {
  const classesOf = (instances: readonly Instance[]): string[] => [
    ...new Set(instances.map(({ type }) => type.name)),
  ];
  const composed = propagation && compose(system, propagation);
  const simple = classesOf(
    system.instances.filter((instance) => isLeaf(instance) || instance === system.root),
  );
  const involved = new Set([
    system.root.type.name,
    ...(composed ?? []).flatMap(({ from, to }) => [to, ...classesIn(from)]),
  ]);
  return {
    determine: { classes: classesOf(system.instances), arrows: arrowsAmong(system, () => true) },
    simplify: { classes: simple, arrows: dropImplied(arrowsAmong(system, isLeaf), composed ?? []) },
    compose: composed && { classes: simple.filter((name) => involved.has(name)), arrows: composed },
  };
}

function spellSource(source: Source, nested: boolean): string {
  if ('type' in source) return source.count && nested ? `${source.type} (${source.count})` : source.type;
  const inputs = source.inputs.map((input) => spellSource(input, true));
  if (inputs.length === 1)
    return `${source.k} × [${spellSource(source.inputs[0]!, 'type' in source.inputs[0]!)}]`;
  if (source.k > 1 && source.k < inputs.length) return `${source.k} of {${inputs.join(', ')}}`;
  const text = inputs.join(source.k === 1 ? ' ⊕ ' : ' ⊗ ');
  return nested ? `[${text}]` : text;
}

/** As in `Channel –(3)→ Train_Logic`. */
export function spellArrow({ from, to, broken }: Arrow): string {
  const count = 'type' in from && from.count ? `(${from.count})` : '';
  return `${spellSource(from, false)} ${broken ? `⇢${count}` : count ? `–${count}→` : '→'} ${to}`;
}
