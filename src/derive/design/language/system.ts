import { memoize } from '../../../model/memo';
import { describeCycle } from '../../../model/soundness';
import type { Position } from '../../../model/syntax';
import { LIMITS, spellLimit } from '../limits';
import type { Term, Terms } from '../logic/terms';
import { rewriter, variablesOf } from '../logic/walk';
import { elementNames, elementsOf } from './arrays';
import { fail } from './ast';
import { inOrderOfNeed } from './order';
import type {
  Clause,
  InstanceFault,
  Instance,
  Interactor,
  Leaf,
  Signal,
  System,
  Variable,
  Wire,
} from './types';

const join = (path: string, name: string): string => (path ? `${path}.${name}` : name);

/** `train[2].logic` as `train_2_logic`. */
export function flatName(path: string): string {
  return path.replaceAll(']', '').replace(/[.[]/g, '_');
}

export function isLeaf(instance: Instance): boolean {
  return instance.type.parts.length === 0;
}

/** A signal whose value is still to be worked out. */
interface Slot {
  readonly owner: Instance;
  readonly port: string;
  readonly variable: Variable;
  driver?: { readonly by: Instance; readonly term: Term; readonly at: Position };
}

const namesRead = memoize((term: Term) => variablesOf(term).map(({ text }) => text));

/** Parents come before their parts, and parts in the order of the text. */
function instantiate(
  terms: Terms,
  type: Interactor,
  signals: ReadonlyMap<string, Signal>,
  path = '',
  parent?: Instance,
): Instance[] {
  const place = rewriter(terms, ({ op, text }) =>
    op === 'variable' ? signals.get(join(path, text))!.term : undefined,
  );
  const instance = { path, type, parent, place };
  const inner = type.parts.flatMap((part) =>
    elementsOf(elementNames(join(path, part.name), part.shape)).flatMap((name) =>
      instantiate(terms, part.type, signals, name, instance),
    ),
  );
  return [instance, ...inner];
}

function slotsOf(instances: readonly Instance[]): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  for (const owner of instances) {
    for (const variable of owner.type.members.values()) {
      if (variable.role === 'part') continue;
      for (const port of elementsOf(elementNames(variable.name, variable.shape))) {
        slots.set(join(owner.path, port), { owner, port, variable });
      }
    }
  }
  for (const by of instances) {
    for (const [name, definition] of by.type.definitions)
      slots.get(join(by.path, name))!.driver = { by, ...definition };
  }
  return slots;
}

const readBy = ({ driver }: Slot): string[] =>
  driver ? namesRead(driver.term).map((name) => join(driver.by.path, name)) : [];

/** A part without parts may fail in any way, so each of its outputs waits for all of its inputs. */
function orderSlots(slots: ReadonlyMap<string, Slot>, root: Instance): string[] {
  const inputs = new Map<Instance, string[]>();
  for (const [name, { owner, variable }] of slots) {
    if (!inputs.has(owner)) inputs.set(owner, []);
    if (variable.role === 'input' || variable.role === 'constant') inputs.get(owner)!.push(name);
  }
  const needs = new Map(
    [...slots].map(([name, slot]) => [
      name,
      slot.variable.role === 'output' && !slot.driver ? inputs.get(slot.owner)! : readBy(slot),
    ]),
  );
  const partsFirst = [...slots.keys()].sort(
    (a, b) => Number(slots.get(a)!.owner === root) - Number(slots.get(b)!.owner === root),
  );
  return inOrderOfNeed(
    partsFirst,
    (name) => needs.get(name)!,
    (loop) => {
      const closing = loop.map((name) => slots.get(name)!.driver).find((driver) => driver?.by === root);
      return fail(
        `These wires form a loop: ${describeCycle(loop.toReversed())}.`,
        closing?.at ?? root.type.at,
      );
    },
  );
}

function checkDepth(term: Term, at: Position): Term {
  if (term.depth > LIMITS.depth)
    fail(`Written out, this is more than ${spellLimit('depth')} operators deep.`, at);
  return term;
}

/** A clause of the instance's class, in the variables of the system. */
export function placeClause<C extends Clause>(instance: Instance, clause: C): C {
  return { ...clause, term: checkDepth(instance.place(clause.term), clause.at) };
}

function connect(
  terms: Terms,
  slots: ReadonlyMap<string, Slot>,
  root: Instance,
  signals: Map<string, Signal>,
): Wire[] {
  const wires: Wire[] = [];
  /** Each wire's variable, by itself and by its formula. */
  const carriers = new Map<Term, Term>();
  for (const name of orderSlots(slots, root)) {
    const slot = slots.get(name)!;
    const {
      owner,
      port,
      driver,
      variable: { role, sort },
    } = slot;
    const definition = driver && checkDepth(driver.by.place(driver.term), driver.at);
    const isWire = sort === 'boolean' && role !== 'state' && (role === 'output' || driver !== undefined);
    const shared = definition && (isWire ? carriers.get(definition) : definition);
    const term = shared ?? terms.variable(name, sort);
    const signal = { name, port, owner, role, term, reads: readBy(slot).map((read) => signals.get(read)!) };
    signals.set(name, signal);
    if (!isWire || shared) continue;
    wires.push({ signal, definition });
    carriers.set(term, term).set(definition ?? term, term);
  }
  return wires;
}

function leavesOf(terms: Terms, instances: readonly Instance[], wires: readonly Wire[]): Leaf[] {
  const named = new Map<string, InstanceFault>();
  const outputs = new Map(instances.filter(isLeaf).map((instance) => [instance, [] as Term[]]));
  for (const { signal, definition } of wires) if (!definition) outputs.get(signal.owner)!.push(signal.term);
  return [...outputs].map(([instance, outputs]) => {
    const faults = instance.type.modes.map((mode) => {
      const name = flatName(join(instance.path, mode.name));
      const other = named.get(name);
      if (other) {
        const both = `${join(other.instance.path, other.mode.name)} and ${join(instance.path, mode.name)}`;
        fail(`Two faults would be named "${name}": ${both}. Rename a part or a mode.`, mode.at);
      }
      named.set(name, {
        name,
        instance,
        mode: placeClause(instance, mode),
        variable: terms.variable(`fault ${name}`),
      });
      return named.get(name)!;
    });
    return { instance, outputs, normal: placeClause(instance, instance.type.normal!).term, faults };
  });
}

/** Writes out every instance of a class, and refuses a loop of wires. */
export function buildSystem(terms: Terms, type: Interactor): System {
  const byName = new Map<string, Signal>();
  const instances = instantiate(terms, type, byName);
  const root = instances[0]!;
  const slots = slotsOf(instances);
  const wires = connect(terms, slots, root, byName);
  const inputs = [...slots.keys()]
    .map((name) => byName.get(name)!)
    .filter(({ owner, role }) => owner === root && (role === 'input' || role === 'constant'));
  const invariants = instances.flatMap((instance) =>
    instance.type.invariants.map((clause) => placeClause(instance, clause)),
  );
  return {
    root,
    instances,
    leaves: leavesOf(terms, instances, wires),
    signals: [...byName.values()],
    wires,
    inputs,
    invariants,
  };
}

export function faultsOf({ leaves }: System): InstanceFault[] {
  return leaves.flatMap(({ faults }) => faults);
}

/** That each wire with a formula obeys it. */
export function wiringOf(terms: Terms, { wires }: System): Term[] {
  return wires.flatMap(({ signal, definition }) => (definition ? terms.iff(signal.term, definition) : []));
}
