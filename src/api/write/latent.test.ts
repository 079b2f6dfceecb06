import { expect, test } from 'vitest';
import { markViolations } from '../../analysis/check/marks';
import { unchecked } from '../../analysis/check/results';
import { NOT_SEARCHED } from '../../analysis/doubts/results';
import { sheetResults } from '../../analysis/doubts/sheet';
import { sheetsOf } from '../../formats/testing/sheets';
import { setLatent } from '../../model/edits/latent';
import { putReview } from '../../model/edits/settings';
import { and, basic, or, tree } from '../../model/testing/build';
import { inlineContext } from '../../worker/testing/inlineQueue';
import { cutSetsOfGoals, type CutSetsOptions } from '../numbers/goals';
import { cutSetsResult } from '../numbers/result';
import { makeReport, makeResultsWorkbook } from './report';

const plain = tree([
  or('burn', 'guarded', 'hidden', 'spare'),
  and('guarded', 'thermostat', 'cut_out'),
  and('hidden', 'fuse', 'cut_out', 'alarm'),
  and('spare', 'fan', 'filter', 'lamp'),
  basic('thermostat', 0.1),
]);

/** The reviews are left from when those were single faults, and belong to no latent set. */
const model = (['thermostat', null] as const).reduce(
  (it, fault) => putReview(it, { goal: 'burn', fault, status: 'accepted', note: 'Bench tested.' }),
  setLatent(plain, ['cut_out', 'fuse', 'alarm', 'lamp'], true),
);

const request = { model, date: '2030-01-02' };

test('the report draws each latent set, with no review, and lists the latent faults that matter', async () => {
  const outcome = await makeReport(request, inlineContext());
  if (outcome.status !== 'done') throw new Error(outcome.status);
  const html = outcome.value;
  expect(html).toContain('✗ Violated after a latent fault');
  expect(html).toContain('Violation 1: thermostat, after cut_out');
  expect(html).toContain('3 latent faults need a test or an alarm');
  expect(html).toMatch(/<td>cut_out<\/td><td>burn<\/td><td><div>thermostat<\/div><div>\w+ ∧ \w+</);
  expect(html).not.toContain('Bench tested');
  expect(html).not.toContain('list is partial');
});

test('the workbook does the same', async () => {
  const outcome = await makeResultsWorkbook(request, inlineContext());
  if (outcome.status !== 'done') throw new Error(outcome.status);
  const sheets = await sheetsOf(outcome.value.content);
  expect(sheets['Latent faults']!.slice(-3).map(([fault]) => fault)).toEqual(['alarm', 'cut_out', 'fuse']);
  expect(sheets.Violations!.flat().join()).toContain('thermostat, after cut_out');
  expect(sheets.Violations!.flat().join()).not.toMatch(/Accepted|Bench tested/);
  expect(sheets['Cut sets']!.flat().join()).toContain('A latent set. Latent: cut_out.');
});

test('the cut sets name them by either engine, and say when the list is partial', async () => {
  const latentOf = async (options: CutSetsOptions, of = model) =>
    cutSetsResult(await cutSetsOfGoals(of, options, inlineContext())).goals[0]!.latent;
  const faults = [
    { event: 'cut_out', sets: 2 },
    { event: 'alarm', sets: 1 },
    { event: 'fuse', sets: 1 },
  ];
  for (const options of [{ engine: 'z3' }, { engine: 'bdd', limit: 1 }] as const)
    expect(await latentOf(options)).toMatchObject({ complete: true, count: 2, faults });
  for (const options of [{ maxOrder: 2 }, { engine: 'z3', limit: 1 }] as const)
    expect(await latentOf(options)).toMatchObject({ complete: false, count: 1, flags: [true] });
  expect(await latentOf({}, plain)).toBeUndefined();
});

test('nothing is dimmed while latent sets are unlisted', () => {
  const latentSets = [{ fault: 'thermostat', latent: ['cut_out'], active: [], conflicts: [] }];
  const marks = markViolations(model, [{ ...unchecked('burn'), latentSets, latentCutShort: true }]);
  expect(marks.whole).toBe(false);
  expect([...marks.numbers.keys()]).toEqual(['cut_out', 'thermostat']);
});

test('an SVG marks every latent set of a long list, and says how many it does not spell out', () => {
  const faults = Array.from({ length: 103 }, (_, i) => `f${i}`);
  const wide = setLatent(tree([and('top', 'guard', 'any'), or('any', ...faults)]), ['guard'], true);
  const latentSets = faults.map((fault) => ({ fault, latent: ['guard'], active: [], conflicts: [] }));
  const { listed, violations, caveats } = sheetResults(
    wide,
    [{ ...unchecked('top'), complete: true, latentSets }],
    NOT_SEARCHED,
  );
  expect(listed).toHaveLength(100);
  expect(violations.numbers.get('f102')).toEqual([103]);
  expect(caveats.get('top')).toEqual([expect.stringContaining('3 more latent sets are marked')]);
});
