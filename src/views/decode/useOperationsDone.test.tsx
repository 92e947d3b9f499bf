import { renderHook, waitFor } from '@testing-library/react';
import { expect, test } from 'vitest';
import { zeros } from '../../algebra/matrix';
import { useOperationsDone } from './useOperationsDone';

function follow(cols, wanted) {
  const elimination = { start: zeros(1, cols) };
  const seen = [];
  const { rerender } = renderHook((count) => seen.push(useOperationsDone(elimination, count)), {
    initialProps: wanted,
  });
  return { seen, rerender };
}

test('a classroom matrix shows any operation at once', () => {
  expect(follow(36, 1000).seen).toEqual([1000]);
});

test('a long way through a large matrix has stops, there and back', async () => {
  const { seen, rerender } = follow(500, 20_000);
  await waitFor(() => expect(seen).toEqual([8000, 16_000, 20_000]));
  seen.length = 0;
  rerender(5);
  await waitFor(() => expect(seen).toEqual([8000, 5]));
});
