import { example, expect, labOn, test } from './lab';

const UNSEEN = '.fit[aria-hidden]';

/** Where each matrix of the step lies in its card, before any scrolling. */
const places = (lab) =>
  lab.stage.evaluate((stage) => {
    const origin = stage.getBoundingClientRect();
    const { scrollTop } = stage.querySelector('.fit .scroller-view');
    return [...stage.querySelectorAll('[data-matrix]')].map((matrix) => {
      const { x, y, width } = matrix.getBoundingClientRect();
      return [
        matrix.dataset.matrix,
        ...[x - origin.x, y + scrollTop - origin.y, width].map(Math.round),
      ];
    });
  });

for (const viewport of [
  { width: 1024, height: 640 },
  { width: 390, height: 844 },
])
  test(`at ${viewport.width} px, a step that was laid out ahead looks as it does from a link`, async ({
    page,
    context,
    lab,
  }) => {
    const other = await context.newPage();
    const linked = labOn(other);
    for (const own of [page, other]) await own.setViewportSize(viewport);
    await lab.open();
    await lab.button('Next').click();
    for (const step of ['2', '3', '4', '5.1', '5.2', '5.3', '6', '7', '8']) {
      const waiting = await page.locator(`${UNSEEN} td`).first().elementHandle();
      expect(await waiting.isVisible()).toBe(false);
      await expect(page.locator(`${UNSEEN} [data-matrix]`)).toHaveCount(0);
      await lab.button('Next').click();
      expect(await waiting.isVisible()).toBe(true);
      await linked.open('paper', `&step=${step}`);
      await other.evaluate(() => document.fonts.ready);
      await expect(async () => expect(await places(lab)).toEqual(await places(linked))).toPass({
        timeout: 5000,
      });
      await expect(lab.stage.locator('.fit:not([aria-hidden]) > .scroller')).not.toHaveAttribute(
        'data-more',
        /down/,
      );
    }
  });

test('an edit drops the step that was laid out ahead', async ({ page, lab }) => {
  await lab.open('paper', '&step=6');
  await lab.button('Next').click();
  await expect(page.locator(UNSEEN)).toHaveCount(1);
  await lab.type(2, 'a^5');
  await expect(page.locator(UNSEEN)).toHaveCount(0);
  await lab.button('Next').click();
  const [first, ...rest] = example('paper').E;
  await lab.shows('Ehat', [first.split(' ').with(2, 'a^5').join(' '), ...rest]);
});
