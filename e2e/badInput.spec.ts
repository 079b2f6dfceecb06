import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';

function saved(name: string, ...lines: string[]): string {
  const file = test.info().outputPath(name);
  writeFileSync(file, lines.join('\n'));
  return file;
}

function faultline(...args: string[]): SpawnSyncReturns<string> {
  return spawnSync(process.execPath, ['dist/cli/faultline.js', ...args], { encoding: 'utf8' });
}

test('every analysis names an input that slipped out of its gate', () => {
  const table = saved('slip.csv', 'name,type,inputs,label', 'top,and,a,b', 'a,basic', 'b,basic');
  for (const args of [['check'], ['cutsets', '--engine', 'bdd'], ['compare', table]])
    expect(faultline(...args, table).stderr).toContain('Not an input of any gate, and so not analysed: b.');
});
