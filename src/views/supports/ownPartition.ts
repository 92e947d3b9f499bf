import { range, sum } from '../../algebra/integers';
import { metricOf, type Partition } from '../../coding/partition';
import type { Scenario } from '../../scenario/scenario';
import { useLab } from '../../store/lab';

/**
 * The blocks that stand for the sum-rank metric: the scenario's, or those that it was opened with,
 * or failing both, even blocks between the two extremes.
 */
export function ownPartition({ partition }: Scenario): Partition {
  const n = sum(partition);
  const candidates = [partition, useLab.getState().opened.partition];
  const length = Math.max(2, Math.floor(Math.sqrt(n)));
  return (
    candidates.find((blocks) => sum(blocks) === n && metricOf(blocks) === 'sum-rank') ??
    range(Math.ceil(n / length)).map((i) => Math.min(length, n - i * length))
  );
}
