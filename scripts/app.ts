import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chromium } from '@playwright/test';
import { launchOptions } from '../e2e/browser';

/** Serves an app on a free port of the loopback interface while `use` runs. */
export async function withServer(use, command = ['node', 'dist/cli.js']) {
  const server = spawn(command[0], [...command.slice(1), '--port', '0'], {
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  try {
    const [line] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(20_000) });
    await use(/http\S+/.exec(line)[0]);
  } finally {
    server.kill();
  }
}

/** Gives `use` a fresh page on the production build, in a browser of its own. */
export const withPage = (use, command?) =>
  withServer(async (baseURL) => {
    const browser = await chromium.launch(launchOptions);
    try {
      const page = await browser.newPage({
        baseURL,
        viewport: { width: 1366, height: 768 },
        serviceWorkers: 'block',
      });
      await use(page, browser);
    } finally {
      await browser.close();
    }
  }, command);
