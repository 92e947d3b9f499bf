import { useEffect, useMemo, useState } from 'react';
import type { LargeWork } from '../worker/jobs/large';
import { LargeClient } from '../worker/largeClient';
import { Stopped } from '../worker/WorkerClient';

/**
 * The result of `work`: at once, or from a worker if it `isLarge`. `args` must be memoised. While
 * `stale`, the value is the last one that there was.
 */
export function useLargeWork<Name extends keyof LargeWork>(
  name: Name,
  work: LargeWork[Name],
  args: Parameters<LargeWork[Name]>,
  isLarge: boolean,
) {
  type Result = ReturnType<LargeWork[Name]>;
  const direct = useMemo(
    () => (isLarge ? undefined : { args, value: (work as (...all: unknown[]) => Result)(...args) }),
    [work, args, isLarge],
  );
  const [answer, setAnswer] = useState(direct);
  if (direct && answer !== direct) setAnswer(direct);

  const [client] = useState(() => new LargeClient());
  useEffect(() => () => client.stop(), [client]);
  useEffect(() => {
    if (!isLarge) return;
    let isRunning = true;
    client
      .call(name, work, args)
      .then((value) => isRunning && setAnswer({ args, value }))
      // Thrown while rendering, as the direct call's would be.
      .catch((error: Error) => error instanceof Stopped || setAnswer(() => raise(error)))
      .finally(() => (isRunning = false));
    return () => {
      if (isRunning) client.stop();
      isRunning = false;
    };
  }, [client, name, work, args, isLarge]);
  const latest = direct ?? answer;
  return { value: latest?.value, stale: latest?.args !== args };
}

function raise(error: Error): never {
  throw error;
}
