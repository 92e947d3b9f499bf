import { afterEach, expect, test, vi } from 'vitest';
import { AddressWriter } from './AddressWriter';

afterEach(() => vi.useRealTimers());

/** The hashes that are written during ten changes 40 ms apart, and in all. */
function writes(padding) {
  vi.useFakeTimers();
  const written = [];
  let change = 0;
  const writer = new AddressWriter({
    prepare: () => true,
    hash: () => `#${padding}${written.push(change)}`,
  });
  writer.lastHash = `#${padding}`;
  while (change < 10) {
    change++;
    writer.schedule();
    vi.advanceTimersByTime(40);
  }
  const meanwhile = [...written];
  vi.runAllTimers();
  return { meanwhile, written };
}

test('a short address follows a run of changes', () => {
  expect(writes('').meanwhile).toEqual([2, 4, 6, 8, 10]);
});

test('a long address is written once, after the run', () => {
  expect(writes('x'.repeat(40_000))).toEqual({ meanwhile: [], written: [10] });
});
