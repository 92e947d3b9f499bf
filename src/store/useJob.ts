import { useEffect, useMemo, useState } from 'react';
import { jobClient } from '../worker/jobClient';
import type { JobName, Jobs } from '../worker/jobs';
import { latestWins, type Answer } from '../worker/latest';

/**
 * The latest answer to a job, from a worker that lives as long as the component. `args` must be
 * memoised. While `stale`, the value belongs to the earlier arguments that come with it.
 */
export function useJob<Name extends JobName>(name: Name, args: Parameters<Jobs[Name]>) {
  const [answer, setAnswer] = useState<Answer<Name>>();
  const job = useMemo(() => latestWins(jobClient(), name, setAnswer), [name]);
  useEffect(() => job.stop, [job]);
  useEffect(() => job.request(...args), [job, args]);
  const stale = !answer?.args.every((arg, i) => arg === args[i]);
  return { value: answer?.value, args: answer?.args ?? args, error: answer?.error, stale };
}
