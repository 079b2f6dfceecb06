import type { Page } from '@playwright/test';
import fc from 'fast-check';
import { twoRivals } from '../src/model/testing/twoRivals';
import '../src/model/testing/seed';
import { diagram, drag, node, type Spot } from './support/canvas';
import { openModel } from './support/check';
import { expect, openEditor, test } from './support/editor';
import { savedLogic } from './support/habits';

const STEPS = 90;

const fraction = fc.integer({ min: 0, max: 999 }).map((n) => n / 1000);

const steps = fc.record({
  kind: fc.constantFrom('type', 'type', 'click event', 'click event', 'click', 'double click', 'drag'),
  // A label that ends in a type or a probability is meant to change the logic.
  text: fc.string({ minLength: 1, maxLength: 6 }).filter((text) => !/\[.+\]|p ?=/i.test(text)),
  end: fc.constantFrom('Enter', 'Tab', 'Escape', 'Backspace', 'ArrowDown', 'Shift'),
  event: fraction,
  across: fraction,
  down: fraction,
});

/** Points of the canvas that no bar covers: those on an event, and those well clear of all events. */
function survey(page: Page): Promise<{ events: Spot[]; blanks: Spot[]; all: Spot[] }> {
  return page.locator('.canvas-flow').evaluate((canvas) => {
    const frame = canvas.getBoundingClientRect();
    const boxes = [...canvas.querySelectorAll('[data-event]')].map((it) => it.getBoundingClientRect());
    const all: Spot[] = [];
    for (let x = frame.left + 30; x < frame.right - 30; x += 23)
      for (let y = frame.top + 30; y < frame.bottom - 30; y += 23)
        if (canvas.contains(document.elementFromPoint(x, y))) all.push({ x, y });
    const near = ({ x, y }: Spot, by: number): boolean =>
      boxes.some((box) => x > box.left - by && x < box.right + by && y > box.top - by && y < box.bottom + by);
    return {
      all,
      events: all.filter((spot) => near(spot, 0)),
      blanks: all.filter((spot) => !near(spot, 24)),
    };
  });
}

function pick(spots: readonly Spot[], at: number): Spot {
  return spots[Math.floor(at * spots.length)]!;
}

/** Gives how many labels were typed. */
async function expectLogicToSurvive(page: Page, count: number): Promise<number> {
  const logic = await savedLogic(page);
  const label = diagram(page).getByRole('textbox', { name: 'Label of the event' });
  const newLabel = diagram(page).getByRole('textbox', { name: 'Label of the new event' });
  let labelled = 0;
  for (const { kind, text, end, event, across, down } of fc.sample(steps, count)) {
    if (kind === 'type') {
      // To label a new event is to add it.
      if (await newLabel.isVisible()) continue;
      await page.keyboard.type(text);
      if (await label.isVisible()) labelled++;
      await page.keyboard.press(end);
      continue;
    }
    const { events, blanks, all } = await survey(page);
    const onEvent = pick(events.length > 0 ? events : all, event);
    const { x, y } = kind === 'click event' ? onEvent : pick(all, across);
    if (kind === 'drag') await drag(page, onEvent, pick(blanks, down));
    else await page.mouse.click(x, y, { clickCount: kind === 'double click' ? 2 : 1 });
  }
  expect(await savedLogic(page)).toEqual(logic);
  return labelled;
}

test('random typing, clicks and drags onto blank canvas leave the logic as it was', async ({ page }) => {
  await openEditor(page);
  expect(await expectLogicToSurvive(page, STEPS)).toBeGreaterThan(0);
  await openModel(page, twoRivals());
  await node(page, 'a overruled by b').click();
  await expectLogicToSurvive(page, STEPS / 3);
});
