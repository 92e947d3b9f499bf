import { rowBasis } from '../algebra/elimination';
import type { Field } from '../algebra/field';
import { digits, sum } from '../algebra/integers';
import { fromRows, multiply, sliceRows, transpose, type Matrix } from '../algebra/matrix';
import type { Code } from './code';
import { supportCounts } from './counting';
import { blockStart, type Partition } from './partition';
import { timesD, timesDInverse, type Space } from './skew';
import { sumRankWeight } from './sumRank';

/** lower ≤ d ≤ upper, proved. They meet when d is settled. */
export interface Distance {
  lower: number;
  upper: number;
}

export interface DistanceProgress extends Distance {
  /** The share done of the current pass: all supports of one weight, or all codewords. */
  progress: number;
}

export const isSettled = ({ lower, upper }: Distance) => lower === upper;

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
    let done = 0;
    for (const holdsCodeword of testSupports(F, H, partition, lower)) {
      if (holdsCodeword) return { lower, upper: lower };
      if (!inTime(++done, supports)) return { lower, upper };
    }
  }
  let done = 0;
  for (const codeword of codewordsUpToScalars(F, G)) {
    upper = Math.min(upper, sumRankWeight(F, codeword, partition));
    if (lower === upper) break;
    if (!inTime(++done, codewords)) return { lower, upper };
  }
  return { lower: upper, upper };
}

function* codewordsUpToScalars(F: Field, G: Matrix): Generator<Matrix> {
  for (let free = 0; free < G.rows; free++) {
    const rows = sliceRows(G, 0, free + 1);
    for (let index = 0; index < F.size ** free; index++) {
      yield multiply(F, fromRows([[...digits(index, F.size, free), 1]]), rows);
    }
  }
}

/**
 * For each support B of weight w, whether rank(H Bᵀ) < w. B grows a row at a time in reduced
 * echelon form, from its last pivot to its first, so supports that start alike share the work.
 */
function* testSupports(F: Field, H: Matrix, partition: Partition, w: number): Generator<boolean> {
  const columns = transpose(H);
  const blockEnd = partition.flatMap((length, block) =>
    new Array<number>(length).fill(blockStart(partition, block + 1)),
  );
  const pivots: number[] = [];
  const syndromes: { values: Int32Array; lead: number }[] = [];
  const factor = new Int32Array(1);
  const addMultiple = (target: Int32Array, c: number, source: Int32Array, at: number) => {
    factor[0] = c;
    F.addMultiples(target, H.rows, factor, source, at);
  };

  function* grow(before: number): Generator<boolean> {
    for (let pivot = w - pivots.length - 1; pivot < before; pivot++) {
      const free: number[] = [];
      for (let j = pivot + 1; j < blockEnd[pivot]; j++) if (!pivots.includes(j)) free.push(j);
      for (let index = 0; index < F.q ** free.length; index++) {
        const values = columns.data.slice(pivot * H.rows, (pivot + 1) * H.rows);
        digits(index, F.q, free.length).forEach((digit, i) =>
          addMultiple(values, F.baseField[digit], columns.data, free[i] * H.rows),
        );
        for (const { values: earlier, lead } of syndromes) {
          addMultiple(values, F.neg(F.mul(values[lead], F.inv(earlier[lead]))), earlier, 0);
        }
        const lead = values.findIndex((x) => x !== 0);
        if (lead < 0 || pivots.length === w - 1) {
          yield lead < 0;
          continue;
        }
        pivots.push(pivot);
        syndromes.push({ values, lead });
        yield* grow(pivot);
        pivots.pop();
        syndromes.pop();
      }
    }
  }
  yield* grow(sum(partition));
}
