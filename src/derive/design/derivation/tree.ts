import { uniqueName, voteLogic } from '../../../model/model';
import type { TreeEvent } from '../../../model/types';
import { spellList } from '../../../model/words';
import { faultsOf, flatName } from '../language/system';
import type { DesignAnalysis, InstanceFault, Signal } from '../language/types';
import type { Term } from '../logic/terms';
import { capitalised, inWords } from '../words';
import { deviationTopic, failureLabel, faultLabel, gateTopic, type Topic } from './labels';
import { predicateNote } from './notes';
import { relevantDeviations, type Propagation } from './propagation';
import type { Scenario } from './scenario';

/** An event of the tree in the making. */
interface Drawn extends Topic {
  readonly name: string;
}

class TreeBuilder {
  private readonly events = new Map<string, TreeEvent>();
  private readonly taken: Set<string>;

  constructor(private readonly analysis: DesignAnalysis) {
    this.taken = new Set([analysis.name, ...faultsOf(analysis.system).map(({ name }) => name)]);
  }

  /** Gates differ from one analysis to the next, so their names start with its name. Faults are shared. */
  private reserve(stem: string): string {
    const name = uniqueName(`${this.analysis.name}_${stem}`, this.taken);
    this.taken.add(name);
    return name;
  }

  fault(fault: InstanceFault): Drawn {
    const { name, instance, mode } = fault;
    const note = predicateNote(mode.text, {
      of: instance.path && `${instance.path} (${instance.type.name})`,
    });
    this.events.set(name, { kind: 'basic', name, label: faultLabel(fault), note });
    return { name, words: failureLabel(instance, mode.name), predicate: name };
  }

  house(state: boolean): Drawn {
    const name = this.reserve(state ? 'always' : 'never');
    const [words, predicate] = state
      ? ['no fault is needed', 'TRUE']
      : ['no set of faults causes it', 'FALSE'];
    this.events.set(name, {
      kind: 'house',
      name,
      state,
      label: capitalised(words),
      note: predicateNote(predicate),
    });
    return { name, words, predicate };
  }

  gate(stem: string, topic: Topic, k: number, inputs: readonly Drawn[]): Drawn {
    const logic = this.logic(k, inputs);
    const name = this.reserve(stem);
    this.events.set(name, {
      ...logic,
      name,
      label: capitalised(topic.words),
      note: predicateNote(topic.predicate),
    });
    return { ...topic, name };
  }

  /** Two wires can come down to one event. A vote must count it twice, yet a gate's inputs are distinct. */
  private logic(k: number, inputs: readonly Drawn[]): ReturnType<typeof voteLogic> {
    const names = new Set<string>();
    const isVote = k > 1 && k < inputs.length;
    for (const input of inputs) {
      names.add(isVote && names.has(input.name) ? this.gate('again', input, 1, [input]).name : input.name);
    }
    return voteLogic(Math.min(k, names.size), [...names]);
  }

  /** The goal first. */
  finish(k: number, inputs: readonly Drawn[], fallback?: string): TreeEvent[] {
    const { name, system, failure, given } = this.analysis;
    const label = `${capitalised(inWords(name))}: ${failureLabel(system.root, failure.name)}`;
    const goal = {
      ...this.logic(k, inputs),
      name,
      label,
      note: predicateNote(failure.text, { given: given.text, fallback }),
    };
    return [goal, ...this.events.values()];
  }
}

/** For each wire, the name that it has furthest out: a train's vote, not the output of the train's last part. */
function outermostSignals({ system }: DesignAnalysis): Map<Term, Signal> {
  const outermost = new Map(system.wires.map(({ signal }) => [signal.term, signal]));
  for (const signal of system.signals) {
    const inner = outermost.get(signal.term);
    const passesOut =
      signal.role === 'output' && signal.owner !== system.root && inner?.owner.parent === signal.owner;
    if (passesOut) outermost.set(signal.term, signal);
  }
  return outermost;
}

/** The inputs of a gate, with those of like gates below it taken in. */
function spread(cause: Term): { k: number; args: readonly Term[] } {
  if (cause.op !== 'atleast') return { k: 1, args: [cause] };
  const typeOf = ({ op, text, args }: Term): string | false =>
    op === 'atleast' && (text === '1' ? 'or' : Number(text) === args.length && 'and');
  const type = typeOf(cause);
  if (!type) return { k: Number(cause.text), args: cause.args };
  const args = [...new Set(cause.args.flatMap((arg) => (typeOf(arg) === type ? spread(arg).args : arg)))];
  return { k: type === 'or' ? 1 : args.length, args };
}

/** A gate for each wrong wire, so that the tree is structured like the system. */
export function structuredTree({ analysis, nominal }: Scenario, propagation: Propagation): TreeEvent[] {
  const builder = new TreeBuilder(analysis);
  const outermost = outermostSignals(analysis);
  const drawn = new Map<Term, Drawn>();
  const draw = (cause: Term, stem: string, effect: string): Drawn => {
    if (!drawn.has(cause)) {
      if (cause.op === 'literal') drawn.set(cause, builder.house(cause.text === 'true'));
      else if (cause.op === 'variable') drawn.set(cause, builder.fault(propagation.faults.get(cause)!));
      else {
        const [k, inputs] = inputsOf(cause, stem, effect);
        drawn.set(cause, builder.gate(`${stem}_inputs`, gateTopic(k, inputs, effect), k, inputs));
      }
    }
    return drawn.get(cause)!;
  };
  const inputsOf = (cause: Term, stem: string, effect: string): [number, Drawn[]] => {
    const { k, args } = spread(cause);
    const ownFaultsFirst = args.toSorted(
      (a, b) => Number(propagation.faults.has(b)) - Number(propagation.faults.has(a)),
    );
    return [k, ownFaultsFirst.map((arg) => draw(arg, stem, effect))];
  };
  for (const { wire, variable, cause } of relevantDeviations(propagation)) {
    const signal = outermost.get(wire.signal.term)!;
    const topic = deviationTopic(signal, nominal.get(signal.term)!);
    const stem = flatName(signal.name);
    const [k, inputs] = inputsOf(cause, stem, topic.words);
    drawn.set(
      variable,
      inputs.length === 1 ? { ...topic, name: inputs[0]!.name } : builder.gate(stem, topic, k, inputs),
    );
  }
  return builder.finish(...inputsOf(propagation.top, 'top', inWords(analysis.name)));
}

/** An OR of the critical sets. `reason` says why the tree could not follow the system. */
export function treeOfSets(
  analysis: DesignAnalysis,
  sets: readonly (readonly InstanceFault[])[],
  reason: string,
): TreeEvent[] {
  const builder = new TreeBuilder(analysis);
  const inputs = sets.map((set) => {
    const faults = set.map((fault) => builder.fault(fault));
    if (faults.length <= 1) return faults[0] ?? builder.house(true);
    const names = set.map(({ name }) => name);
    const topic = {
      words: spellList(
        faults.map(({ words }) => words),
        3,
      ),
      predicate: names.join(' & '),
    };
    // Named after its faults, so that a note on the gate stays with its set when others come and go.
    return builder.gate(names.slice(0, 4).join('_'), topic, faults.length, faults);
  });
  return builder.finish(1, inputs.length > 0 ? inputs : [builder.house(false)], reason);
}
