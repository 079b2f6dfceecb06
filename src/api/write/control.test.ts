import { describe, expect, it } from 'vitest';
import { sheetsOf } from '../../formats/testing/sheets';
import { addRevision, signOff } from '../../model/edits/control';
import { describeModel } from '../../model/edits/settings';
import { and, basic, tree } from '../../model/testing/build';
import type { Model } from '../../model/types';
import { inlineContext } from '../../worker/testing/inlineQueue';
import { writeFile, writeResults } from './writeFile';

const PLAIN = tree([and('top', 'a', 'b'), basic('a', 0.1), basic('b', 0.2)]);

const SIGNED = signOff(
  addRevision(
    tree([and('top', 'a', 'b'), { ...basic('a', 0.1), source: 'Handbook' }, basic('b', 0.2)], {
      documentNumber: 'FTA-7',
      checker: 'Lead engineer',
      approver: 'Safety manager',
      assumptions: ['', 'Serviced yearly.'],
    }),
    '2029-12-24',
  ),
  'checker',
  '2030-01-31',
);

/** What a reader sees, on one line. */
async function shown(model: Model, extension: string): Promise<string> {
  if (extension === '.xlsx')
    return JSON.stringify(await sheetsOf((await writeResults(model, inlineContext()))!.content));
  const { content } = (await writeFile(model, `a${extension}`, inlineContext()))!;
  return String(content)
    .replace(/<(metadata|style).*?<\/\1>/gs, '')
    .replace(/(<[^>]*>|\s)+/g, ' ');
}

describe.each(['.svg', '.html', '.xlsx'])('%s', (extension) => {
  it('shows the document, and a name alone as no sign-off', async () => {
    const text = await shown(SIGNED, extension);
    for (const part of ['FTA-7', 'Serviced yearly.', 'Handbook', '2029-12-24', 'not a digital signature'])
      expect(text).toContain(part);
    expect(text).toMatch(/Lead engineer\.? Signed off 2030-01-31, revision A/);
    expect(text).toMatch(/Safety manager\.? Not signed off/);
  });

  it('shows no standing sign-off for other numbers', async () => {
    const text = await shown(describeModel(SIGNED, { missionTime: 24 }), extension);
    expect(text).toContain('Lapsed');
    expect(text).not.toContain('Signed off');
  });

  it('has none of this for a model without it', async () => {
    expect(await shown(PLAIN, extension)).not.toMatch(/sign(ed)?.off|Document |Assumption|Source of data/i);
  });
});

it('keeps a document number in the foot of the page as text', async () => {
  const model = { ...PLAIN, documentNumber: 'A"}</style>\\' };
  const { content } = (await writeFile(model, 'a.html', inlineContext()))!;
  expect(content).toContain(String.raw`content: "A\22 \7d \3c \2f style\3e \5c  \b7  Model `);
});
