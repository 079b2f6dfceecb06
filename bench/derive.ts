import { startZ3 } from '../src/analysis/smt/testing/startZ3';
import { studyDesign } from '../src/derive/design/derive';
import { chain, comparedPairs, divisions, wideVote } from '../src/derive/design/testing/families';
import { ESFAS } from '../src/derive/design/testing/samples';
import { figure, timed, type Suite } from './measure';

const DESIGNS: readonly { title: string; source: string; limit?: number; fallsBack?: boolean }[] = [
  { title: 'ESFAS, three analyses', source: ESFAS, limit: 1 },
  { title: '200 instances: 20 divisions, 10 of which must act', source: divisions(20), limit: 10 },
  { title: '200 instances: a 100-of-199 vote', source: wideVote(199, 100), limit: 10 },
  { title: '200 instances: relays in series', source: chain(200), limit: 10 },
  {
    title: '200 instances: 50 compared pairs, 25 of which must disagree',
    source: comparedPairs(50, 25, false),
    limit: 10,
  },
  {
    title: '200 instances whose deviations cancel (200 critical sets)',
    source: comparedPairs(50, 1, true),
    limit: 10,
    fallsBack: true,
  },
  { title: '600 instances: 60 divisions', source: divisions(60) },
];

/** Each figure covers reading, the checks of the specification, the derivation and its proof. */
export const run: Suite = async () => {
  const z3 = await startZ3();
  studyDesign(z3, chain(2));
  for (const { title, source, limit, fallsBack = false } of DESIGNS) {
    const { value, seconds } = await timed(() => studyDesign(z3, source));
    for (const outcome of value.outcomes) {
      if ('error' in outcome) throw new Error(outcome.error.message);
      if ((outcome.fallback !== undefined) !== fallsBack)
        throw new Error(`${title}: the tree is not of the expected kind.`);
    }
    figure(title, seconds, 's', limit);
  }
};
