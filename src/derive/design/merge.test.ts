import { beforeAll, describe, expect, it } from 'vitest';
import { startZ3 } from '../../analysis/smt/testing/startZ3';
import type { Z3 } from '../../analysis/smt/z3';
import { caveatsOf, outdatedWarning } from '../../model/caveats';
import { withEvents } from '../../model/edits/basics';
import { addCause } from '../../model/edits/causes';
import { isOr } from '../../model/edits/conflictSides';
import { goalsOf } from '../../model/graph';
import { createModel, eventNamed, isFault } from '../../model/model';
import { and, basic, or } from '../../model/testing/build';
import type { Model, TreeEvent } from '../../model/types';
import { studyDesign } from './derive';
import { withDerivedTrees } from './merge';
import { changed, ESFAS, sample } from './testing/samples';

let z3: Z3;
beforeAll(async () => {
  z3 = await startZ3();
});

const withSource = (model: Model, source: string): Model => ({
  ...model,
  design: { source, derived: model.design?.derived ?? [] },
});

function derive(model: Model, source = ESFAS, analysis = 'no_injection') {
  const { outcomes, findings } = studyDesign(z3, source, { analysis });
  const trees = outcomes.filter((outcome) => 'events' in outcome);
  return withDerivedTrees(withSource(model, source), source, trees, findings);
}

const amend = (model: Model, name: string, change: object) =>
  withEvents(model, [{ ...eventNamed(model, name), ...change } as TreeEvent]);
const annotate = (model: Model, name: string, text: string) =>
  amend(model, name, { note: `${eventNamed(model, name).note} ${text}` });

const probability = { model: 'fixed', value: 0.02 };
const VOTE = 'no_injection_train_A_logic_vote_inputs';
const UNPRESSED = changed(ESFAS, ['setpoint) & manual_A & manual_B', 'setpoint) & !manual_A & !manual_B']);

describe('deriving again', () => {
  it('keeps measures, latent tags and the further causes of a fault or a gate', () => {
    const first = derive(createModel());
    const [fault, cause] = [...first.events.values()].filter(isFault).map(({ name }) => name) as [
      string,
      string,
    ];
    const measures = [{ name: 'vote', fails: VOTE, when: cause, demands: '' }];
    const model = addCause({ ...amend(first, fault, { latent: true }), measures }, fault, cause);
    const again = derive(model);
    expect([again.events, again.measures]).toEqual([model.events, measures]);
    const { name } = [...first.events.values()].findLast(isOr)!;
    const withGate = addCause(withEvents(first, [basic('flood')]), name, 'flood');
    expect(derive(withGate).events).toEqual(withGate.events);
  });

  it('changes nothing if the design has not changed', () => {
    const model = annotate(derive(createModel()), VOTE, 'Seen.');
    const again = derive(model);
    expect(derive(again)).toEqual(again);
    expect([...again.events.keys()]).toEqual([...model.events.keys()]);
  });

  it('keeps probabilities and notes, and renews predicates and the labels of changed gates', () => {
    let model = amend(derive(createModel()), 'chann_1_critical', {
      probability,
      label: 'PT-101',
      note: 'From the vendor.',
    });
    model = derive(annotate(model, VOTE, 'See drawing 7.'), changed(ESFAS, ['>= 2', '>= 3'], ['< 2', '< 3']));
    expect(model.events.get('chann_1_critical')).toMatchObject({
      probability,
      label: 'PT-101',
      note: expect.stringMatching(/^Failure predicate.*\n\nFrom the vendor.$/),
    });
    expect(model.events.get(VOTE)).toMatchObject({
      k: 2,
      label: expect.stringContaining('2 of 4'),
      note: expect.stringMatching(/^[^\n]*>= 2`\n\nSee drawing 7.$/),
    });
  });

  it('keeps words typed right after the reason for a fall-back', () => {
    const source = sample('cancelling.interactors');
    const first = derive(createModel(), source, 'nuisance');
    const again = derive(annotate(first, 'nuisance', 'Agreed.'), source, 'nuisance');
    expect(eventNamed(again, 'nuisance').note).toBe(`${eventNamed(first, 'nuisance').note}\n\nAgreed.`);
  });

  it('removes what has dropped out, but loses no data', () => {
    let model = amend(derive(createModel()), 'train_A_switch_critical', { probability });
    model = derive(annotate(model, 'no_injection_train_A_vote_inputs', 'Diverse paths.'), UNPRESSED);
    expect(goalsOf(model)).toEqual(['no_injection']);
    expect(model.events.has('train_B_switch_critical')).toBe(false);
    expect(model.events.get('train_A_switch_critical')).toMatchObject({ probability });
    expect(derive(model, UNPRESSED).events.get('no_injection')!.note).toContain('Diverse paths.');
  });

  it("leaves other goals whole, and steps aside for people's own names", () => {
    const own = [or('no_injection', 'mine'), and(VOTE, 'mine'), basic('mine')];
    const model = derive(derive(derive(createModel({ events: own })), ESFAS, 'weak_demand'), UNPRESSED);
    for (const event of own) expect(model.events.get(event.name)).toEqual(event);
    expect(goalsOf(model).toSorted()).toEqual(['no_injection', 'no_injection_2', VOTE, 'weak_demand']);
    expect(() => derive(createModel({ events: [or('chann_1_critical')] }))).toThrow('not a basic event');
  });

  it('keeps the warnings of a design with its tree, until a mended design is derived', () => {
    const flawed = derive(
      createModel(),
      changed(ESFAS, ['sum.manual := switch.signal', 'sum.manual := FALSE']),
    );
    expect(caveatsOf(flawed)).toContainEqual(expect.stringContaining('From the design: Design error: Train'));
    expect(caveatsOf(derive(flawed))).toEqual([]);
  });

  it('tells which trees are older than the design', () => {
    const model = derive(derive(createModel()), ESFAS, 'weak_demand');
    expect(outdatedWarning(model)).toBeUndefined();
    expect(outdatedWarning(withSource(model, UNPRESSED))).toContain('are older than their design');
    expect(outdatedWarning(derive(model, UNPRESSED))).toMatch(/^The tree "Weak demand/);
    expect(outdatedWarning(derive(model, UNPRESSED), ['no_injection'])).toBeUndefined();
  });
});
