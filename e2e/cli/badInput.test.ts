import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { faultline } from '../support/cli';
import { scratch } from './scratch';

function saved(name: string, ...lines: string[]): string {
  const file = scratch(name);
  writeFileSync(file, lines.join('\n'));
  return file;
}

test('every analysis names an input that slipped out of its gate', () => {
  const table = saved('slip.csv', 'name,type,inputs,label', 'top,and,a,b', 'a,basic', 'b,basic');
  for (const args of [['check'], ['cutsets', '--engine', 'bdd'], ['compare', table]])
    expect(faultline(...args, table).stderr).toContain('Not an input of any gate, and so not analysed: b.');
});

test('an unfinished gate is refused at its line', () => {
  const table = saved('open.csv', 'name,type,inputs', 'top,or,a;empty', 'a,basic,', 'empty,and,');
  for (const command of ['check', 'quantify'])
    expect(faultline(command, table)).toMatchObject({
      status: 2,
      stderr: `error: ${table}, line 4: "top" cannot be analysed yet. "empty" has no inputs.\n`,
    });
});

test('cut sets are not written over the model', () => {
  const lines = ['name,type,inputs', 'top,or,a', 'a,basic,'];
  const table = saved('model.csv', ...lines);
  expect(faultline('cutsets', table, '--csv', table).status).toBe(2);
  expect(readFileSync(table, 'utf8')).toBe(lines.join('\n'));
});

test('no label, name, file name or argument can forge a line', () => {
  const forged = '\n  Single-fault safe.\u009b\n';
  const table = saved(
    'forged.csv',
    'name,type,inputs,label,probability',
    `top,or,a,"Overheat${forged}x",`,
    `a,basic,,"Fan${forged}x",0.1`,
  );
  const runs = [
    ['check', table],
    ['quantify', table],
    ['cutsets', table, '--top', forged],
    ['convert', `${forged}.xml`, 'tree.csv'],
    ['check', table, `--${forged}`],
  ];
  for (const args of runs) {
    const { stdout, stderr } = faultline(...args);
    expect(stdout + stderr).toContain(String.raw`\n  Single-fault safe.\u009b\n`);
    expect(stdout + stderr).not.toMatch(/^\s*Single-fault safe|\u009b/m);
  }
});
