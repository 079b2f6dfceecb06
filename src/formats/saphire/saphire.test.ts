import { expect, it } from 'vitest';
import { goalsOf } from '../../model/graph';
import { and, basic, gate, house, or } from '../../model/testing/build';
import { readFiles } from '../read';
import { file, read, refusal } from '../testing/files';
import { companionsOf } from '../detect';

const data = (...rows: string[]) =>
  file('a.bei', ['P =', '* Name, FdT, Prob, Calc. Prob, Analysis Type', ...rows].join('\n'));

it('links trees, negates inputs and follows calculation types', () => {
  const logic = `P, TOP =
    * a comment
    TOP  OR   /A SUB GONE
    CONT ON SKIP
    SUB  TRAN
    GONE TRAN
    ^EOS
    P, SUB =
    G2   OR   A <FALSE>
    G1   AND  G2 /A INIT`;
  const { model, notices } = readFiles([
    file('a.ftl', logic),
    data(
      'A, 3, 1.0, 5E-001, SEISMIC',
      'A, 3, 1.0, 2.5E-002, RANDOM',
      'ON, T, 1, 1, RANDOM',
      'SKIP, I, 0, 0, RANDOM',
      'INIT, N, 3, 3, RANDOM',
      'GONE, 1, 0.1, 0.1, RANDOM',
      'SPARE, 1, 0, 0, RANDOM',
    ),
  ]);
  expect(goalsOf(model)).toEqual(['TOP']);
  expect([...model.events.values()]).toEqual([
    or('TOP', '/A', 'G1', 'GONE', 'ON'),
    or('G2', 'A', '<FALSE>'),
    and('G1', 'G2', '/A', 'INIT'),
    gate('/A', 'not', 'A'),
    basic('A', 0.025),
    { ...basic('GONE', 0.1), kind: 'undeveloped' },
    house('ON', true),
    house('<FALSE>', false),
    basic('INIT'),
  ]);
  expect(notices.map(({ message }) => message).join('\n')).toMatch(
    /2 events of the .BEI.*\n.*ignore.*"SKIP".*\n.*Transfers.*"GONE".*\n.*frequency.*"INIT"/,
  );
});

it('follows a transfer that names its tree', () => {
  const { model } = read('a.ftl', 'P, T =\nT OR X\nX TRAN U\n^EOS\nP, U =\nU AND A B');
  expect(model.events.get('T')).toEqual(or('T', 'U'));
});

it('says so when there are no probabilities', () => {
  expect(read('a.FTL', 'P, T =\nT OR A\n^EOS').notices[0]).toMatchObject({
    message: expect.stringContaining('no .BEI file'),
    affectsResults: true,
  });
});

it('finds companions whatever their case', () => {
  const folder = () => ['plant.bei', 'PLANT.GTD', 'plant.txt', 'other.BED', 'Plant.FTL'];
  expect(companionsOf('models/Plant.FTL', folder)).toEqual(['plant.bei', 'PLANT.GTD']);
  expect(companionsOf('plant.xml', folder)).toEqual([]);
});

it.each([
  ['G PAND A B', 'Gate "G" has the type "PAND"'],
  ['G 2/3 A B', 'is a 2/3 gate, but has 2 inputs'],
  ['G OR T', 'cycle'],
  ['T AND G', 'with different logic, is defined twice; the first is on line 2'],
])('refuses %s', (line, cause) => {
  expect(refusal(() => read('a.ftl', `P, T =\nT OR G\n${line}`))).toMatch(
    new RegExp(`^a.ftl, line 3: .*${cause}`),
  );
});

it('refuses data that is shifted, is no number, or has no logic', () => {
  const logic = file('a.ftl', 'P, T =\nT OR A');
  expect(refusal(() => readFiles([logic, data('A, 1, 1,0E-2, 1,0E-2, RANDOM')]))).toMatch(
    /a.bei, line 3: "A" has 7 fields/,
  );
  expect(refusal(() => readFiles([logic, data('A, 1, 0, low, RANDOM')]))).toMatch(
    /line 3: .*"low", which is not a number/,
  );
  expect(refusal(() => readFiles([data()]))).toContain('together with its .FTL file');
});

it('a file that may have been cut short says so', () => {
  const ends = (text: string) =>
    read('a.ftl', text).notices.filter(({ message }) => message.includes('^EOS'));
  const cut = 'P, T =\nT AND G1 G2\nG1 OR A B\n';
  expect(ends(cut)).toEqual([{ message: expect.stringContaining('a.ftl, line 3: '), affectsResults: true }]);
  expect(ends(`${cut}G2 OR A C\n^EOS`)).toEqual([]);
});
