import { spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { sheetsOf } from '../src/formats/testing/sheets';
import { and, oneWayConflict, or, tree } from '../src/model/testing/build';
import { paperScale } from '../src/analysis/check/testing/models';
import { modelFile, scratch } from './cli/scratch';
import { faultline } from './support/cli';

const library: typeof import('../src/api') = await import(pathToFileURL('dist/cli/index.js').href);
const { addConflict, check, compare, createModel, cutSets, dcca, deleteEvents, derive, InputError } = library;
const { openModel, quantify, renameEvent, updateModel, writeModel, writeSheets, writeWorkbook } = library;

const open = (name: string) => openModel([{ name, content: readFileSync(name) }]);
const printed = (...args: string[]) => JSON.parse(faultline(...args, '--json').stdout);
const pair = () => tree([and('top', 'a', 'b')]);

test('the public interface is the one that is listed', () => {
  const [built, listed] = ['dist', 'docs'].map((folder) =>
    readFileSync(`${folder}/faultline.api.md`, 'utf8'),
  );
  expect(built, 'If the change is meant, copy dist/faultline.api.md to docs').toBe(listed);
});

test('the examples of the manual print what they say, and their program ends by itself', () => {
  const examples = [...readFileSync('docs/library.md', 'utf8').matchAll(/^```js\n(.*?)^```/gms)];
  const program = examples.map(([, code]) => code).join('\n');
  const promised = [...program.matchAll(/^console\.log\(.*?\); \/\/ (.*)$/gm)].map(([, line]) => line);
  expect(promised).toHaveLength(program.split('console.log').length - 1);
  expect(promised.length).toBeGreaterThan(0);
  mkdirSync(scratch('node_modules'));
  symlinkSync(resolve('.'), scratch('node_modules/faultline'), 'junction');
  writeFileSync(scratch('examples.mjs'), program);
  const run = spawnSync(process.execPath, ['examples.mjs'], {
    cwd: scratch('.'),
    encoding: 'utf8',
    timeout: 100_000,
  });
  expect({ status: run.status, stderr: run.stderr }).toEqual({ status: 0, stderr: '' });
  expect(run.stdout.trimEnd().split('\n')).toEqual(promised);
});

test('each analysis gives what its command prints', async () => {
  const file = modelFile(oneWayConflict());
  const model = await open(file);
  expect(await check(model)).toStrictEqual(printed('check', file));
  expect(await cutSets(model, { maxOrder: 1, engine: 'bdd' })).toStrictEqual(
    printed('cutsets', file, '--max-order', '1', '--engine', 'bdd'),
  );
  expect(await quantify(model)).toStrictEqual(printed('quantify', file));
  expect(await compare(model, model, { top: 'goal_a', newTop: 'goal_b' })).toStrictEqual(
    printed('compare', file, file, '--top', 'goal_a', '--new-top', 'goal_b'),
  );

  const example = 'public/examples/networked-lung-assist.faultline';
  const { model: ranked, ...found } = await library.conflicts(await open(example));
  expect(found).toStrictEqual(printed('conflicts', example));
  expect((await check(ranked, { top: 'blood_loss' })).goals[0]!.verdict).toBe('safe');

  const design = 'src/derive/design/samples/cancelling.interactors';
  const { model: derived, ...result } = await derive(await open(design));
  expect(result).toStrictEqual(printed('derive', design));
  expect((await cutSets(derived!, { limit: 0 })).goals[0]!.count).toBe(result.goals[0]!.count);

  const machine = scratch('machine.smv');
  writeFileSync(machine, '-- @fault x y\n-- @hazard x | y\nMODULE main VAR x : boolean; y : boolean;');
  expect(await dcca(await open(machine), { tree: model, top: 'goal_b', witnesses: true })).toStrictEqual(
    printed('dcca', machine, '--tree', file, '--top', 'goal_b', '--witnesses'),
  );
});

test.each(['faultline', 'xml', 'dft', 'csv', 'tsv', 'svg'])(
  'a model opens again from its .%s',
  async (extension) => {
    const name = `pair.${extension}`;
    const again = await openModel([{ name, content: await writeModel(pair(), name) }]);
    expect((await compare(pair(), again)).relation).toBe('identical');
  },
);

test('a workbook is given as bytes, with the results or without', async () => {
  expect(await writeSheets(pair(), { paper: 'letter' })).toEqual([expect.stringContaining('215.9mm')]);
  expect(Object.keys(await sheetsOf(await writeWorkbook(pair())))).toEqual(['Events']);
  expect(await sheetsOf(await writeWorkbook(pair(), { results: true }))).toHaveProperty('Summary');
});

test('evidence is written, and messages and progress reach the caller', async () => {
  expect(await writeModel(pair(), 'pair.smt2')).toContain('(check-sat');
  const heard: string[] = [];
  const loose = updateModel(pair(), { events: [{ kind: 'basic', name: 'spare' }] });
  await check(loose, {
    onMessage: ({ level, text }) => heard.push(`${level}: ${text}`),
    onProgress: ({ activity }) => heard.push(activity),
  });
  expect(heard).toContain('warning: Not an input of any gate, and so not analysed: spare.');
  expect(heard).toContain('Looking for doubts');
});

test('a model that is changed in place is analysed as it now is', async () => {
  const model = createModel({ events: pair().events.values() });
  expect((await check(model)).goals[0]!.verdict).toBe('safe');
  const events = model.events as Map<string, unknown>;
  events.set('top', or('top', 'a', 'b'));
  expect((await check(model)).goals[0]!.verdict).toBe('violated');
  events.delete('b');
  await expect(check(model)).rejects.toThrow('"b", which is not defined');
});

test('edits give a new model, and a conflict lets a fault through', async () => {
  const model = tree([and('top', 'leak', 'valve'), or('valve', 'stuck'), or('other', 'broken')]);
  const conflict = { first: 'other', second: 'valve', secondCovers: 'leak' };
  const renamed = renameEvent(addConflict(model, conflict), 'leak', 'crack');
  expect((await check(renamed, { top: 'top' })).goals[0]!.violations).toMatchObject([{ fault: 'crack' }]);
  expect((await check(model, { top: 'top' })).goals[0]!.verdict).toBe('safe');
  expect(updateModel({ ...model, missionTime: 5 }, { missionTime: undefined }).missionTime).toBe(5);
  expect([...deleteEvents(model, ['other']).events.keys()].sort()).toEqual(['leak', 'stuck', 'top', 'valve']);
});

test('a stopped analysis claims nothing, and spares the calls beside it', async () => {
  const stop = new AbortController();
  const [stopped, spared] = await Promise.all([
    check(paperScale(), { signal: stop.signal, onProgress: () => queueMicrotask(() => stop.abort()) }),
    check(pair()),
  ]);
  expect(new Set(stopped.goals.map(({ verdict }) => verdict))).toEqual(new Set(['unknown']));
  expect(stopped.doubtsComplete).toBe(false);
  expect(spared.goals[0]!.verdict).toBe('safe');

  const { signal } = stop;
  expect((await cutSets(pair(), { signal })).goals).toMatchObject([{ complete: false, count: null }]);
  expect((await quantify(pair(), { signal })).goals).toMatchObject([{ probability: null }]);
  expect((await compare(pair(), pair(), { signal })).relation).toBe('unknown');
  for (const name of ['a.svg', 'a.html', 'a.smt2'])
    await expect(writeModel(pair(), name, { signal })).rejects.toBe(signal.reason);
  await expect(openModel([{ name: 'a.xml', content: '' }], { signal })).rejects.toBe(signal.reason);
});

test('a comparison that is stopped after its cut sets keeps its relation, and claims nothing more', async () => {
  const stopper = new AbortController();
  const result = await compare(pair(), pair(), {
    signal: stopper.signal,
    onProgress: ({ activity }) => activity.includes('verdicts') && stopper.abort(),
  });
  const unknown = { probability: null, verdict: 'unknown' };
  expect(result).toMatchObject({
    relation: 'identical',
    original: unknown,
    new: unknown,
    probabilityRatio: null,
  });
});

const loosely = (value: unknown) => value as never;
const basic = { kind: 'basic', name: 'a' } as const;

test.each<[string, () => unknown]>([
  ['There is no option "gate". The options are top,', () => check(pair(), loosely({ gate: 'top' }))],
  ['"cutOff" must be a probability from 0 to 1', () => cutSets(pair(), { cutOff: NaN })],
  ['as in { signal }', () => check(pair(), loosely(AbortSignal.abort()))],
  ['This is not a model', () => check(loosely(Promise.resolve(pair())))],
  ['The model has no goal', () => check(createModel())],
  ['"top" cannot be analysed yet', () => check(tree([or('top')]))],
  ['Choose one with the option "top"', () => compare(oneWayConflict(), pair())],
  [
    'The option "top" needs the option "tree"',
    () => dcca({ ...pair(), behaviour: { source: '' } }, { top: 'top' }),
  ],
  ['This model has no design', () => derive(pair())],
  ['"probabilty" of "a" is not part', () => createModel({ events: [loosely({ ...basic, probabilty: 1 })] })],
  ['"dependences" is not part', () => createModel(loosely({ dependences: [] }))],
  ['"events" must be a list of objects', () => createModel(loosely({ events: { a: basic } }))],
  ['Give its text to openModel', () => createModel(loosely({ format: 'faultline', version: 1 }))],
  ['Give a file name', () => writeModel(pair(), loosely(undefined))],
  ['"a" is given twice', () => createModel({ events: [basic, basic] })],
  ['form a cycle', () => createModel({ events: [or('top', 'top')] })],
  ['no event named "c"', () => renameEvent(pair(), 'c', 'd')],
  ['no event named "c"', () => deleteEvents(pair(), ['c'])],
  [
    'no field "firstCover"',
    () => addConflict(pair(), loosely({ first: 'a', second: 'b', secondCovers: 'a', firstCover: 'b' })),
  ],
  ['one or more files', () => openModel(loosely('plant.xml'))],
  ['plant.xml, line 2', () => openModel([{ name: 'plant.xml', content: '<opsa-mef>\n</wrong>' }])],
  ['a.xlsx: A workbook is not text. Call writeWorkbook', () => writeModel(pair(), 'a.xlsx')],
  ['a.pdf: The extension chooses the format', () => writeModel(pair(), 'a.pdf')],
])('bad input is refused: %s', async (message, act) => {
  const error = await Promise.resolve()
    .then(act)
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect((error as Error).message).toContain(message);
});

test('a table is explained by the options of openModel', async () => {
  const files = [
    { name: 'tree.csv', content: 'Tunnus,Portti,Tulot\nT,JA,a; b' },
    { name: 'data.csv', content: 'Tunnus,Taajuus\na,2\nb,3\nspare,4' },
  ];
  const columns = { Tunnus: 'name', Portti: 'type', Tulot: 'inputs', Taajuus: 'rate (FIT)' };
  const model = await openModel(files, { columns, types: { JA: 'and' }, addRows: true });
  expect(model.events.get('T')).toEqual(and('T', 'a', 'b'));
  expect(model.events.get('spare')).toMatchObject({ probability: { rate: 4e-9 } });
  expect(model.importWarnings).toBeUndefined();
});
