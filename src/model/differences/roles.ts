// What each event is, and the dependencies, groups and goals that it takes part in.
import { sameList } from '../changes';
import { groupOf } from '../commonCause';
import { fieldsOfKind, fieldTitle, valueOf } from '../fields';
import { dependentsOf, goalsOf, parentsOf } from '../graph';
import { isFault, isLatent, isMarkedGoal } from '../model';
import type { Model, Named, TreeEvent } from '../types';
import { spellList, typeTitle } from '../words';
import { eventText, quoted, type ModelDifference } from './difference';

function typeText(event: TreeEvent): string {
  return typeTitle(event).replace(/^[A-Z](?=[a-z])/, (initial) => initial.toLowerCase());
}

function roleChange(after: Model, was: TreeEvent, is: TreeEvent): Omit<ModelDifference, 'about'> | undefined {
  if (was.kind === 'house' && is.kind === 'house')
    return was.state === is.state
      ? undefined
      : { text: `Switched ${quoted(after.events, is)} to ${is.state}.` };
  if (was.kind === 'dependent' && is.kind === 'dependent') {
    if (was.dependency !== is.dependency)
      return { text: `Moved ${quoted(after.events, is)} to another dependency.` };
    if (was.covered === is.covered) return undefined;
    return {
      text: `Set the covered event of ${quoted(after.events, is)} to ${eventText(after, is.covered)}.`,
    };
  }
  if (
    was.kind === 'gate' && is.kind === 'gate' ? was.type === is.type && was.k === is.k : was.kind === is.kind
  )
    return undefined;
  const dropped = fieldsOfKind(was.kind)
    .filter(
      (it) =>
        it.class !== 'logic' &&
        valueOf(was, it) !== undefined &&
        !fieldsOfKind(is.kind).some(({ key }) => key === it.key),
    )
    .map(fieldTitle);
  if (isLatent(was) && !isFault(is)) dropped.push('latent tag');
  const developed = isFault(was) && is.kind === 'gate' && is.type === 'or' && is.inputs.length > 0;
  return {
    text: `Changed ${quoted(after.events, is)} from ${typeText(was)} to ${typeText(is)}${dropped.length > 0 ? `, and dropped its ${spellList(dropped)}` : ''}.`,
    plain: developed && dropped.length === 0 && parentsOf(after, is.name).length < 2,
  };
}

export function eventDifferences(before: Model, after: Model): ModelDifference[] {
  const found: ModelDifference[] = [];
  for (const is of after.events.values()) {
    const was = before.events.get(is.name);
    const change = was && was !== is && roleChange(after, was, is);
    if (change) found.push({ ...change, about: [is.name] });
    if (isFault(was) && isFault(is) && isLatent(was) !== isLatent(is)) {
      const it = quoted(after.events, is);
      // A common cause is latent only if all of its members are.
      const about = groupOf(after, is.name)?.members ?? [is.name];
      found.push({ text: is.latent ? `Tagged ${it} as latent.` : `${it} is no longer latent.`, about });
    }
  }
  return found;
}

function pairs<T extends Named>(
  before: ReadonlyMap<string, T>,
  after: ReadonlyMap<string, T>,
): { item: T; was?: T; is?: T }[] {
  return [...new Map([...before, ...after]).values()].map((item) => ({
    item,
    was: before.get(item.name),
    is: after.get(item.name),
  }));
}

export function dependencyDifferences(before: Model, after: Model): ModelDifference[] {
  return pairs(before.dependencies, after.dependencies).flatMap(({ item, was, is }) => {
    if (was && is && was.independent === is.independent) return [];
    const about = [before, after].flatMap((model) => dependentsOf(model, item.name)).map(({ name }) => name);
    const text =
      was && is
        ? `Set the independent event of ${quoted(after.dependencies, item)} to ${eventText(after, is.independent)}.`
        : `${is ? 'Added' : 'Deleted'} the dependency ${quoted((is ? after : before).dependencies, item)}.`;
    return [{ text, about }];
  });
}

export function groupDifferences(before: Model, after: Model): ModelDifference[] {
  return pairs(before.commonCauses, after.commonCauses).flatMap(({ item, was, is }) => {
    const about = [...(was?.members ?? []), ...(is?.members ?? [])];
    const group = `the common cause group ${quoted((is ? after : before).commonCauses, item)}`;
    if (!was || !is) return [{ text: `${is ? 'Added' : 'Deleted'} ${group}.`, about }];
    if (!sameList(was.members, is.members)) return [{ text: `Changed the members of ${group}.`, about }];
    if (was.model === is.model && sameList(was.factors, is.factors)) return [];
    return [{ text: `Changed the factors of ${group}.`, about, plain: true }];
  });
}

/** Only of gates that are in both models, since adding or deleting a goal is told as that. */
export function goalDifferences(before: Model, after: Model): ModelDifference[] {
  const only = (model: Model, other: Model, what: string): ModelDifference[] => {
    const goals = new Set(goalsOf(other));
    return goalsOf(model)
      .filter((name) => !goals.has(name) && other.events.get(name)?.kind === 'gate')
      .map((name) => ({ text: `${eventText(after, name)} is ${what}.`, about: [name] }));
  };
  const changed = [
    ...only(before, after, 'no longer a goal'),
    ...only(after, before, 'now a goal of its own'),
  ];
  const remarked = goalsOf(after)
    .filter(
      (name) =>
        before.events.has(name) &&
        isMarkedGoal(before.events.get(name)) !== isMarkedGoal(after.events.get(name)),
    )
    .filter((name) => !changed.some(({ about }) => about.includes(name)))
    .map((name) => ({
      text: `${isMarkedGoal(after.events.get(name)) ? 'Marked' : 'Unmarked'} ${eventText(after, name)} as a goal.`,
      about: [name],
      plain: true,
    }));
  return [...changed, ...remarked].map((difference) => ({ ...difference, ofGoals: true }));
}
