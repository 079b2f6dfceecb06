import { describe, expect, it } from 'vitest';
import { decodeText } from './text';

describe('a comment that two editors wrote in different encodings', () => {
  const bytes = Buffer.concat([Buffer.from('-- Größe\n-- T'), Buffer.from('ür\nx', 'latin1')]);

  it.each(['tank.SMV', 'tank.interactors'])('does not keep %s from opening', (name) => {
    const { text, notices } = decodeText({ name, bytes });
    expect(text).toBe('-- Größe\n-- T\ufffdr\nx');
    expect(notices.map(({ message }) => message)).toEqual([
      `${name}, line 2: These bytes are not valid UTF-8, and were replaced.`,
    ]);
  });

  it('is refused where the bytes could be part of a name', () => {
    expect(() => decodeText({ name: 'tank.dft', bytes })).toThrow('line 2: These bytes are not valid UTF-8');
  });
});
