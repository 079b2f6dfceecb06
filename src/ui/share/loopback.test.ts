import { expect, it } from 'vitest';
import { isLoopback } from './loopback';

it('tells the names that mean this computer', () => {
  const own = ['localhost', 'editor.localhost', '127.0.0.1', '127.1.2.3', '0.0.0.0', '[::1]'];
  const others = ['example.org', 'localhost.example.org', '127.example.org', '192.0.2.1'];
  expect([...own, ...others].filter(isLoopback)).toEqual(own);
});
