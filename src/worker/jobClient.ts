import type { JobName, Jobs } from './jobs';
import JobWorker from './worker?worker&inline';
import { WorkerClient } from './WorkerClient';

/** For any job. Only parts that load on demand should import this. */
export const jobClient = () => new WorkerClient(JobWorker);

/** One call, on a worker of its own. */
export async function callOnce<Name extends JobName>(name: Name, ...args: Parameters<Jobs[Name]>) {
  const client = jobClient();
  try {
    return await client.call(name, ...args);
  } finally {
    client.stop();
  }
}
