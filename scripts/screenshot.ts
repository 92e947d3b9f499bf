import { withPage } from './app';

await withPage(async (page) => {
  await page.goto('/');
  await page.locator('[data-line="5"]').click();
  await page.locator('[data-matrix=ext] td').nth(1).click();
  await page.mouse.move(0, 0);
  await page.waitForTimeout(500);
  await page.screenshot({ path: 'docs/screenshot.png' });
});
