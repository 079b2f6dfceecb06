import { parentsOf } from './graph';
import { memoize, memoizeRecent } from './memo';
import { captionOf, isFault, isLatent, uniqueName } from './model';
import { probabilityAt } from './probability';
import type { CommonCauseGroup, Fault, Model, TreeEvent } from './types';
import { counted } from './words';

/** All but beta factor groups have an event for every subset: 4,095 at this size. */
export const MAX_GROUP_SIZE = 12;

/** How far rounded phi factors may be from adding up to 1. SCRAM allows the same. */
const PHI_TOLERANCE = 1e-4;

const membership = memoize(
  (groups: Model['commonCauses']) =>
    new Map([...groups.values()].flatMap((group) => group.members.map((name) => [name, group] as const))),
);

export function groupOf(model: Model, fault: string): CommonCauseGroup | undefined {
  return membership(model.commonCauses).get(fault);
}

export function factorCount({ model, members }: Pick<CommonCauseGroup, 'model' | 'members'>): number {
  if (model === 'beta-factor') return 1;
  return model === 'mgl' ? members.length - 1 : members.length;
}

/** Why the group cannot be expanded yet, if it cannot. */
export function groupProblem(group: CommonCauseGroup): string | undefined {
  const size = group.members.length;
  if (size < 2) return 'needs at least two members';
  if (group.model !== 'beta-factor' && size > MAX_GROUP_SIZE) {
    return `has ${size} members, but its model allows ${MAX_GROUP_SIZE}`;
  }
  if (group.factors.length !== factorCount(group)) {
    return `needs ${counted(factorCount(group), 'factor')}, but has ${group.factors.length}`;
  }
  if (group.model === 'alpha-factor' && group.factors.every((factor) => factor === 0))
    return 'needs a factor above 0';
  const sum = group.factors.reduce((total, factor) => total + factor, 0);
  if (group.model === 'phi-factor' && Math.abs(sum - 1) > PHI_TOLERANCE)
    return `needs factors that add up to 1, not to ${Number(sum.toPrecision(6))}`;
  return undefined;
}

function binomial(n: number, k: number): number {
  let ways = 1;
  for (let i = 1; i <= k; i++) ways = (ways * (n - k + i)) / i;
  return ways;
}

/** The share of a member's probability that falls to one subset of `size` members (NUREG/CR-5485). */
function share({ model, members, factors }: CommonCauseGroup, size: number): number {
  if (model === 'beta-factor') return size === 1 ? 1 - factors[0]! : factors[0]!;
  // Open-PSA gives the whole factor to each subset, and does not divide it among them.
  if (model === 'phi-factor') return factors[size - 1]!;
  const subsets = binomial(members.length - 1, size - 1);
  if (model === 'mgl') {
    const reached = factors.slice(0, size - 1).reduce((product, factor) => product * factor, 1);
    return (reached * (1 - (factors[size - 1] ?? 0))) / subsets;
  }
  const weight = factors.reduce((sum, factor, level) => sum + (level + 1) * factor, 0);
  return (size * factors[size - 1]!) / weight / subsets;
}

/** The sum over one member's causes. It is the group's probability, except with phi factors. */
export function memberProbability(group: CommonCauseGroup, missionTime: number): number | undefined {
  const { model, members, factors, probability } = group;
  const given = probability && probabilityAt(probability, missionTime);
  if (given === undefined || model !== 'phi-factor' || groupProblem(group)) return given;
  const shares = factors.reduce(
    (sum, factor, others) => sum + binomial(members.length - 1, others) * factor,
    0,
  );
  return Math.min(1, given * shares);
}

/** A fault's probability at the mission time: that of its group, if it is in one. */
export function ownProbability(model: Model, event: TreeEvent): number | undefined {
  if (!isFault(event)) return undefined;
  const group = groupOf(model, event.name);
  if (group) return memberProbability(group, model.missionTime);
  return event.probability && probabilityAt(event.probability, model.missionTime);
}

function subsetsOf({ model, members }: CommonCauseGroup): (readonly string[])[] {
  if (model === 'beta-factor') return [...members.map((member) => [member]), members];
  return Array.from({ length: 2 ** members.length - 1 }, (_, i) =>
    members.filter((_, bit) => (i + 1) & (1 << bit)),
  ).sort((a, b) => a.length - b.length);
}

function expand(model: Model): Model {
  if (model.commonCauses.size === 0) return model;
  const events = new Map(model.events);
  for (const group of model.commonCauses.values()) {
    if (groupProblem(group)) continue;
    const total = group.probability && probabilityAt(group.probability, model.missionTime);
    const causes = new Map<string, string[]>(group.members.map((member) => [member, []]));
    for (const subset of subsetsOf(group)) {
      const who = subset.map((member) => captionOf(model, member)).join(', ');
      const cause: Fault = {
        kind: 'basic',
        name: uniqueName(`${group.name}[${subset.join(',')}]`, events),
        label: subset.length === 1 ? `${who} (alone)` : `Common cause: ${who}`,
        ...(subset.every((member) => isLatent(model.events.get(member))) && { latent: true }),
        ...(total !== undefined && {
          probability: { model: 'fixed', value: total * share(group, subset.length) },
        }),
      };
      events.set(cause.name, cause);
      for (const member of subset) causes.get(member)?.push(cause.name);
    }
    for (const [name, inputs] of causes) {
      events.set(name, { kind: 'gate', type: 'or', name, label: model.events.get(name)?.label, inputs });
    }
  }
  return { ...model, events, commonCauses: new Map() };
}

/**
 * The model that the engines solve. Each member of a group becomes an OR gate, under its own name,
 * over one fault for each subset that it is in, such as `pumps[a,b]`, valued at the model's mission
 * time. Take goals from the original: a loose member is a gate here. Unfinished groups are left
 * out, and block their members' goals (see `problems.ts`).
 */
export const expandCommonCauses = memoizeRecent(expand);

/** The events of the user's model that a fault of the expanded one stands for: itself, or a common cause's members. */
export function drawnAs(model: Model, fault: string): readonly string[] {
  return model.events.has(fault) ? [fault] : parentsOf(expandCommonCauses(model), fault);
}
