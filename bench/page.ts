import { readFileSync } from 'node:fs';
import { parse } from 'node:path';
import { withPage } from '../scripts/app';
import { writeFragment } from '../src/formats/link/link';
import { DEFAULT_VIEW_STATE } from '../src/formats/link/viewState';
import { readScenario } from '../src/formats/read/scenarioFile';
import { measureCrowd } from './crowd';
import { atTheLimits, exercise } from './limits';
import { measureLoading } from './loading';
import { editEntry, open, press, PROBE, repeat } from './probe';
import { median, SCENARIOS } from './timing';

const FRAME_MS = 1000 / 60;
const [PAPER, N24, , N128] = SCENARIOS;
const load = (path) => readScenario(readFileSync(path, 'utf8')).scenario;

function summary(times) {
  const frames = (ms) => `${ms.toFixed(0)} ms (${(ms / FRAME_MS).toFixed(1)} frames)`;
  return `median ${frames(median(times))}, 90th percentile ${frames(times.toSorted((a, b) => a - b)[Math.floor(0.9 * times.length)])}`;
}

const latency = (path) =>
  withPage(async (page) => {
    console.log(`${parse(path).name}, opening its link: ${await open(page, load(path))}`);
    const last = (await page.locator('.tick').count()) - 1;
    const steps = await repeat(4 * last, (i) =>
      press(page, Math.floor(i / last) % 2 ? 'PageUp' : 'PageDown'),
    );
    console.log(`${parse(path).name}, key to step: ${summary(steps)}`);
    for (const [step, key] of [
      ['set-up', 'Home'],
      ['result', 'End'],
    ]) {
      await page.locator('.listing h2').click();
      await press(page, key);
      await page.locator('.error-panel td').first().click();
      console.log(
        `${parse(path).name}, edit to painted ${step}: ${summary(await repeat(30, (i) => editEntry(page, i, 40)))}`,
      );
    }
  });

const slowedDown = () =>
  withPage(async (page) => {
    await page.setViewportSize({ width: 390, height: 844 });
    await open(page, load(PAPER));
    await (
      await page.context().newCDPSession(page)
    ).send('Emulation.setCPUThrottlingRate', { rate: 4 });
    const steps = await repeat(40, (i) =>
      press(page, Math.floor(i / 10) % 2 ? 'PageUp' : 'PageDown', 200),
    );
    console.log(`processor slowed four times, key to step: ${summary(steps)}`);
  });

/** Goes `count` clicks on and as many back, three times. */
const thereAndBack = (name, fragment, count) =>
  withPage(async (page) => {
    await page.addInitScript(PROBE);
    await page.goto(`#${fragment}`);
    await page.waitForTimeout(2500);
    const times = await repeat(6 * count, (i) =>
      press(page, Math.floor(i / count) % 2 ? 'PageUp' : 'PageDown', 400),
    );
    console.log(`${name}: ${summary(times)}`);
  });

const breakLinks = () =>
  thereAndBack(
    'breaking or mending a link',
    writeFragment(load(PAPER), { ...DEFAULT_VIEW_STATE, view: 'channel' }),
    7,
  );

// From here on, each of the next eight clicks turns a slide.
const turnSlides = () => thereAndBack('turning a slide', 'lesson=start&slide=8', 8);

const thousandEdits = () =>
  withPage(async (page) => {
    await open(page, load(PAPER), { step: '9' });
    const devtools = await page.context().newCDPSession(page);
    await page.locator('.error-panel td').first().click();
    const heaps = await repeat(5, async () => {
      await repeat(250, (i) => editEntry(page, i, 0));
      await devtools.send('HeapProfiler.collectGarbage');
      return ((await devtools.send('Runtime.getHeapUsage')).usedSize / 1e6).toFixed(1);
    });
    console.log(`heap after each 250 edits: ${heaps.join(', ')} MB`);
  });

// The peer for scaling: a fixed amount of work that shares nothing, split among the workers.
const SPIN = `async (workers) => {
  const source = 'const t = new Int32Array(4096); for (let n = 0; n < ' + 4e5 / workers + '; n++) for (let i = 0; i < 4096; i++) t[i] ^= t[(i + n) & 4095] + n; postMessage(t[0])';
  const start = performance.now();
  await Promise.all(Array.from({ length: workers }, () => new Promise((done) => (new Worker(URL.createObjectURL(new Blob([source]))).onmessage = done))));
  return performance.now() - start;
}`;

const workerScaling = () =>
  withPage(async (page) => {
    async function timeOn(workers, trials) {
      await page.addInitScript(
        `Object.defineProperty(navigator, 'hardwareConcurrency', { value: ${workers}, configurable: true })`,
      );
      await page.goto('about:blank');
      await page.goto(
        `#${writeFragment(load(N24), { ...DEFAULT_VIEW_STATE, view: 'experiment', parameters: { rows: [8], weights: [7, 8], trials: 1 } })}`,
      );
      await page.waitForTimeout(3000);
      await page.getByRole('button', { name: 'Settings' }).click();
      await page.getByLabel('Trials a point').fill(String(trials / 2));
      const start = performance.now();
      await page.getByRole('button', { name: 'Run' }).click();
      await page.waitForFunction(
        `document.querySelector('.trials-done').textContent.startsWith('Done: ${trials.toLocaleString('en')} ')`,
        null,
        { polling: 200, timeout: 300_000 },
      );
      return performance.now() - start;
    }
    const spin = (workers) => page.evaluate(`(${SPIN})(${workers})`);
    for (const [name, time] of [
      ['60,000 trials', (workers) => timeOn(workers, 60_000)],
      ['400,000 trials', (workers) => timeOn(workers, 400_000)],
      ['a bare loop of table look-ups', spin],
    ]) {
      const ratios = await repeat(3, async () => (await time(1)) / (await time(2)));
      console.log(`two workers against one, ${name}: ${median(ratios).toFixed(2)}×`);
    }
  });

export const PAGE_BENCHMARKS = {
  loading: measureLoading,
  crowd: measureCrowd,
  latency: () => repeat(2, (i) => latency([PAPER, N24][i])),
  phone: slowedDown,
  channel: breakLinks,
  slides: turnSlides,
  large: () =>
    withPage(async (page) => open(page, load(N128)).then(() => exercise(page, 'n128-gf625'))),
  limits: atTheLimits,
  memory: thousandEdits,
  workers: workerScaling,
};
