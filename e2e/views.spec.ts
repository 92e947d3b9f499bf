import { execFileSync } from 'node:child_process';
import { expect, test } from './lab';

test('the experiment gives the counts of the command line, with any number of workers', async ({
  page,
  lab,
}) => {
  const args = [
    'experiment',
    'src/scenario/examples/paper.json',
    '--weight',
    '3',
    '--rows',
    '3',
    '--trials',
    '900',
    '--seed',
    '5',
    '--json',
  ];
  const { recovered, failed, wrong } = JSON.parse(execFileSync('node', ['dist/cli.js', ...args]));
  for (const workers of [1, 3]) {
    await page.addInitScript(
      (value) =>
        Object.defineProperty(navigator, 'hardwareConcurrency', { value, configurable: true }),
      workers,
    );
    await lab.open('paper', '&view=experiment&rows=3&weights=2.3&trials=900&seed=5&log=1');
    await expect(page.getByText('Done: 1,800 of 1,800')).toBeVisible();
    expect(String(await lab.download('CSV'))).toMatch(
      new RegExp(`^3,3,5,900,${recovered},${failed},${wrong},.*,0\\.95862`, 'm'),
    );
  }
  await expect(page.getByRole('img', { name: /Field operations for each line/ })).toBeVisible();
  await lab.button(/^Recovered at s = 3, t = 3/).click();
  await expect(lab.outcome).toHaveText('Failure detected');
});

test('a long experiment can be stopped', async ({ page, lab }) => {
  await lab.open('paper', '&view=experiment');
  await page.getByLabel('Trials a point').fill('10000000');
  await lab.button('Run').click();
  await expect(page).toHaveURL(/trials=10000000/);
  await lab.button('Stop').click();
  await expect(page.getByText(/^Stopped/)).toBeVisible();
});

test('from s = t on, the eavesdropper reads the message too', async ({ page, lab }) => {
  await lab.open('paper', '&view=mceliece&chapter=4');
  await page.getByLabel('Message', { exact: true }).fill('<b>Grüße</b>');
  const [holder, eavesdropper] = await page.locator('output').all();
  await expect(holder).toHaveText('<b>Grüße</b>');
  await expect(eavesdropper).toHaveText(/^▒+$/);
  await page.getByRole('slider', { name: 'Rows s' }).fill('3');
  await expect(eavesdropper).toHaveText('<b>Grüße</b>');
  await lab.button('Open this run in Decode').click();
  await page.keyboard.press('End');
  await expect(lab.outcome).toHaveText('Recovered');
});

test("Practice hints at a mistake, takes the student's own answers, and survives a reload", async ({
  page,
  lab,
}) => {
  await lab.open('paper', '&view=practice');
  const heading = page.locator('.task h2');
  async function answer(next, ...rows) {
    const inputs = page.locator('.answer input');
    for (const [i, text] of rows.flatMap((row) => row.split(' ')).entries())
      await inputs.nth(i).fill(text);
    await lab.button('Check').click();
    await expect(page.locator('.practice-task')).toContainText(next);
  }
  await answer(
    'Row 4, column 3 is not right',
    'a^19 a^17 a^2',
    'a a^23 a^8',
    'a^6 a^10 a^15',
    'a^9 a^7 0',
  );
  await answer('Bring the syndrome', 'a^19 a^17 a^2', 'a a^23 a^8', 'a^6 a^10 a^15', 'a^9 a^7 2');
  await page.getByLabel('Operation').selectOption('swap');
  await lab.button('Apply').click();
  await expect(lab.cell('PS', 0, page)).toHaveAttribute('data-value', 'a');
  await answer('Keep the checks', '0 a^2 a^6 a^8', '0 a^4 a^20 a^15', '0 a^23 0 a^3', 'a a^7 0 0');
  await answer('support in block 1', 'a a^7 0 0 a^19 a^17');
  await answer('support in block 2', '2 4');
  await page.reload();
  await expect(heading).toHaveText('Find the support in block 2');
  await lab.button('Show the worked step').click();
  await lab.button('Go on with this answer').click();
  await expect(heading).toHaveText('Find the support in block 3');
  await lab.button('Remove a row').click();
  await answer('Solve for');
  // B^(1) was doubled, so the first column of A is the paper's, halved.
  await answer('Take the error away', 'a^13 a^6 a^9', 'a^11 a^10 a^7', 'a^20 a^15 a^6');
  await answer(
    'You saw the worked step for 1 of the 8 answers',
    'a^20 a^22 1 a^6 a^11 a^10',
    'a^23 a^7 a^4 0 a^17 a^9',
    'a^15 1 a^22 a^12 a^22 a^10',
  );
});

test('a seed gives its exercise, and a prediction gets its reason', async ({ page, lab }) => {
  await lab.open('paper', '&view=practice');
  await page.getByLabel('Seed').fill('7');
  await lab.button('New exercise').click();
  await expect(page.locator('.scenario-title')).toHaveText('Exercise 7, level 1');
  await page.locator('.answer input').first().fill('2');
  await expect(page.locator('.task')).toContainText('not modulo 2: 2 = α');
  await lab.button('Predict the outcome').click();
  await lab.button('Yes, it is recovered').click();
  await expect(page.locator('.finding').first()).toBeVisible();
  await page.reload();
  await expect(page.getByText(/of 1 right so far/)).toBeVisible();
});

test('a sheet has different exercises and a key, and a handout cuts no matrix', async ({
  page,
  lab,
}) => {
  await lab.open('hamming');
  await lab.choose('More', 'Print');
  await lab.button('Preview the sheet').click();
  await expect(page.getByRole('heading', { name: /^Answer \d/ })).toHaveCount(6);
  expect(new Set(await page.locator('[data-matrix=Y]').allTextContents()).size).toBe(6);
  await expect(page.getByRole('heading', { name: /^Exercises/ })).not.toContainText('seed');
  await lab.button('Back').click();
  await lab.choose('More', 'Print');
  await lab.button('Preview the handout').click();
  await expect(page.getByRole('heading', { name: 'Result: Recovered' })).toBeVisible();
  await expect(page.locator('[data-more~=right]')).toHaveCount(0);
});
