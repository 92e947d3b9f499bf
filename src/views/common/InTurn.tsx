import { useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { hasLargeMatrices } from '../../scenario/size';
import { useLab } from '../../store/lab';

let queue = Promise.resolve();

/** With large matrices, each such part of a view is first drawn in a task of its own. */
export function InTurn({ children }: { children: ReactNode }) {
  const [isDue, setDue] = useState(() => !hasLargeMatrices(useLab.getState().scenario));
  useEffect(() => {
    if (isDue) return;
    queue = queue
      // After a frame, or one task would lay out several parts.
      .then(() => new Promise((resume) => requestAnimationFrame(() => setTimeout(resume))))
      .then(() => flushSync(() => setDue(true)));
  }, [isDue]);
  return isDue && children;
}
