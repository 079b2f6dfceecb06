import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { writeFaultline } from '../../formats';
import { hostileModel } from '../../formats/testing/hostile';
import { describeEvent } from '../../model/edits/events';
import { createModel } from '../../model/model';
import { basic } from '../../model/testing/build';
import type { Snapshot } from './layout';
import { modelText, prepareText } from './modelText';
import sample from './samples/layout-1.json';
import { isIntact, seal, type Sealed } from './sealed';
import { surplusOf } from './thinning';

describe('the stored text', () => {
  it('is that of the file, before and after an edit', () => {
    fc.assert(
      fc.property(
        hostileModel({ measures: true, latent: true }),
        fc.constantFrom(',\n', '\n  ]', '\n  "events": []', '$&'),
        (model, text) => {
          const edited = describeEvent({ ...model, title: text }, [...model.events.keys()][0]!, {
            note: text,
          });
          expect([model, edited].map(modelText)).toEqual([model, edited].map(writeFaultline));
        },
      ),
    );
  });

  it.each([0, 1201])('is that of the file when %i events are prepared in slices', async (length) => {
    const model = createModel({ events: Array.from({ length }, (_, i) => basic(`e${i}`)) });
    await prepareText(model);
    expect(modelText(model)).toBe(writeFaultline(model));
  });
});

describe('checksums', () => {
  it('accepts the texts that layout 1 stored', () => {
    const texts = sample.stores.find(({ name }) => name === 'texts')!.records;
    expect(texts.map(({ value }) => isIntact(value as Sealed))).toEqual([true, true, true]);
  });

  it('notices any one changed character', () => {
    const unit = fc.integer({ min: 1, max: 0xffff });
    fc.assert(
      fc.property(fc.string({ minLength: 1, unit: 'binary' }), fc.nat(), unit, (text, place, flip) => {
        const at = place % text.length;
        const changed =
          text.slice(0, at) + String.fromCharCode(text.charCodeAt(at) ^ flip) + text.slice(at + 1);
        expect(isIntact(seal(text))).toBe(true);
        expect(isIntact({ ...seal(text), text: changed })).toBe(false);
      }),
    );
  });
});

describe('thinning snapshots', () => {
  const MINUTE = 60_000;
  const DAY = 1440 * MINUTE;
  const at = (savedAt: number, kind: Snapshot['kind'] = 'automatic', size = 1000): Snapshot => ({
    model: 'm',
    id: `${kind} ${savedAt}`,
    kind,
    name: '',
    events: 1,
    savedAt,
    size,
  });
  /** Adds them one by one, as autosave does. */
  const kept = (snapshots: Snapshot[]) =>
    snapshots.reduce<Snapshot[]>((before, next) => {
      const surplus = surplusOf([...before, next]);
      return [...before, next].filter((it) => !surplus.includes(it));
    }, []);

  it('keeps the last ten, and something of every day of a month of work', () => {
    const month = Array.from({ length: 30 * 48 }, (_, i) =>
      at(Math.floor(i / 48) * DAY + (i % 48) * 10 * MINUTE),
    );
    const left = kept(month);
    expect(left.slice(-10)).toEqual(month.slice(-10));
    expect(new Set(left.map(({ savedAt }) => Math.floor(savedAt / DAY))).size).toBe(30);
    expect(left.length).toBeLessThanOrEqual(60);
  });

  it('keeps few of a huge model, and never deletes any but automatic ones', () => {
    const others = (['named', 'replaced', 'damaged'] as const).map((kind) => at(0, kind, 40e6));
    const automatic = Array.from({ length: 20 }, (_, i) => at(i * DAY, 'automatic', 40e6));
    expect(kept([...others, ...automatic])).toEqual([...others, ...automatic.slice(-3)]);
  });
});
