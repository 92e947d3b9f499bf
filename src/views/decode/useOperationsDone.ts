import { useEffect, useState } from 'react';
import type { Elimination } from '../../algebra/rowOperations';

const ENTRIES_A_TASK = 4_000_000;

/** `wanted`, or a stop on the way there if replaying so many operations would hold up the page. */
export function useOperationsDone(elimination: Elimination, wanted: number): number {
  const [stop, setStop] = useState({ elimination, done: 0 });
  const from = stop.elimination === elimination ? stop.done : 0;
  const stride = Math.ceil(ENTRIES_A_TASK / elimination.start.cols);
  const done = Math.max(from - stride, Math.min(from + stride, wanted));
  useEffect(() => {
    if (done === wanted) return;
    const timer = setTimeout(() => setStop({ elimination, done }));
    return () => clearTimeout(timer);
  }, [elimination, done, wanted]);
  return done;
}
