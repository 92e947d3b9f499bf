import { rowBasis } from '../algebra/elimination';
import type { Field } from '../algebra/field';
import { digits } from '../algebra/integers';
import { fromRows, multiply, sliceRows, type Matrix } from '../algebra/matrix';
import type { Code } from './code';
import { supportCounts } from './counting';
import type { Distance } from './distanceBounds';
import { timesD, timesDInverse, type Space } from './skew';
import { sumRankWeight } from './sumRank';
import { testSupports } from './supports';

export interface DistanceProgress extends Distance {
  /** The share done of the current pass: all supports of one weight, or all codewords. */
  progress: number;
}

const ALWAYS_SETTLED = 10_000;

/** Searches for about `milliseconds`. Codes with few codewords are always settled. */
export function findDistance(
  space: Space,
  code: Code,
  milliseconds: number,
  report?: (state: DistanceProgress) => void,
): Distance {
  if (code.knownDistance) return { lower: code.knownDistance, upper: code.knownDistance };
  const { F, partition } = space;
  const G = rowBasis(F, timesD(space, code.G));
  const H = timesDInverse(space, code.H);
  const codewords = (F.size ** code.k - 1) / (F.size - 1);
  const deadline = codewords <= ALWAYS_SETTLED ? Infinity : performance.now() + milliseconds;

  let lower = 1;
  let upper = code.n;
  for (let i = 0; i < G.rows; i++) {
    upper = Math.min(upper, sumRankWeight(F, sliceRows(G, i, i + 1), partition));
  }
  const inTime = (done: number, total: number) => {
    if (done % 64 !== 0) return true;
    report?.({ lower, upper, progress: done / total });
    return performance.now() < deadline;
  };

  // Rule out one weight after another, as long as that is cheaper than listing the codewords.
  for (; lower < upper; lower++) {
    const supports = Number(supportCounts(F.q, partition, lower)[lower]);
    if (supports > codewords) break;
    const tested = testSupports(F, H, partition, lower, (done, codeword) => {
      if (codeword) upper = lower;
      return !codeword && inTime(done, supports);
    });
    if (lower === upper || tested < supports) return { lower, upper };
  }
  let done = 0;
  for (const codeword of codewordsUpToScalars(F, G)) {
    upper = Math.min(upper, sumRankWeight(F, codeword, partition));
    if (lower === upper) break;
    if (!inTime(++done, codewords)) return { lower, upper };
  }
  return { lower: upper, upper };
}

/** Each non-zero codeword once, up to a factor. Requires independent rows. */
export function* codewordsUpToScalars(F: Field, G: Matrix): Generator<Matrix> {
  for (let free = 0; free < G.rows; free++) {
    const rows = sliceRows(G, 0, free + 1);
    for (let index = 0; index < F.size ** free; index++) {
      yield multiply(F, fromRows([[...digits(index, F.size, free), 1]]), rows);
    }
  }
}
