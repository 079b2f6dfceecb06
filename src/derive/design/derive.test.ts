import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { startZ3 } from '../../analysis/smt/testing/startZ3';
import type { Z3 } from '../../analysis/smt/z3';
import { createModel } from '../../model/model';
import { findDefect } from '../../model/soundness';
import { oracle, sortedSets } from '../../model/testing/oracle';
import type { Gate } from '../../model/types';
import { studyDesign, type DerivedTree } from './derive';
import { arbitraryDesign } from './testing/arbitrary';
import { chain, comparedPairs, divisions, wideVote } from './testing/families';
import { changed, ESFAS, RELAY, sample } from './testing/samples';
import { spellArrow } from './views/impact';
import { spellFinding } from './words';

let z3: Z3;
beforeAll(async () => {
  z3 = await startZ3();
});

function derive(source: string, analysis?: string): DerivedTree {
  const outcome = studyDesign(z3, source, { analysis }).outcomes[0]!;
  if ('error' in outcome) throw new Error(`line ${outcome.error.at.line}: ${outcome.error.message}`);
  return outcome;
}

function cutSets({ analysis, events }: DerivedTree) {
  const model = createModel({ events });
  expect(findDefect(model)).toBeUndefined();
  return oracle(model, analysis).cutSets();
}

const gates = ({ events }: DerivedTree) => events.filter((event): event is Gate => event.kind === 'gate');
const messages = ({ findings }: Pick<DerivedTree, 'findings'>) => findings.map(spellFinding);

describe('derived trees', () => {
  it.each(['esfas', 'cancelling'])('have the known cut sets of %s', (name) => {
    const { goals } = JSON.parse(sample(`${name}.expected.json`)) as {
      goals: { top: string; cutSets: string[][] }[];
    };
    for (const goal of goals)
      expect(cutSets(derive(sample(`${name}.interactors`), goal.top))).toEqual(sortedSets(goal.cutSets));
  });

  it('agree with brute-force simulation on random designs', () => {
    const seen = { structured: 0, fallback: 0, never: 0, always: 0 };
    fc.assert(
      fc.property(arbitraryDesign, ({ source, minimalCriticalSets }) => {
        const tree = derive(source);
        const expected = minimalCriticalSets();
        expect(cutSets(tree), source).toEqual(expected);
        expect(tree.fallback ?? 'Gate by gate', source).toContain('Gate by gate');
        seen[
          expected.length === 0
            ? 'never'
            : expected[0]!.length === 0
              ? 'always'
              : tree.fallback
                ? 'fallback'
                : 'structured'
        ]++;
      }),
      { numRuns: 100 },
    );
    expect(Object.values(seen)).not.toContain(0);
  }, 120_000);

  it('say why they fall back to a gate for each critical set', () => {
    expect(derive(sample('cancelling.interactors')).fallback).toMatch(
      /sensor_low alone .* judge\.alarm then stays FALSE/,
    );
  });

  it.each([
    ['a wide vote', wideVote(60, 30)],
    ['divisions', divisions(6)],
    ['a chain', chain(100)],
    ['compared pairs', comparedPairs(20, 10, false)],
  ])('follow the structure of %s, whose cut sets are not listed', (_, source) => {
    const tree = derive(source);
    expect(tree.findings).toEqual([]);
    expect(tree.events.length).toBeLessThan(250);
  });

  it('find a vote however it is written', () => {
    const tree =
      derive(`${RELAY} interactor T composed_of a, b, c : Relay; structure a.i := TRUE; b.i := TRUE; c.i := TRUE;
      failure f : !(a.o & b.o | c.o & (a.o | b.o)); analysis x : T.f given TRUE;`);
    expect(gates(tree)).toMatchObject([{ type: 'atleast', k: 2, inputs: ['a_low', 'b_low', 'c_low'] }]);
  });

  it('count a part twice where a vote reads it twice', () => {
    const tree = derive(`${RELAY} interactor T composed_of r : Relay[3]; structure r.i := TRUE;
      failure f : count(!r.o, !r[1].o) >= 2; analysis x : T.f given TRUE;`);
    expect(cutSets(tree)).toEqual([['r_1_low'], ['r_2_low', 'r_3_low']]);
  });

  it('carry deviations through numeric wires and nested arrays of parts', () => {
    const tree = derive(`${RELAY}
      interactor Bank composed_of r : Relay[2]; input i : boolean[2]; output o : boolean[2]; structure r.i := i; o := r.o;
      interactor Gauge input flow : real; output ok : boolean; normal ok <-> flow > 2.5; failure dead : flow > 2.5 & !ok;
      interactor T composed_of bank : Bank[2]; gauge : Gauge;
        structure bank.i := TRUE; gauge.flow := 1.5 * count(bank[1].o) + count(bank[2].o) / 2;
        failure f : !gauge.ok;
      analysis x : T.f given TRUE;`);
    expect(cutSets(tree)).toEqual([['bank_1_r_1_low'], ['bank_1_r_2_low'], ['gauge_dead']]);
  });

  it.each([
    '-7 / n = -2 & -7 mod n = -1 & 7 / -n = -2 & -7 / 3 = -2 & 7.0 / 2 = 3.5',
    'n in {1, 3} & n in 0..1 union 3 & !(n in 4..5)',
    '[2, 4, 6][n] = 6 & case n < 3 : 0; n = 3 : 1e-1; esac = 0.1',
    'abs(1 - n) = 2 & abs(n - 3.5) = 0.5 & min(n, 4) = +3 & max(n, 4.5) / 2 = 2.25 & min(n, 4.5) / 2 = 1.5',
    'all(abs([1, 5] - n) = 2) & all(max([1, 5], n) = [3, 5]) & all(toint(n > [1, 5]) = [1, 0])',
    '(n > 2 ? 1 : 0) + count(n >= [1, 3, 5]) = 3',
  ])('work out %s as SMV does', (fact) => {
    const design = (failure: string) =>
      `interactor T input n : integer; normal TRUE; failure f : ${failure}; analysis x : T.f given n = 3;`;
    expect(cutSets(derive(design(fact)))).toEqual([[]]);
    expect(cutSets(derive(design(`!(${fact})`)))).toEqual([]);
  });
});

describe('ESFAS', () => {
  const impact = (tree: DerivedTree, stage: 'determine' | 'simplify' | 'compose') =>
    tree.impact[stage]!.arrows.map(spellArrow).join('; ');

  it("gives the paper's impact structure and tree", () => {
    const tree = derive(ESFAS);
    expect(impact(tree, 'determine')).toBe(
      'Channel → Train; Channel → Train_Logic; Train_Logic → Sum; Manual_Actuation → Sum; Sum ⇢ Train; Train ⇢ ESFAS_SI_Small',
    );
    expect(impact(tree, 'simplify')).toBe(
      'Channel → Train_Logic; Train_Logic → Sum; Manual_Actuation → Sum; Sum ⇢ ESFAS_SI_Small',
    );
    expect(impact(tree, 'compose')).toBe(
      'Channel –(3)→ Train_Logic; Train_Logic ⊗ Manual_Actuation → Sum; Sum ⇢(2) ESFAS_SI_Small',
    );
    expect(tree.events[0]).toMatchObject({
      type: 'and',
      inputs: ['no_injection_train_A_vote', 'no_injection_train_B_vote'],
    });
    expect(gates(tree).filter(({ k }) => k)).toMatchObject([
      { k: 3, label: 'No signal from at least 3 of 4 channels' },
    ]);
    expect(tree.events.every(({ label, note }) => label && note?.startsWith('Failure predicate'))).toBe(true);
    expect(impact(derive(ESFAS, 'spurious_injection'), 'compose')).toContain(
      'Train_Logic ⊕ Manual_Actuation → Sum',
    );
  });

  it('follows a 3-of-4 vote', () => {
    const tree = derive(changed(ESFAS, ['>= 2', '>= 3'], ['< 2', '< 3']));
    expect(impact(tree, 'compose')).toContain('Channel –(2)→ Train_Logic');
    expect(gates(tree).filter(({ k }) => k)).toMatchObject([{ k: 2 }]);
  });

  it('follows a third train', () => {
    const tree = derive(
      changed(
        ESFAS,
        ['train_A, train_B : Train', 'train_A, train_B, train_C : Train'],
        ['    esfas_A :=', 'train_C.voters := chann.signal; train_C.manual_act := manual_A; esfas_A :='],
        ['!esfas_A & !esfas_B;', '!esfas_A & !esfas_B & !train_C.vote;'],
      ),
    );
    expect(impact(tree, 'compose')).toContain('Sum ⇢(3) ESFAS_SI_Small');
    expect(gates(tree)[0]!.inputs).toHaveLength(3);
  });

  it('keeps an implied arrow only where the composition needs it', () => {
    const design = (
      failure: string,
    ) => `${RELAY} interactor Lamp input i : boolean; output o : boolean; normal o <-> i; failure out : i & !o;
      interactor T composed_of r : Relay; lamp : Lamp; output a, b : boolean;
        structure r.i := TRUE; lamp.i := r.o; a := r.o; b := lamp.o; failure f : ${failure}; analysis x : T.f given TRUE;`;
    expect(impact(derive(design('!b')), 'simplify')).toBe('Relay → Lamp; Lamp ⇢ T');
    expect(impact(derive(design('!a | !b')), 'simplify')).toContain('Relay ⇢ T');
  });
});

describe('given', () => {
  const given = (text: string) => () =>
    derive(changed(ESFAS, ['all(reading >= setpoint) & manual_A & manual_B', text]));

  it('must fix every wire', () => {
    expect(given('all(reading >= setpoint) & manual_A')).toThrow(
      /line 74: .*wire "train_B.manual_act".* about manual_B/,
    );
    expect(given('high_pressure & manual_A & manual_B')).toThrow(
      /wire "chann\[1\].signal".* about setpoint and reading\[1\]/,
    );
  });

  it('must be able to hold', () => {
    expect(given('manual_A & !manual_A')).toThrow('can never hold: manual_A & !manual_A');
    expect(given('setpoint < 0')).toThrow('cannot hold together with the invariant "setpoint > 0" (line 55)');
  });

  it('warns where it assumes a failure away, or where the failure is certain', () => {
    const design = (rest: string) =>
      `${RELAY} interactor T composed_of r : Relay; structure r.i := TRUE; ${rest}`;
    expect(messages(derive(design('invariant r.o; failure f : !r.o; analysis x : T.f given TRUE;')))).toEqual(
      [
        expect.stringContaining('can break "r.o"'),
        expect.stringContaining('No set of faults'),
        expect.stringContaining('r.o then stays TRUE'),
      ],
    );
    expect(messages(derive(design('failure f : r.o; analysis x : T.f given TRUE;')))).toEqual([
      expect.stringContaining('no fault at all'),
    ]);
  });
});

describe('the checks of the specification', () => {
  const check = (source: string) => messages(studyDesign(z3, source.replace(/analysis [^]*/, '')));

  it('pass a sound design', () => expect(check(ESFAS)).toEqual([]));

  it('show a design error', () => {
    const [message] = check(changed(ESFAS, ['sum.manual := switch.signal', 'sum.manual := FALSE']));
    expect(message).toMatch(
      /^Design error: Train can break .* voters = \[.*\]; manual_act = TRUE; demanded = TRUE; vote = FALSE/,
    );
  });

  it('show behaviour that no mode covers', () => {
    expect(check(changed(RELAY, ['failure high : !i & o;', '']))).toEqual([
      'Relay can behave in a way that is neither normal nor one of its failure modes. For example: i = FALSE; o = TRUE.',
    ]);
  });

  it('show a mode that overlaps normal', () => {
    expect(check(changed(RELAY, ['i & !o', '!o']))).toEqual([
      'The failure mode "low" of Relay overlaps its normal behaviour. For example: i = FALSE; o = FALSE.',
    ]);
  });

  it('show inputs for which nothing is normal, or an expression has no value', () => {
    expect(
      check('interactor A input i : boolean; output o : boolean; normal i & o; failure f : !i | !o;'),
    ).toEqual([expect.stringMatching(/no outputs of A are normal.* i = FALSE/)]);
    const dividing = (expression: string) =>
      check(`interactor A input n : integer; state s := ${expression}; normal TRUE;`);
    expect(dividing('4 / n')).toEqual([expect.stringMatching(/divide by zero.* n = 0/)]);
    expect(dividing('n = 0 ? 0 : 4 / n')).toEqual([]);
  });
});
