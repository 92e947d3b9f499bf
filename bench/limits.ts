import { readFileSync } from 'node:fs';
import { withPage } from '../scripts/app';
import { randomWorkload } from '../src/activities/experiment/cost';
import { fieldOf } from '../src/algebra/field';
import { subtract } from '../src/algebra/matrix';
import { editEntry, longestTask, open, press, repeat } from './probe';
import { median } from './timing';

export async function exercise(page, name) {
  await repeat(9, () => press(page, 'PageDown'));
  await press(page, 'End');
  await repeat(5, () => press(page, 'PageUp'));
  console.log(`${name}, stepping: ${await longestTask(page)}`);
  await press(page, 'Home');
  await page.locator('.stage .windowed').first().hover();
  await repeat(40, () => page.mouse.wheel(90, 40).then(() => page.waitForTimeout(30)));
  console.log(`${name}, scrolling: ${await longestTask(page)}`);
  await page.locator('[data-line="2"]').click();
  await press(page, 'o');
  await repeat(40, () => press(page, 'PageDown', 10));
  await page.getByRole('slider').press('End');
  await repeat(10, () => press(page, 'PageUp', 10));
  console.log(`${name}, every row operation: ${await longestTask(page)}`);
}

/** The resident memory of the page's process, its workers included. Linux only. */
async function pageMegabytes(browser) {
  const { processInfo } = await (
    await browser.newBrowserCDPSession()
  ).send('SystemInfo.getProcessInfo');
  const resident = ({ id }) =>
    Number(/VmHWM:\s+(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))[1]) / 1024;
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(resident));
}

export const atTheLimits = () =>
  withPage(async (page, browser) => {
    const F = fieldOf({ q: 2, m: 20 });
    const { partition, H, C, Y } = randomWorkload(F, 256, 256, 1);
    const opening = await open(page, {
      title: '',
      note: '',
      field: F.spec,
      partition,
      metric: 'sum-rank',
      code: { H },
      word: { C, E: subtract(F, Y, C) },
    });
    console.log(`n = s = 256 over 2^20, opening its link: ${opening}`);
    await exercise(page, 'n = s = 256 over 2^20');
    await page.locator('.error-panel td').first().click();
    const edits = await repeat(8, (i) => editEntry(page, i, 40));
    console.log(
      `n = s = 256 over 2^20, an edit: ${median(edits).toFixed(0)} ms, ${await longestTask(page)}`,
    );
    for (const name of ['Export…', 'Change…', 'Share']) {
      await page.getByRole('button', { name }).click();
      await page.getByRole('dialog').waitFor();
      await page.waitForTimeout(3000);
      console.log(`n = s = 256 over 2^20, opening ${name} ${await longestTask(page)}`);
      await page.keyboard.press('Escape');
    }
    await page.getByRole('link', { name: 'Supports' }).click();
    await page.waitForTimeout(8000);
    console.log(`n = s = 256 over 2^20, opening Supports: ${await longestTask(page)}`);
    if (process.platform === 'linux')
      console.log(
        `n = s = 256 over 2^20, peak memory: ${(await pageMegabytes(browser)).toFixed(0)} MB`,
      );
  });
