// Installs the committed package outside the checkout, from a tarball and from a git URL.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { withServer } from './app';

const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, encoding: 'utf8' });
const packed = mkdtempSync(join(tmpdir(), 'sumrank-pack-'));
const tarball = run('.', 'npm', 'pack', '--silent', '--pack-destination', packed)
  .trim()
  .split('\n')
  .at(-1);

for (const source of [join(packed, tarball), `git+${pathToFileURL('.').href}`]) {
  const project = mkdtempSync(join(tmpdir(), 'sumrank-install-'));
  writeFileSync(join(project, 'package.json'), '{ "private": true }');
  run(project, 'npm', 'install', source);
  const command = join(project, 'node_modules/.bin/sumrank-lab');
  const report = JSON.parse(
    run(project, command, 'decode', resolve('src/scenario/examples/paper.json'), '--json'),
  );
  assert.equal(report.correct, true);
  await withServer(
    async (address) => {
      const [, script] = /<script[^>]* src="([^"]+)"/.exec(await (await fetch(address)).text());
      for (const path of [script, 'single-file/index.html'])
        assert.equal((await fetch(new URL(path, address))).status, 200);
    },
    [command],
  );
  console.log(`From ${source}, sumrank-lab serves the app and decodes.`);
  rmSync(project, { recursive: true });
}
rmSync(packed, { recursive: true });
