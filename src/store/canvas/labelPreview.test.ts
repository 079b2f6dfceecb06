import { expect, test } from 'vitest';
import { or, tree } from '../../model/testing/build';
import { previewOf, type Typing } from './labelPreview';

const preview = (text: string) =>
  previewOf(tree([or('top', 'a')]), { draft: { name: 'a' }, entry: { text } } as Typing);

test('a label can be previewed after each key, though half of a tag would be refused', () => {
  for (const whole of ['Pump p=1e-3', 'Pump p=20', 'Pumps [2 of 3]', 'Pump [AND] p=0.1'])
    for (let length = 0; length <= whole.length; length++)
      expect(() => preview(whole.slice(0, length))).not.toThrow();
  expect(preview('Pump p=1e-')).toBeUndefined();
  expect(preview('Pump p=1e-3')?.event).toMatchObject({ label: 'Pump', probability: { value: 0.001 } });
});
