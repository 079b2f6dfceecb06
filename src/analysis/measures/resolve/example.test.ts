// What docs/lung-assist.md says of the example.
import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { readFaultline } from '../../../formats/faultline/read';
import { changeMeasure } from '../../../model/edits/measures';
import { setLatent } from '../../../model/edits/latent';
import { goalsOf } from '../../../model/graph';
import { conflictsOf } from '../../../model/measures/found';
import { problemsOf } from '../../../model/problems';
import type { Model } from '../../../model/types';
import { checkGoal } from '../../check/check';
import { faultSetOf } from '../../check/results';
import { startZ3 } from '../../smt/testing/startZ3';
import type { Z3 } from '../../smt/z3';
import { solved } from '../conflicts';
import { resolve } from './resolve';
import { withPriorities } from './types';
import { headline, pairText, priorityText, remainderText, resolveCaveats } from './wording';

const page = readFileSync('docs/lung-assist.md', 'utf8');
let z3: Z3;
let model: Model;
beforeAll(async () => {
  z3 = await startZ3();
  const file = 'public/examples/networked-lung-assist.faultline';
  model = solved(z3, readFaultline(readFileSync(file, 'utf8'), { file }));
});

/** The faults of each goal that is not safe. */
function findingsIn(edited: Model): Record<string, string[]> {
  const ready = solved(z3, edited);
  const checks = goalsOf(ready).map((goal) => checkGoal(z3, ready, goal));
  return Object.fromEntries(
    checks
      .filter(({ verdict }) => verdict !== 'safe')
      .map((it) => [it.top, [...new Set([...it.violations, ...it.latentSets].flatMap(faultSetOf))]]),
  );
}

const OVERHEATING = { blood_overheats: ['relay_welded', 'thermostat_sticks'] };

test('it has seven goals, ten measures and nine conflicts, one of them of three', () => {
  expect([goalsOf(model).length, model.measures!.length, problemsOf(model)]).toEqual([7, 10, []]);
  expect(conflictsOf(model).map(({ measures }) => measures.length)).toEqual([2, 2, 2, 2, 2, 2, 2, 2, 3]);
  for (const { demands } of model.measures!) expect(page).toContain(`\`${demands}\``);
  for (const law of model.laws!) expect(page).toContain(`\`${law}\``);
  expect(findingsIn(model)).toEqual({
    blood_loss: ['leak'],
    thrombosis: ['line_loose'],
    circulation_stops: ['mains_fails'],
    ...OVERHEATING,
  });
});

test('three priorities mend all but the thrombosis and the latent fault', () => {
  const resolution = resolve(z3, model, { seconds: Infinity });
  const ranked = withPriorities(model, resolution);
  expect(findingsIn(ranked)).toEqual({ thrombosis: ['line_loose'], ...OVERHEATING });
  const checks = goalsOf(ranked).map((goal) => checkGoal(z3, ranked, goal));
  const sentences = [
    headline(resolution),
    ...resolution.priorities.flatMap((it) => [priorityText(model, it), pairText(model, it.mends[0]!)]),
    remainderText(model, resolution),
    ...resolveCaveats(model, { resolution, checks }),
  ];
  expect(sentences).toHaveLength(9);
  for (const sentence of sentences) expect(page).toContain(sentence);
});

test('turning the priority round only moves the violation', () => {
  const unranked = changeMeasure(model, 'bubble_guard', { over: [] });
  const findings = findingsIn(changeMeasure(unranked, 'clot_guard', { over: ['bubble_guard'] }));
  expect([findings.air_embolism, findings.thrombosis]).toEqual([['line_loose'], undefined]);
});

test('a bypass and a tested relay make every goal safe', () => {
  const ranked = withPriorities(model, resolve(z3, model, { seconds: Infinity }));
  const bypassed = changeMeasure(ranked, 'clot_guard', { demands: 'blood_flow >= 2 | clamp = closed' });
  expect(findingsIn(setLatent(bypassed, ['relay_welded'], false))).toEqual({});
});
