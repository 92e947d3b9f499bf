import { useEffect, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { hasLargeMatrices } from '../../scenario/size';
import { useLab } from '../../store/lab';
import { inTurn } from '../../ui/inTurn';

/** With large matrices, each such part of a view is first drawn in a task of its own. */
export function InTurn({ children }: { children: ReactNode }) {
  const [isDue, setDue] = useState(() => !hasLargeMatrices(useLab.getState().scenario));
  useEffect(() => (isDue ? undefined : inTurn(() => flushSync(() => setDue(true)))), [isDue]);
  return isDue && children;
}
