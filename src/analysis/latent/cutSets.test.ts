import fc from 'fast-check';
import { expect, test } from 'vitest';
import { setLatent } from '../../model/edits/latent';
import { goalsOf } from '../../model/graph';
import { blockersOf } from '../../model/problems';
import { arbitraryModel } from '../../model/testing/arbitrary';
import { solveGoal } from '../bdd';
import { trains } from '../numbers/testing/models';
import { countInFamily, countInList, taggedIn } from './cutSets';

test('the diagram counts the latent sets and their faults as a listing does', () => {
  fc.assert(
    fc.property(arbitraryModel(), fc.infiniteStream(fc.boolean()), (plain, coins) => {
      const names = [...plain.events.keys()].filter(() => coins.next().value);
      const model = setLatent(plain, names, true);
      for (const top of goalsOf(model).filter((goal) => blockersOf(model, goal).length === 0)) {
        const [tagged, family] = [taggedIn({ model, top }), solveGoal(model, top).cutSets()];
        expect(countInFamily(tagged, family)).toEqual(countInList(tagged, [...family.stream()]));
      }
    }),
  );
});

test('more latent sets than could be listed are counted exactly, and a single fault is in none', () => {
  const plain = trains(20, 10);
  const names = [...plain.events.keys()].filter((name) => !name.startsWith('t0_'));
  const model = setLatent(plain, names, true);
  const { count, faults } = countInFamily(taggedIn({ model, top: 'top' }), solveGoal(model, 'top').cutSets());
  expect(count).toBe(10n ** 20n);
  expect(faults).toHaveLength(190);
  expect(faults[0]).toEqual({ event: 't1_0', sets: 10n ** 19n });
});
