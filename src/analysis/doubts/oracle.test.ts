// Each kind of doubt, held to its definition by brute force: none is missed, and none is noise.
import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { expandCommonCauses } from '../../model/commonCause';
import { byName, inputsOf, isFault } from '../../model/model';
import { arbitraryModel } from '../../model/testing/arbitrary';
import { and, house, or } from '../../model/testing/build';
import { oracle, subsets } from '../../model/testing/oracle';
import { DOUBT_KINDS, type DoubtKind, type Model, type TreeEvent } from '../../model/types';
import { unchecked } from '../check/results';
import { startZ3 } from '../smt/testing/startZ3';
import type { Z3 } from '../smt/z3';
import { explainDoubt } from './explain';
import { findDoubts } from './search';
import type { Doubt } from './types';
import { doubtText } from './wording';

let z3: Z3;
beforeAll(async () => {
  z3 = await startZ3();
});

/** Each list spells one label in several ways. */
const LABELS = [['Pump fails', 'pump-fails', 'PUMP  FAILS.'], ['Valve 1-12', 'valve 1.12'], ['Valve 11-2']];

const replaced = (model: Model, ...events: TreeEvent[]): Model => ({
  ...model,
  events: byName([...model.events.values(), ...events]),
});

const trait = fc.record({
  label: fc.option(fc.constantFrom(...LABELS.flat()), { nil: undefined, freq: 3 }),
  undeveloped: fc.boolean(),
  latent: fc.constantFrom(true, false, false, false, false),
  certain: fc.constantFrom(true, false, false, false),
  marked: fc.constantFrom(true, false, false, false),
});

/** Random trees are seldom safe, so AND gates go over some pairs of their events. */
const models = fc
  .record({
    plain: arbitraryModel({ maxFaults: 5, maxGates: 5 }),
    traits: fc.noBias(fc.array(trait, { minLength: 20, maxLength: 20 })),
    guards: fc.noBias(fc.array(fc.tuple(fc.nat(99), fc.nat(99), fc.nat(99)), { minLength: 1, maxLength: 3 })),
    grouped: fc.constantFrom(true, false, false),
  })
  .map(({ plain, traits, guards, grouped }): Model => {
    const events = [...plain.events.values(), house('mode', traits[0]!.certain)].map(
      (event, i): TreeEvent => {
        const { label, undeveloped, latent, certain, marked } = traits[i]!;
        if (event.kind === 'gate') return { ...event, goal: marked };
        if (!isFault(event)) return event;
        const probability = { model: 'fixed', value: certain ? 1 : 0.1 } as const;
        return { ...event, kind: undeveloped ? 'undeveloped' : 'basic', label, probability, latent };
      },
    );
    const nth = (n: number) => events[n % events.length]!.name;
    const tops = guards.flatMap(([a, b, c], i) => [
      and(`top${i}`, `either${i}`, nth(a)),
      or(`either${i}`, ...new Set([nth(b), nth(c)])),
    ]);
    const group = { name: 'shared', model: 'beta-factor', members: ['e0', 'e1'], factors: [0.1] } as const;
    return {
      ...plain,
      events: byName([...tops, ...events]),
      commonCauses: byName(grouped ? [{ ...group, probability: { model: 'fixed', value: 0.1 } }] : []),
    };
  });

const verdict = (expanded: Model, top: string) => oracle(expanded, top).latent().verdict;
const breaks = (expanded: Model, top: string) => !['safe', 'inconsistent'].includes(verdict(expanded, top));

/** By kind, the lists of events that the doubts about one safe goal must name. */
function expectedOf(model: Model, top: string): Partial<Record<DoubtKind, string[][]>> {
  const expanded = expandCommonCauses(model);
  const events = [...model.events.values()];
  const faults = events.filter(isFault);
  const under = faults.filter(({ name }) => oracle(model, top).faults.includes(name));
  const merged = (a: string, b: string) =>
    replaced(
      expanded,
      ...[a, b].flatMap((name) => [
        { ...expanded.events.get(name)!, name: `own ${name}` },
        or(name, `own ${a}`, `own ${b}`),
      ]),
    );
  // A latent fault that has no bearing on the goal does not make its namesakes latent.
  const group = model.commonCauses.get('shared')?.members ?? [];
  const tied = under.some(({ name }) => group.includes(name)) ? group : [];
  const suspects = faults.filter((it) => !it.latent || under.includes(it) || tied.includes(it.name));
  const alike = LABELS.map((spellings) => {
    const names = suspects.filter(({ label }) => spellings.includes(label!)).map(({ name }) => name);
    const pairs = subsets(names).filter(
      (pair) => pair.length === 2 && breaks(merged(pair[0]!, pair[1]!), top),
    );
    return [...new Set(pairs.flat())];
  });
  const certain = under
    .filter(({ name, probability }) => {
      const grouped = model.commonCauses.get('shared')?.members.includes(name);
      return !grouped && probability?.model === 'fixed' && probability.value === 1;
    })
    .map(({ name }) => name);
  const undeveloped = oracle(model, top)
    .cutSets()
    .filter((set) => set.every((name) => model.events.get(name)!.kind === 'undeveloped'));
  return {
    'same-fault': alike,
    house: events.flatMap((event) =>
      event.kind === 'house' && breaks(replaced(expanded, house(event.name, !event.state)), top)
        ? [[event.name]]
        : [],
    ),
    certain: [breaks(replaced(expanded, ...certain.map((name) => house(name, true))), top) ? certain : []],
    undeveloped: [[...new Set(undeveloped.flat())]],
    unreachable: oracle(model, top).critical().length === 0 ? [[top]] : [],
  };
}

function expectedOfWhole(model: Model): Partial<Record<DoubtKind, string[][]>> {
  const events = [...model.events.values()];
  const roots = events.filter(({ name }) => !events.some((other) => inputsOf(other).includes(name)));
  const tagged = [
    ...[...model.dependencies.values()].map(({ independent }) => independent),
    ...events.map((event) => event.kind === 'dependent' && event.covered),
  ];
  return {
    'not-checked': roots.flatMap((it) =>
      it.kind === 'gate' && !it.goal && tagged.includes(it.name) ? [[it.name]] : [],
    ),
    loose: [roots.filter(isFault).map(({ name }) => name)],
    'loose-conflict': [roots.filter(({ kind }) => kind === 'dependent').map(({ name }) => name)],
  };
}

const sorted = (lists: readonly (readonly string[])[]) =>
  lists
    .filter(({ length }) => length > 0)
    .map((list) => list.toSorted().join())
    .sort();

function expectWitnessHolds(model: Model, doubt: Doubt): void {
  if (!doubt.witness) return;
  const { top, failed } = doubt.witness;
  const switched = doubt.events.flatMap((name) => {
    const event = model.events.get(name)!;
    return doubt.kind === 'house' && event.kind === 'house' ? house(name, !event.state) : [];
  });
  const critical = oracle(replaced(model, ...switched), top).critical();
  expect(critical).toContainEqual(failed.toSorted());
  expect(explainDoubt(model, doubt)!.lit).toContain(top);
}

test('the doubts about a safe goal are exactly those of the definitions', () => {
  const seen = new Map<string, number>();
  const property = fc.property(models, (model) => {
    const tops = [...model.events.keys()].filter((name) => /^(top|g0)/.test(name));
    for (const top of tops.filter((it) => verdict(expandCommonCauses(model), it) === 'safe')) {
      const { doubts, complete } = findDoubts(z3, model, [{ ...unchecked(top), verdict: 'safe' }]);
      expect(complete).toBe(true);
      for (const [kind, lists] of Object.entries({ ...expectedOf(model, top), ...expectedOfWhole(model) })) {
        const found = doubts.filter((doubt) => doubt.kind === kind);
        const named = found.map(({ events }) => (kind === 'unreachable' ? events.slice(0, 1) : events));
        expect([kind, sorted(named)]).toEqual([kind, sorted(lists)]);
        const outcome = `${kind} ${found.length > 0}`;
        seen.set(outcome, (seen.get(outcome) ?? 0) + 1);
      }
      for (const doubt of doubts) {
        expectWitnessHolds(model, doubt);
        expect(doubtText(model, doubt)).toMatch(/\?$/);
        if (doubt.kind !== 'not-checked') expect(doubt.goals).toEqual([top]);
        if (doubt.kind === 'unreachable')
          for (const blocker of doubt.events.filter((name) => model.dependencies.size === 0 || name === top))
            expect(oracle(model, blocker).critical()).toEqual([]);
      }
    }
  });
  fc.assert(property, { numRuns: Number(process.env.RUNS ?? 300) });
  const outcomes = DOUBT_KINDS.filter((kind) => kind !== 'import').flatMap((kind) => [
    `${kind} true`,
    `${kind} false`,
  ]);
  expect(outcomes.filter((outcome) => (seen.get(outcome) ?? 0) < 5)).toEqual([]);
});
