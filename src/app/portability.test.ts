import { readdirSync, readFileSync } from 'node:fs';
import { satisfies } from 'semver';
import { expect, test } from 'vitest';

const read = (path) => readFileSync(path, 'utf8');

test('every package runs on every Node version that `engines` allows', () => {
  const allowed = JSON.parse(read('package.json')).engines.node;
  const versions = Array.from(
    { length: 12 * 30 },
    (_, i) => `${18 + Math.floor(i / 30)}.${i % 30}.0`,
  ).filter((version) => satisfies(version, allowed));
  expect(versions).toContain('20.19.0');
  const ranges = Object.entries(JSON.parse(read('package-lock.json')).packages)
    .filter(([name, { engines, optional }]) => name && !optional && engines?.node)
    .map(([, { engines }]) => engines.node);
  const narrower = (range) => !versions.every((version) => satisfies(version, range));
  expect([...new Set(ranges)].filter(narrower)).toEqual([]);
});

// What one of the oldest browsers lacks and the build cannot rewrite. The compiler's `lib` keeps
// out JavaScript's own later functions, but it knows no versions of the DOM or of patterns.
// Refinements that are ignored without harm, such as field-sizing and text-wrap, are not listed.
const TOO_NEW = {
  '.css':
    /@(scope|starting-style|property|position-try|view-transition)\b|@container[^{]*style\(|\b(anchor-name|interpolate-size|animation-timeline|subgrid|calc-size|light-dark)\b|\b(round|mod|pow|sqrt|abs|sign)\(|\(from |:(popover-open|user-invalid|state\()/,
  '.ts':
    /\(\?[ims-]+:|[\])+*$]\/[dgimsy]*v[dgimsy]*[.,;)]|\b(URL\.(canParse|parse)|AbortSignal\.any|Intl\.Segmenter|requestIdleCallback|registerProperty|checkVisibility|showPopover|startViewTransition|randomUUID|showSaveFilePicker|setHTMLUnsafe)\(/,
};

test.each(Object.entries(TOO_NEW))(
  'no %s file is too new for the oldest browsers',
  (type, tooNew) => {
    const files = readdirSync('src', { recursive: true }).filter(
      (name) => name.includes(type) && !name.includes('.test.') && !name.startsWith('cli'),
    );
    expect(files.length).toBeGreaterThan(10);
    const found = files.flatMap((name) => {
      const match = tooNew.exec(read(`src/${name}`));
      return match ? `${name}: ${match[0]}` : [];
    });
    expect(found).toEqual([]);
  },
);
