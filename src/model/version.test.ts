import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { TOOL_VERSION } from './version';

test('the version is that of package.json', () => {
  expect(TOOL_VERSION).toBe(version);
});
