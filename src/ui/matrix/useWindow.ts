import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, type RefObject } from 'react';
import type { Matrix } from '../../algebra/matrix';
import type { Window } from './Cells';
import type { Geometry } from './geometry';

function useVisible(
  scroller: RefObject<HTMLElement | null>,
  count: number,
  size: number,
  enabled: boolean,
  horizontal: boolean,
) {
  const virtualizer = useVirtualizer({
    count,
    enabled,
    horizontal,
    getScrollElement: () => scroller.current,
    estimateSize: () => size,
    overscan: 2,
    useFlushSync: false,
  });
  useEffect(() => {
    if (enabled) virtualizer.measure();
  }, [virtualizer, enabled, size]);
  if (!enabled) return [0, count];
  const indexes = virtualizer.getVirtualIndexes();
  return [indexes[0] ?? 0, Math.min(count, (indexes.at(-1) ?? 0) + 1)];
}

/** The cells to draw: all of them, or for a large matrix those in view. */
export function useWindow(
  scroller: RefObject<HTMLElement | null>,
  { rows, cols }: Matrix,
  geometry: Geometry,
): Window {
  const [top, bottom] = useVisible(scroller, rows, geometry.height, geometry.windowed, false);
  const [left, right] = useVisible(scroller, cols, geometry.width, geometry.windowed, true);
  return { top, bottom, left, right };
}
