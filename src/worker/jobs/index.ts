import { channelJobs } from './channel';
import { decodingJobs } from './decoding';
import { experimentJobs } from './experiment';
import type { largeJobs } from './large';
import { lessonJobs } from './lessons';
import { mcelieceJobs } from './mceliece';
import { practiceJobs } from './practice';
import { reasonJobs } from './reasons';
import { supportJobs } from './supports';

/**
 * What a worker can be asked. Arguments and results are plain data, except that a long job takes
 * a function to report its progress to.
 */
export const jobs = {
  ...decodingJobs,
  ...reasonJobs,
  ...supportJobs,
  ...channelJobs,
  ...experimentJobs,
  ...lessonJobs,
  ...mcelieceJobs,
  ...practiceJobs,
};

/** With those of the worker for large scenarios, which alone carries the readers. */
export type Jobs = typeof jobs & typeof largeJobs;
export type JobName = keyof Jobs;
