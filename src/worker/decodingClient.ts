// Inline, so that a worker can start with no network and from a single file.
import DecodingWorker from './decodingWorker?worker&inline';
import type { decodingJobs } from './jobs/decoding';
import { WorkerClient } from './WorkerClient';

/** For the first view, which should not wait for the code of the other jobs. */
export const decodingClient = () => new WorkerClient<keyof typeof decodingJobs>(DecodingWorker);
