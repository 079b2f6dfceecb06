import {
  downloadOf,
  drawOutline,
  expect,
  expectAccessible,
  openEditor,
  pickEvent,
  runCommand,
  test,
} from './support/editor';

const LABEL = '</text><script>alert(1)</script>';

test('the report holds the verdicts and the comparison, keeps text as text, and fits its pages', async ({
  page,
  context,
}) => {
  await openEditor(page);
  const wide = Array.from({ length: 12 }, (_, i) => `    Sensor ${i}`);
  await drawOutline(page, ['Old [AND]', `  ${LABEL}`, '  Sensing fails', ...wide, 'New', `  ${LABEL}`]);
  await runCommand(page, 'Go to Compare');
  await pickEvent(page, 'New goal', 'New');
  await expect(page.getByRole('region', { name: 'Comparison' })).toContainText('1 new way to fail');
  await runCommand(page, 'Export the report…');
  const { text } = await downloadOf(page, () =>
    page.getByRole('button', { name: 'Export the report' }).click(),
  );

  const report = await context.newPage();
  await report.setContent(text);
  await expect(report.getByRole('row', { name: /^Old/ }).first()).toContainText('Safe');
  await expect(report.getByRole('heading', { name: `Violation 1: ${LABEL}` })).toBeVisible();
  await expect(report.getByRole('heading', { name: 'New ways to fail: 1' })).toBeVisible();
  await expect(report.locator('script')).toHaveCount(0);
  await expect(report.getByRole('img', { name: /^Sheet 1 of/ })).toBeVisible();

  // In CSS pixels: the width inside the margins of A4, and the height inside those of Letter.
  const sizes = await report
    .locator('figure')
    .evaluateAll((figures) => figures.map(({ scrollWidth, scrollHeight }) => [scrollWidth, scrollHeight]));
  expect(sizes.filter(([width, height]) => width! > 688 || height! > 927)).toEqual([]);
  await expectAccessible(report);
});
