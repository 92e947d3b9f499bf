import { defineConfig } from '@playwright/test';
import { launchOptions } from './e2e/browser';

const port = Number(process.env.TEST_PORT ?? 4179);

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'dot',
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1366, height: 768 },
    serviceWorkers: 'block',
    actionTimeout: 15_000,
    launchOptions,
  },
  webServer: { command: `node dist/cli.js --port ${port}`, port },
});
