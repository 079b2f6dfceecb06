import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { comparedPairs } from '../../src/derive/design/testing/families';
import { changed, ESFAS } from '../../src/derive/design/testing/samples';
import { faultline } from '../support/cli';
import { scratch } from './scratch';

function derive(source: string, ...flags: string[]) {
  writeFileSync(scratch('design.interactors'), source);
  return faultline('derive', scratch('design.interactors'), ...flags);
}

test('the ESFAS example derives to a tree that is identical to its original', () => {
  const both = scratch('both.faultline');
  const derived = faultline(
    'derive',
    'public/examples/esfas.faultline',
    '--analysis',
    'no_injection',
    '-o',
    both,
  );
  expect(derived).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('16 minimal cut sets'),
  });
  const tops = ['--top', 'NO_ESFAS', '--new-top', 'no_injection'];
  const compared = faultline(
    'compare',
    both,
    both,
    ...tops,
    '--map',
    'public/examples/esfas-pairs.csv',
    '--json',
  );
  expect(JSON.parse(compared.stdout)).toMatchObject({ relation: 'identical', common: 16, savedPairs: [] });
  expect(faultline('compare', both, both, ...tops).status).toBe(0);
});

test('deriving into the same file keeps its probabilities, and warnings are in the JSON', () => {
  const tree = scratch('tree.faultline');
  derive(ESFAS, '-o', tree);
  const saved = JSON.parse(readFileSync(tree, 'utf8')) as { events: { name: string }[] };
  const fault = { name: 'chann_1_critical', probability: { model: 'fixed', value: 0.25 } };
  Object.assign(
    saved.events.find(({ name }) => name === fault.name)!,
    fault,
  );
  writeFileSync(tree, JSON.stringify(saved));
  const { stdout, status } = derive(
    changed(ESFAS, ['failure benign', '-- failure benign']),
    '-o',
    tree,
    '--json',
    '--limit',
    '1',
  );
  expect(status).toBe(0);
  expect(JSON.parse(readFileSync(tree, 'utf8')).events).toContainEqual(expect.objectContaining(fault));
  expect(JSON.parse(stdout)).toMatchObject({
    goals: [
      { top: 'no_injection', count: 16, cutSets: [['train_A_sum_critical', 'train_B_sum_critical']] },
      { count: 12 },
      { count: 6 },
    ],
    warnings: [expect.stringMatching(/line 66.*neither normal nor one of its failure modes\. For example/)],
  });
});

test('a mistake exits with 2, and running out of time with 3 and no file', () => {
  expect(derive(changed(ESFAS, [' & manual_A & manual_B;', ' & manual_A;']))).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^[^\n]*design\.interactors, line 74, column 9: [^\n]*manual_B[^\n]*\n$/),
  });
  const stopped = derive(
    comparedPairs(12, 12, true),
    '--timeout',
    '0.2',
    '--json',
    '-o',
    scratch('tree.xml'),
  );
  expect(stopped.status).toBe(3);
  expect(JSON.parse(stopped.stdout)).toMatchObject({ goals: [], complete: false });
  expect(existsSync(scratch('tree.xml'))).toBe(false);
});
