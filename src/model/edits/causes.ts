// Makes one event a cause of another wherever that is used, so that a fault and its consequence count as one fault.
import { InputError } from '../errors';
import { ancestorsOf, goalsOf, parentsOf, taggedIn } from '../graph';
import { byName, caption, captionOf, eventNamed, inputsOf, isMarkedGoal } from '../model';
import { namedTreesOf } from '../trees';
import type { Model } from '../types';
import { freshName } from './basics';
import { isAnyCause, isOr, wrapperLabel, wrapperOf } from './conflictSides';
import { markGoal } from './events';
import { redirectRoles } from './rename';
import { connect, wrapEverywhere } from './structure';

/** Whether more than its gates rely on the event. */
function hasRole(model: Model, name: string): boolean {
  return taggedIn(model).has(name) || namedTreesOf(model).has(name) || isMarkedGoal(model.events.get(name));
}

/** Deriving the tree again renews the inputs of its gates, which would drop a cause among them. */
function isDerived(model: Model, name: string): boolean {
  const goals = model.design?.derived.map(({ goal }) => goal) ?? [];
  return goals.length > 0 && ancestorsOf(model, [name]).some((gate) => goals.includes(gate));
}

/** The OR gate that stands for the event in all of its uses already, and so takes its causes. */
export function causesGateOf(model: Model, name: string): string | undefined {
  const event = model.events.get(name);
  if (isOr(event) && (isAnyCause(event) || !isDerived(model, name))) return name;
  return hasRole(model, name) ? undefined : wrapperOf(model, name);
}

/** Why the event can be given no cause at all, if it cannot. */
export function refusalOfEffect(model: Model, name: string): string | undefined {
  const { kind } = eventNamed(model, name);
  if (kind === 'dependent')
    return `"${captionOf(model, name)}" is a dependent event, which only its conflict causes. Give the cause to the gate above it.`;
  if (kind !== 'gate' && parentsOf(model, name).length === 0 && !hasRole(model, name))
    return `"${captionOf(model, name)}" is not used anywhere, so a cause of it would change nothing. Connect it first.`;
  return undefined;
}

/** Why `cause` cannot be made a cause of the event, if it cannot. */
export function refusalOfCause(model: Model, name: string, cause: string): string | undefined {
  const [effect, other] = [name, cause].map((it) => `"${captionOf(model, it)}"`);
  if (name === cause) return `${effect} cannot be its own cause.`;
  if (ancestorsOf(model, [name]).includes(cause))
    return `${effect} is under ${other}, so it is one of its causes. The other way round would make a cycle.`;
  const gate = causesGateOf(model, name);
  if (gate !== undefined && inputsOf(model.events.get(gate)).includes(cause))
    return `${other} is a cause of ${effect} already.`;
  return refusalOfEffect(model, name);
}

/** Gives the model, and the OR gate that has taken the event's place in every gate and every tag. */
export function withCausesGate(model: Model, name: string): [Model, string] {
  const event = eventNamed(model, name);
  const wrapper = freshName(model, 'gate');
  let next = wrapEverywhere(model, name, wrapper, wrapperLabel(caption(event)));
  next = redirectRoles(next, name, wrapper);
  if (isMarkedGoal(event)) next = markGoal(markGoal(next, name, false), wrapper, true);
  // Goals are drawn and listed in the order of the events.
  const order = [...model.events.keys()].flatMap((it) => (it === name ? [wrapper, it] : it));
  return [{ ...next, events: byName(order.map((it) => eventNamed(next, it))) }, wrapper];
}

/**
 * A drawn OR gate takes the cause as an input. Any other event gives its place, in every gate and every tag, to an OR
 * gate of itself and the cause. A cause that was a goal stays one.
 */
export function addCause(model: Model, name: string, cause: string): Model {
  const refusal = refusalOfCause(model, name, cause);
  if (refusal) throw new InputError(refusal);
  const existing = causesGateOf(model, name);
  const [wrapped, gate] = existing === undefined ? withCausesGate(model, name) : [model, existing];
  const next = connect(wrapped, gate, cause);
  return goalsOf(model).includes(cause) ? markGoal(next, cause, true) : next;
}
