import fc from 'fast-check';
import { strToU8 } from 'fflate';
import { expect, it } from 'vitest';
import { hashText } from '../../model/hash';
import { createModel } from '../../model/model';
import { basic } from '../../model/testing/build';
import { writeFaultline } from '../faultline/write';
import { MAX_FILE_BYTES } from '../limits';
import { EVERY_FIELD_2, WITH_EVERY_FIELD } from '../testing/everyField';
import { refusal, sampleText } from '../testing/files';
import { isLink, linkIn } from './fragment';
import { packLink, readLink, writeLink } from './link';

const violation = { goal: 'overdose', fault: 'motor', conflicts: ['interrupted'] };
const LINK = sampleText('link-1.txt').trim();
const refused = (fragment: string) => refusal(() => readLink(fragment));

it('carries every field and the violation, in signs that need no escape', () => {
  const link = writeLink({ model: WITH_EVERY_FIELD, violation });
  expect(link).toMatch(/^#share=1\.[\w-]+\.[\da-f]{8}$/);
  expect(readLink(link)).toEqual({ model: WITH_EVERY_FIELD, violation });
  const latentSet = { model: createModel(), violation: { ...violation, latent: ['alarm'] } };
  expect(readLink(writeLink(latentSet))).toEqual(latentSet);
  expect(readLink(writeLink({ model: createModel() }))).toEqual({ model: createModel() });
  expect([link, '#share', '#shared', '#manual/check', ''].map(isLink)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

it('finds a link in pasted text, and takes no label for one', () => {
  const texts = [
    ` http://localhost:4000/${LINK}\n`,
    LINK,
    'https://example.org/#top',
    '#shared',
    `See ${LINK}`,
  ];
  expect(texts.map(linkIn)).toEqual([LINK, LINK, undefined, undefined, undefined]);
});

it('opens the frozen link of version 1, also as mail leaves it', () => {
  const mailed = [`${LINK}).`, `${LINK}%3E`, LINK.replace('=', '%3D'), LINK.replace(/.{76}/g, '$&%0D%0A')];
  for (const link of [LINK, ...mailed]) expect(readLink(link)).toEqual({ model: EVERY_FIELD_2, violation });
});

it('says that a link is cut short, wherever it is cut', () => {
  for (let end = '#share'.length; end < LINK.length; end++)
    expect(refused(LINK.slice(0, end))).toContain('cut short');
});

it('refuses a link with any sign changed or missing', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 9, max: LINK.length - 1 }),
      fc.constantFrom('', 'A', '.', '%', 'é'),
      (at, sign) => {
        fc.pre(LINK[at] !== sign);
        expect(refused(LINK.slice(0, at) + sign + LINK.slice(at + 1))).toMatch(/damaged|cut short/);
      },
    ),
  );
});

it('refuses data that is whole but is no model', () => {
  for (const data of ['', 'A', '!!', 'bm90IGRlZmxhdGU'])
    expect(refused(`#share=1.${data}.${hashText(data).slice(0, 8)}`)).toContain('damaged');
  expect(refused(packLink(strToU8('{"violation":1}\n{}')))).toContain('damaged');
  expect(refused(packLink(strToU8('{}\n{"a": 1}')))).toContain('not a Faultline model');
});

it('refuses a link or a model of a newer version', () => {
  expect(refused('#share=2.anything')).toContain('from a newer Faultline');
  const newer = writeFaultline(createModel()).replace(/"version": \d+/, '"version": 99');
  expect(refused(packLink(strToU8(`{}\n${newer}`)))).toContain('from a newer Faultline');
});

it('stops unpacking at the limit', () => {
  // The bytes after the limit are no text, so reading on to them would give another message.
  const bytes = new Uint8Array(MAX_FILE_BYTES * 1.1).fill(0xff, MAX_FILE_BYTES * 1.09);
  expect(refused(packLink(bytes))).toBe('This link unpacks to over 50 MB, which is the limit for a model.');
});

it('makes no link for a model that is too large', () => {
  const events = Array.from({ length: 2000 }, (_, i) => basic(hashText(String(i))));
  expect(refusal(() => writeLink({ model: createModel({ events }) }))).toMatch(
    /^This model is too large for a link: it needs [\d,]+ characters, and the limit is 64,000\.$/,
  );
});
