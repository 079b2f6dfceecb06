import { expect, test } from 'vitest';
import { loadsOnOneBattery, measured, real } from '../../analysis/measures/testing/models';
import { sheetsOf } from '../../formats/testing/sheets';
import { addPriorities, changeMeasure } from '../../model/edits/measures';
import { and, tree } from '../../model/testing/build';
import type { Model } from '../../model/types';
import { inlineContext } from '../../worker/testing/inlineQueue';
import { makeReport, makeResultsWorkbook } from './report';

const date = '2030-01-02';
const controls = [real('flow'), real('oxygen', 500)];
const drawn = measured(controls, ['oxygen = 55 * flow'], ['flow <= 1', 'oxygen >= 150']);
const model = addPriorities(changeMeasure(drawn, 'm0', { label: '<Leak guard>' }), [['m0', 'm1']]);

async function reportOf(of: Model): Promise<string> {
  const outcome = await makeReport({ model: of, date }, inlineContext());
  if (outcome.status !== 'done') throw new Error(outcome.status);
  return outcome.value;
}

test('the report gives each conflict with its reason, its picture and who wins', async () => {
  const html = await reportOf(model);
  expect(html).toContain('Conflict 1: &lt;Leak guard&gt; against m1');
  expect(html).toContain('given oxygen = 55 * flow');
  expect(html).toContain('<title>No value of flow meets both demands');
  expect(html).toContain('wins, and “m1” is overruled.');
  expect(html).not.toMatch(/<Leak guard>|no safety measure is taken/);
  expect(await reportOf(tree([and('top', 'x', 'y')]))).not.toMatch(/Measures and their|Safety measures</);
});

test('it says that there is no conflict only where that is known', async () => {
  const agreeing = changeMeasure(model, 'm1', { demands: 'oxygen >= 50' });
  expect(await reportOf(agreeing)).toContain('2 measures, with no conflict');
  const html = await reportOf(changeMeasure(model, 'm1', { demands: 'oxygen >=' }));
  expect(html).toContain('The list of conflicts may not be whole');
  expect(html).not.toMatch(/with no conflict|There is none/);
});

test('it draws only the first conflicts, and says so', async () => {
  const { events: _events, ...parts } = loadsOnOneBattery(7, 1);
  const measures = parts.measures!.map(({ name, demands }) => ({ name, demands }));
  const html = await reportOf({ ...parts, events: new Map(), measures });
  expect(html.match(/<div class="conflict">/g)).toHaveLength(20);
  expect(html).toMatch(/Only the first 20 conflicts are drawn[^]*<td>21\. /);
});

test('the workbook has the same as sheets', async () => {
  const outcome = await makeResultsWorkbook({ model, date }, inlineContext());
  if (outcome.status !== 'done') throw new Error(outcome.status);
  const sheets = await sheetsOf(outcome.value.content);
  expect(sheets.Conflicts!.at(-1)).toEqual(
    expect.arrayContaining(['flow <= 1\noxygen >= 150', 'oxygen = 55 * flow']),
  );
  expect(sheets.Measures!.at(-2)).toEqual(expect.arrayContaining(['<Leak guard>', 'flow <= 1', 'm1']));
  expect(sheets.Controls!.at(-1)).toContain('A number from 0 to 500');
  expect(sheets.Laws!.at(-1)).toContain('oxygen = 55 * flow');
});
