import { least } from 'd3';
import { range } from '../algebra/integers';
import {
  emptyTally,
  mergeTallies,
  type ExperimentPoint,
  type Tally,
} from '../activities/experiment/trials';
import type { CodeDefinition } from '../scenario/scenario';
import { jobClient } from './jobClient';
import { Stopped, type WorkerClient } from './WorkerClient';

const MAX_WORKERS = 8;
const BATCH_MS = 100;

/**
 * Runs `trials` trials at each point, spread over a pool. The points get equal time, so a slow
 * decoder does not hold up the others.
 */
export function runExperiment(
  choice: CodeDefinition,
  points: ExperimentPoint[],
  trials: number,
  report: (tallies: Tally[]) => void,
) {
  const clients = range(Math.min(navigator.hardwareConcurrency || 2, MAX_WORKERS)).map(jobClient);
  const handedOut = points.map(() => 0);
  const batchSizes = points.map(() => 1);
  const spentMs = points.map(() => 0);
  let tallies = points.map(emptyTally);
  let stopped = false;

  async function work(client: WorkerClient) {
    while (!stopped) {
      const open = range(points.length).filter((i) => handedOut[i] < trials);
      const index = least(open, (i) => spentMs[i]);
      if (index === undefined) return;
      const from = handedOut[index];
      const to = (handedOut[index] = Math.min(trials, from + batchSizes[index]));
      // Charged ahead, so that the other workers turn to other points meanwhile.
      spentMs[index] += BATCH_MS;
      const start = performance.now();
      const tally = await client.call('trials', choice, points[index], from, to, () => {});
      const elapsed = performance.now() - start;
      spentMs[index] += Math.max(0, elapsed - BATCH_MS);
      const growth = Math.min(16, BATCH_MS / (elapsed + 1));
      batchSizes[index] = Math.ceil((to - from) * growth);
      tallies = tallies.with(index, mergeTallies(tallies[index], tally));
      report(tallies);
    }
  }

  function stop() {
    stopped = true;
    clients.forEach((client) => client.stop());
  }

  const done = Promise.all(clients.map(work))
    .catch((error: unknown) => (error instanceof Stopped ? undefined : Promise.reject(error)))
    .finally(stop);
  return { done, stop };
}
